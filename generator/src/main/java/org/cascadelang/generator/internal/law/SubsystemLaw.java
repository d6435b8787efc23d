package org.cascadelang.generator.internal.law;

import java.util.List;
import java.util.stream.Stream;
import org.cascadelang.core.Limit;
import org.cascadelang.core.Matrix;

/**
 * The law {@code [u - u0; c(k+1)] = sum K [m - m0; c; r - r0]} of one subsystem.
 *
 * @param own the subsystem
 * @param blocks the gain on itself, then those on neighbours that are not zero, in their order in the network
 * @param limits one for each control
 */
public record SubsystemLaw(NodeLayout own, Matrix u0, List<GainBlock> blocks, List<Limit> limits) {
    /** Returns the identifier of its controller. */
    public String identifier() {
        return own.controllerIdentifier();
    }

    /** Returns the number of controls. */
    public int controls() {
        return own.controls();
    }

    /** Returns the length of c. */
    public int states() {
        return own.states().size();
    }

    /** Returns the names of the rows of its gains. */
    public List<String> rowNames() {
        return Stream.concat(own.controlNames().stream(), own.group(MessagePart.STATE).names().stream())
                .toList();
    }

    /** Returns the gains on other subsystems. */
    public List<GainBlock> neighbours() {
        return blocks.subList(1, blocks.size());
    }

    /** Returns whether it is {@code u = u0 + sum K (x - x0)}. */
    public boolean isPlain() {
        return blocks.stream().allMatch(block -> block.from().isPlain());
    }

    /** Returns whether any control has a limit. */
    public boolean isLimited() {
        return limits.stream().anyMatch(limit -> !limit.equals(Limit.NONE));
    }

    /** Returns the gain of a control on one of the subsystem's own integrals. */
    public double integralGain(int control, int integral) {
        return blocks.get(0).k().get(control, own.group(MessagePart.STATE).column() + integral);
    }

    /** Returns whether any value at the operating point is other than zero. */
    public boolean hasOperatingPoint() {
        return !u0.isZero()
                || blocks.stream()
                        .flatMap(block -> block.from().messageAtRest().stream())
                        .anyMatch(value -> value != 0);
    }
}
