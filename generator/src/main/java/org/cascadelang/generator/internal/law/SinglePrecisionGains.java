package org.cascadelang.generator.internal.law;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.Severity;
import org.cascadelang.core.Subsystem;
import org.cascadelang.generator.internal.program.Precision;

/** Rounds a design's gains to single precision, and has the engine certify those very numbers. */
public final class SinglePrecisionGains {
    private SinglePrecisionGains() {}

    /**
     * Returns the certified result whose gains are the rounded ones.
     *
     * @throws IllegalArgumentException with a message for the user, if there is none
     */
    public static Result certify(Result exact, Monitor monitor) {
        exact.network().downstream().ifPresent(reply -> {
            throw new IllegalArgumentException("Single precision cannot be combined with a downstream: the design of "
                    + reply.name() + " rests on these gains as they are, and not as they would be rounded.");
        });
        Result result = new Engine().solve(pinned(exact), monitor);
        if (!result.isCertified()) {
            throw new IllegalArgumentException("Rounded to single precision, the gains have no certificate ("
                    + result.verdict().keyword() + "). "
                    + result.findings().stream()
                            .filter(finding -> finding.severity() == Severity.ERROR)
                            .map(Finding::message)
                            .findFirst()
                            .orElse(""));
        }
        if (!Set.copyOf(result.sampledGains()).equals(Set.copyOf(rounded(exact.sampledGains(), exact.network())))) {
            throw new IllegalArgumentException(
                    "Rounded to single precision, the gains are certified only together with other ones.");
        }
        return result;
    }

    private static Network pinned(Result exact) {
        Network network = exact.network();
        Lock lock = exact.lock();
        Map<String, ControllerStates> states = new LinkedHashMap<>();
        lock.states()
                .forEach((name, old) -> states.put(
                        name,
                        new ControllerStates(
                                old.integrals(),
                                old.estimates(),
                                old.fromControl(),
                                rounded(old.sampledFromControl()))));
        // With states, the continuous gains do not run; they are rounded alike, to stay the law that is sampled.
        Network.Builder copy = network.toBuilder()
                .clearFixedGains()
                .lock(new Lock(
                        lock.storage(),
                        rounded(lock.gains(), network),
                        Set.of(),
                        states,
                        rounded(lock.sampledGains(), network),
                        lock.period()));

        network.fixedGains().forEach(gain -> copy.fixGain(gain.to(), gain.from(), rounded(gain.k())));

        return copy.build();
    }

    /** The term of an upstream runs in its owner's code, as the reply gives it. */
    private static List<Gain> rounded(List<Gain> gains, Network network) {
        return gains.stream()
                .map(gain -> network.node(gain.to()) instanceof Subsystem
                        ? new Gain(gain.to(), gain.from(), rounded(gain.k()))
                        : gain)
                .filter(gain -> !gain.k().isZero())
                .toList();
    }

    private static Matrix rounded(Matrix matrix) {
        return Matrix.rowMajor(
                matrix.rows(),
                matrix.columns(),
                Arrays.stream(matrix.toRowMajor())
                        .map(Precision.SINGLE::constant)
                        .toArray());
    }
}
