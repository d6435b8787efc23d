package org.cascadelang.bench.truth;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cascadelang.core.CrossStorage;
import org.cascadelang.core.Design;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.Subsystem;

/** A second opinion on a certified result. It reads only the plant, Q, K and the figures, and shares no code with the engine. */
final class Oracle {
    private static final double PORT_TOLERANCE = 1e-9;
    private static final double PASSIVE_TOLERANCE = 1e-6;

    /** A sampled loop counts as unstable where it grows by more than this share in each period. */
    private static final double GROWTH = 1e-9;

    private static final int SQUARINGS = 40;
    private static final int TAYLOR_TERMS = 14;

    private final Result result;
    private final Design design;
    private final int states;
    private final int ports;
    private final LongMatrix a;
    private final LongMatrix feedback;
    private final LongMatrix q;

    /** The maps from (w, x) to each of x, y and the part {@code Bw w} of the rate. */
    private final LongMatrix x;

    private final LongMatrix y;
    private final LongMatrix driven;

    Oracle(Result result) {
        this.result = result;
        Network network = result.network();
        design = network.design();
        boolean hasPorts = design.goal() != Goal.STABLE;
        states = network.states();
        ports = hasPorts
                ? network.subsystems().stream().mapToInt(Subsystem::ports).sum()
                : 0;
        a = new LongMatrix(states, states);
        feedback = new LongMatrix(states, states);
        q = new LongMatrix(states, states);
        x = new LongMatrix(states, ports + states).add(0, ports, LongMatrix.identity(states));
        y = new LongMatrix(ports, ports + states);
        driven = new LongMatrix(states, ports + states);
        int port = 0;
        for (Subsystem each : network.subsystems()) {
            int at = start(each.name());
            a.add(at, at, LongMatrix.of(each.a()));
            q.add(at, at, LongMatrix.of(result.stage(each.name()).orElseThrow().q()));
            if (hasPorts) {
                y.add(port, port, LongMatrix.of(each.d())).add(port, ports + at, LongMatrix.of(each.c()));
                driven.add(at, port, LongMatrix.of(each.bw()));
                port += each.ports();
            }
        }
        network.couplings().forEach(term -> add(a, term.to(), Subsystem::bv, term.from(), term.h()));
        result.gains().forEach(term -> add(feedback, term.to(), Subsystem::bu, term.from(), term.k()));
        for (CrossStorage cross : result.crossStorage()) {
            q.add(start(cross.to()), start(cross.from()), LongMatrix.of(cross.q()));
            q.add(
                    start(cross.from()),
                    start(cross.to()),
                    LongMatrix.of(cross.q()).transpose());
        }
    }

    private int start(String name) {
        return result.network().subsystems().stream()
                .takeWhile(each -> !each.name().equals(name))
                .mapToInt(Subsystem::states)
                .sum();
    }

    private void add(LongMatrix sum, String to, Function<Subsystem, Matrix> input, String from, Matrix term) {
        Subsystem target = (Subsystem) result.network().node(to);
        sum.add(start(to), start(from), LongMatrix.of(input.apply(target)).times(LongMatrix.of(term)));
    }

    /** Returns the first claim that does not hold. */
    Optional<String> fault() {
        if (q.plus(q.transpose().times(-1)).norm() != 0 || !q.isPositive(row -> false)) {
            return Optional.of("the storage is not positive");
        }
        if (result.decay() < design.decay()
                || result.gamma().orElse(0) > design.gamma().orElse(Double.POSITIVE_INFINITY)) {
            return Optional.of("a figure is weaker than was asked");
        }
        if (!dissipates(result.decay(), 0)) {
            return Optional.of("the inequality fails");
        }
        return result.epsilon().isEmpty() || dissipates(0, result.epsilon().getAsDouble())
                ? Optional.empty()
                : Optional.of("epsilon is too large");
    }

    /** Tests {@code 2 (supply - dV/dt) - 2 decay x'Qx - 2 epsilon x'x} as a form in (w, x). */
    boolean dissipates(double decay, double epsilon) {
        LongMatrix w = new LongMatrix(ports, ports + states).add(0, 0, LongMatrix.identity(ports));
        LongMatrix inputs = w.transpose().times(w);
        LongMatrix outputs = y.transpose().times(y);
        double gamma = result.gamma().orElse(0);
        LongMatrix supply = design.goal() == Goal.L2_GAIN
                ? inputs.times(gamma).times(gamma).plus(outputs.times(-1))
                : w.transpose()
                        .times(y)
                        .plusTranspose()
                        .plus(inputs.times(-2 * design.inputIndex()))
                        .plus(outputs.times(-2 * design.outputIndex()));
        LongMatrix rate = a.plus(feedback).times(x).plus(driven).plus(x.times(decay - tolerance()));
        LongMatrix form = supply.plus(
                        x.transpose().times(q).times(rate).plusTranspose().times(-1))
                .plus(x.transpose().times(x).times(-2 * epsilon));
        LongMatrix energy = driven.transpose().times(q).times(driven);
        return form.isPositive(row -> row < ports
                && IntStream.range(0, form.columns)
                        .allMatch(j -> Math.abs(form.get(row, j))
                                <= (j < ports
                                        ? 0
                                        : PORT_TOLERANCE
                                                * Math.sqrt(energy.get(row, row) * q.get(j - ports, j - ports)))));
    }

    /** The 64th root of the norm of {@code |A|^64} bounds every subsystem's rate, and hardly depends on units. */
    private double tolerance() {
        if (design.goal() != Goal.PASSIVE || design.decay() > 0) {
            return 0;
        }
        LongMatrix power = a.map(BigDecimal::abs);
        double rate = 1;
        for (int order = 1; order <= 64 && rate > 0; order *= 2) {
            double norm = power.norm();
            rate *= Math.pow(norm, 1.0 / order);
            power = norm > 0 ? power.times(1 / norm) : power;
            power = power.times(power);
        }
        return PASSIVE_TOLERANCE * rate;
    }

    /** Squares {@code I + Gamma(h) F} until it contracts. */
    boolean isStableAt(double period) {
        int halvings = Math.max(0, Math.getExponent(a.norm() * period) + 10);
        double step = Math.scalb(period, -halvings);
        LongMatrix identity = LongMatrix.identity(states);
        LongMatrix term = identity.times(step);
        LongMatrix gamma = term;
        for (int k = 2; k <= TAYLOR_TERMS; k++) {
            BigDecimal divisor = BigDecimal.valueOf(k);
            term = term.times(a).times(step).map(entry -> entry.divide(divisor, LongMatrix.DIGITS));
            gamma = gamma.plus(term);
        }
        for (int k = 0; k < halvings; k++) {
            gamma = gamma.times(identity.times(2).plus(a.times(gamma)));
        }
        double allowed = Math.exp(-GROWTH - tolerance() * period);
        LongMatrix power = identity.plus(gamma.times(a.plus(feedback))).times(allowed);
        for (int k = 0; k < SQUARINGS && power.norm() >= 1 && power.norm() < 1e100; k++) {
            power = power.times(power);
        }
        return power.norm() < 1;
    }
}
