package org.cascadelang.core.internal.compensator;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Matrix;

/**
 * An estimator for each subsystem.
 *
 * @param estimators in the order of the subsystems
 * @param errorStorage for each, a block of a storage that the errors dissipate. Absent where the plant's state or a
 *     disturbance that the goal weighs can reach the errors, so that they cannot be treated apart
 */
public record Observers(List<Estimator> estimators, Optional<List<Matrix>> errorStorage) {}
