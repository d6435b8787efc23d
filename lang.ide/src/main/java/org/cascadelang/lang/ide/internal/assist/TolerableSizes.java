package org.cascadelang.lang.ide.internal.assist;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cascadelang.core.Design;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Result;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.core.analysis.Pole;

/**
 * A first guess at the deviations that a certified subsystem can tolerate, in its own units. Each state may hold the same
 * share of the storage, and each control may move the states by that much at the plant's own pace.
 */
final class TolerableSizes {
    private static final double OF_OPERATING_POINT = 0.05;
    /** The phase, in radians, that sampling and delay may cost at that pace. */
    private static final double PHASE_LOST = 0.2;

    private static final double TIME_CONSTANTS = 3;

    private final Subsystem subsystem;
    private final double[] states;
    private final double rate;

    TolerableSizes(Result result, Subsystem subsystem) {
        this.subsystem = subsystem;
        Matrix q = result.stage(subsystem.name()).orElseThrow().q();
        int anchor = IntStream.range(0, subsystem.states())
                .filter(k -> subsystem.x0().get(k, 0) != 0)
                .findFirst()
                .orElse(0);
        double point = Math.abs(subsystem.x0().get(anchor, 0));
        double size = point == 0 ? 1 : OF_OPERATING_POINT * point;
        states = IntStream.range(0, subsystem.states())
                .mapToDouble(k -> size * Math.sqrt(q.get(anchor, anchor) / q.get(k, k)))
                .toArray();
        Design design = result.network().design();
        double natural = meanRate(Analysis.openLoop(result.network()), subsystem)
                .orElseGet(() -> meanRate(Analysis.of(result), subsystem).orElse(1));
        rate = Math.min(natural, PHASE_LOST / (design.period().orElse(0) / 2 + design.delay()));
    }

    /** Returns the geometric mean of the poles' sizes, without those of integrators. */
    private static OptionalDouble meanRate(Analysis loop, Subsystem subsystem) {
        List<Pole> poles = loop.polesOf(subsystem.name());
        double fastest = poles.stream().mapToDouble(Pole::modulus).max().orElse(0);
        return poles.stream()
                .mapToDouble(Pole::modulus)
                .filter(size -> size > 1e-7 * fastest)
                .map(Math::log)
                .average()
                .stream()
                .map(Math::exp)
                .findFirst();
    }

    String state(int k) {
        return rounded(states[k]);
    }

    String control(int j) {
        double effect = IntStream.range(0, states.length)
                .mapToDouble(k -> subsystem.bu().get(k, j) / states[k])
                .reduce(0, Math::hypot);
        return rounded(rate / effect);
    }

    /** A tolerable error may last a few of the plant's own time constants. */
    String integral(int signal) {
        double error = IntStream.range(0, states.length)
                .mapToDouble(k -> subsystem.regulated().matrix().get(signal, k) * states[k])
                .reduce(0, Math::hypot);
        return rounded(TIME_CONSTANTS * error / rate);
    }

    /** One digit, since it is a guess. */
    private static String rounded(double size) {
        if (!(size > 0 && Double.isFinite(size))) {
            return "1";
        }
        BigDecimal digit = new BigDecimal(size, new MathContext(1));
        return Math.abs(digit.scale()) <= 3 ? digit.toPlainString() : digit.unscaledValue() + "e" + -digit.scale();
    }
}
