package org.cascadelang.core.internal.ranges.enclosure;

import java.util.List;
import java.util.function.Function;
import org.cascadelang.core.UncertainParameter;

/** A variable of the polynomials: a parameter, or a function of parameters that is not expanded, such as a root. */
public final class Atom {
    /** Orders the factors of a monomial. */
    final int id;

    final List<UncertainParameter> parameters;
    final Function<ParameterBox, AffineForm> enclosure;

    Atom(int id, List<UncertainParameter> parameters, Function<ParameterBox, AffineForm> enclosure) {
        this.id = id;
        this.parameters = parameters;
        this.enclosure = enclosure;
    }

    /** Returns whether it depends on a parameter whose range ends at zero. */
    public boolean maySwitchOff() {
        return parameters.stream().anyMatch(parameter -> parameter.low() == 0 || parameter.high() == 0);
    }
}
