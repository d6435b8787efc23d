package org.cascadelang.lang.ui.internal;

import org.eclipse.jface.viewers.StyledString;

/** The text of an entry in a list or tree. */
public final class Labels {
    private Labels() {}

    /** Returns a name, followed by its detail in a paler colour. */
    public static StyledString of(String name, String detail) {
        StyledString label = new StyledString(name);
        return detail.isBlank() ? label : label.append("  " + detail, StyledString.QUALIFIER_STYLER);
    }
}
