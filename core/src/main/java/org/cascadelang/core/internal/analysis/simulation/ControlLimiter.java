package org.cascadelang.core.internal.analysis.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Limit;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.problem.LoopLayout;

/** Keeps the controls of one subsystem within their limits, and its controller's states from winding up. */
final class ControlLimiter {
    private final Subsystem subsystem;
    private final ControllerStates states;
    private final Optional<Matrix> ownGain;
    private final int firstState;
    private final int firstControl;

    private ControlLimiter(
            Subsystem subsystem, ControllerStates states, Optional<Matrix> ownGain, int firstState, int firstControl) {
        this.subsystem = subsystem;
        this.states = states;
        this.ownGain = ownGain;
        this.firstState = firstState;
        this.firstControl = firstControl;
    }

    /** Returns one for each subsystem that has a limit. */
    static List<ControlLimiter> allOf(Network network, ControlLaw law, LoopLayout layout) {
        Map<String, Matrix> ownGains = law.sampledGains().stream()
                .filter(gain -> gain.to().equals(gain.from()))
                .collect(Collectors.toMap(Gain::to, Gain::k));
        int[] state = layout.stateOffsets();
        int[] written = layout.inputOffsets();
        return network.subsystems().stream()
                .filter(each -> each.limits().stream().anyMatch(limit -> !limit.equals(Limit.NONE)))
                .map(each -> new ControlLimiter(
                        each,
                        law.states().getOrDefault(each.name(), ControllerStates.none(each.controls())),
                        Optional.ofNullable(ownGains.get(each.name())),
                        state[network.indexOf(each.name())] + each.states(),
                        written[network.indexOf(each.name())]))
                .toList();
    }

    /**
     * Corrects {@code [u(k); c(k+1)]}. At a limit the observer is told the control that is applied, and an integral
     * whose step would push the control further out stands still.
     *
     * @param current the stacked {@code [x; c]} at this sample
     */
    void apply(double[] current, double[] written) {
        int firstNext = firstControl + subsystem.controls();
        for (int j = 0; j < subsystem.controls(); j++) {
            Limit limit = subsystem.limits().get(j);
            double rest = subsystem.u0().get(j, 0);
            double computed = written[firstControl + j];
            double applied = Math.max(limit.min() - rest, Math.min(limit.max() - rest, computed));
            if (applied == computed) {
                continue;
            }
            for (int i = 0; i < states.size(); i++) {
                written[firstNext + i] += states.sampledFromControl().get(i, j) * (applied - computed);
            }
            for (int i = 0; i < states.integrals() && ownGain.isPresent(); i++) {
                double step = written[firstNext + i] - current[firstState + i];
                if (ownGain.get().get(j, subsystem.measurements() + i) * step * (computed - applied) > 0) {
                    written[firstNext + i] = current[firstState + i];
                }
            }
            written[firstControl + j] = applied;
        }
    }
}
