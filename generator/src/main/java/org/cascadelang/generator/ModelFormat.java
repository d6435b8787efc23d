package org.cascadelang.generator;

import org.cascadelang.core.Result;
import org.cascadelang.generator.internal.export.MatlabTemplate;
import org.cascadelang.generator.internal.export.PythonTemplate;
import org.cascadelang.generator.internal.export.StateSpaceModel;

/** A tool in which the plant, the controllers and the closed loop of a result can be built as state-space objects. */
public enum ModelFormat {
    /** A script for MATLAB's Control System Toolbox, or Octave's control package. */
    MATLAB("matlab", ".m"),
    /** A module for python-control. */
    PYTHON("python", ".py");

    private final String keyword;
    private final String extension;

    ModelFormat(String keyword, String extension) {
        this.keyword = keyword;
        this.extension = extension;
    }

    /** Returns the word for it in options. */
    public String keyword() {
        return keyword;
    }

    /** Returns how the names of its files end, such as {@code .m}. */
    public String extension() {
        return extension;
    }

    /**
     * Returns the text of the script or module.
     *
     * @throws IllegalArgumentException with a message for the user, if there is no certificate, a part of the loop is
     *     another owner's, or the loop is too large for dense matrices
     */
    public String export(Result result) {
        StateSpaceModel model = new StateSpaceModel(result);
        return this == MATLAB ? new MatlabTemplate(model).render() : new PythonTemplate(model).render();
    }
}
