package org.cascadelang.core.internal.compensator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.linalg.Dense;

/**
 * An estimator for each subsystem.
 *
 * @param estimators in the order of the subsystems
 * @param errorStorage for each, a block of a storage that the errors dissipate. Absent where the plant's state or a
 *     disturbance that the goal weighs can reach the errors, so that they cannot be treated apart
 */
public record Observers(List<Estimator> estimators, Optional<List<Matrix>> errorStorage) {
    /** Returns the T of each subsystem whose estimates follow {@code T x}. */
    public Map<String, Matrix> estimated(Network network) {
        Map<String, Matrix> estimated = new HashMap<>();
        for (int i = 0; i < estimators.size(); i++) {
            if (estimators.get(i).size() > 0) {
                estimated.put(
                        network.subsystems().get(i).name(),
                        Dense.toMatrix(estimators.get(i).t()));
            }
        }
        return estimated;
    }
}
