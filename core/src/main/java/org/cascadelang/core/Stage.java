package org.cascadelang.core;

import java.util.Optional;

/**
 * One subsystem's part of a certificate.
 *
 * @param name the subsystem's name
 * @param step how it was solved
 * @param q its block of the storage {@code V = x'Qx / 2}
 * @param m its messenger: what it still dissipates after paying for the links to the subsystems solved before it.
 *     Absent where the storage is not block diagonal
 * @param margin the least eigenvalue of {@code inv(Q) M / 2}: how much faster, per unit of time, its storage falls than
 *     the goal needs, given the subsystems solved before it. It is no decay rate of the network
 */
public record Stage(String name, Step step, Matrix q, Optional<Matrix> m, double margin) {}
