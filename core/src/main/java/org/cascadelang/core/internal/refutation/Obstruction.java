package org.cascadelang.core.internal.refutation;

import java.util.List;

/** Why no allowed feedback reaches the goal, in the plant's terms. Subsystems go by their place among our own. */
public sealed interface Obstruction {
    /** Returns the subsystems at fault, ascending. */
    List<Integer> subsystems();

    /** An obstruction within one subsystem. */
    sealed interface OfOne extends Obstruction {
        int subsystem();

        @Override
        default List<Integer> subsystems() {
            return List.of(subsystem());
        }
    }

    /** These states grow in proportion to time, as the position of a free mass does, and no actuator stops them. */
    record Drift(int subsystem, List<String> states) implements OfOne {}

    /** D alone has this gain, which is above gamma. */
    record FeedthroughGain(int subsystem, double gain) implements OfOne {}

    /** D allows at most this input index. */
    record FeedthroughIndex(int subsystem, double bestIndex) implements OfOne {}

    /** A port's own entry of {@code C Bw} is not positive. */
    record PortResponse(int subsystem, int port, double response) implements OfOne {}

    /** Two mirrored entries of {@code C Bw} differ. */
    record PortAsymmetry(int subsystem, int first, int second, double forth, double back) implements OfOne {}

    /** The last of these ports is sound alone, but not beside the others. */
    record PortMix(int subsystem, List<Integer> ports, boolean disturbancesCancel) implements OfOne {}

    /**
     * Too little energy is lost just after an impulse at the ports.
     *
     * @param outputs the names of the outputs at whose ports it strikes
     * @param shortfall the damping that each port lacks, as a rate; 0 on the boundary
     * @param isFedByCouplings whether the motion gains energy, and would not without the couplings
     */
    record MissingDamping(List<Integer> subsystems, List<String> outputs, double shortfall, boolean isFedByCouplings)
            implements Obstruction {}

    /**
     * A mode or zero at {@code real +/- imaginary i} that no feedback moves.
     *
     * @param examined the subsystems that were taken together to find it
     * @param states the names of the states that take a noticeable part in it
     * @param places the same states by their places
     */
    record FixedMode(
            List<Integer> subsystems,
            List<Integer> examined,
            List<String> states,
            List<StatePlace> places,
            double real,
            double imaginary,
            boolean isZero)
            implements Obstruction {}
}
