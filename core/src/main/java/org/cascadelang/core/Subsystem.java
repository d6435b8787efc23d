package org.cascadelang.core;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One continuous-time linear subsystem, in deviations from its operating point.
 *
 * <pre>dx/dt = A x + Bv v + Bw w + Bu u      y = C x + D w</pre>
 *
 * <p>An absent input is a matrix without columns. The k-th output is paired with the k-th disturbance.
 */
public final class Subsystem implements Node {
    private final String name;
    private final Matrix a;
    private final Matrix bv;
    private final Matrix bw;
    private final Matrix bu;
    private final Matrix c;
    private final Matrix d;
    private final Matrix x0;
    private final Matrix u0;
    private final OptionalDouble maxGain;
    private final Signals signals;
    private final Optional<Cost> cost;
    private final Optional<Readout> measured;
    private final Readout regulated;
    private final List<Limit> limits;

    private Subsystem(Builder from) {
        name = from.name;
        int n = from.a.rows();
        if (n == 0) {
            throw new IllegalArgumentException("subsystem " + name + " has no state");
        }
        a = slot("A", from.a, n, n);
        bv = slot("Bv", from.bv, n, from.bv == null ? 0 : from.bv.columns());
        bw = slot("Bw", from.bw, n, from.bw == null ? 0 : from.bw.columns());
        bu = slot("Bu", from.bu, n, from.bu == null ? 0 : from.bu.columns());
        c = slot("C", from.c, bw.columns(), n);
        d = slot("D", from.d, bw.columns(), bw.columns());
        x0 = slot("x0", from.x0, n, 1);
        u0 = slot("u0", from.u0, bu.columns(), 1);
        maxGain = from.maxGain;
        signals = from.signals;
        requireNames("states", signals.states(), n);
        requireNames("inputs", signals.inputs(), bv.columns());
        requireNames("disturbances", signals.disturbances(), bw.columns());
        requireNames("controls", signals.controls(), bu.columns());
        requireNames("outputs", signals.outputs(), bw.columns());
        measured = Optional.ofNullable(from.measured);
        measured.ifPresent(sensors -> slot("Cm", sensors.matrix(), sensors.size(), n));
        regulated = from.regulated == null ? new Readout(Matrix.zeros(0, n), List.of()) : from.regulated;
        slot("Cr", regulated.matrix(), regulated.size(), n);
        cost = Optional.ofNullable(from.cost);
        cost.ifPresent(weights -> {
            weights.qx().ifPresent(qx -> slot("Qx", qx, n, n));
            weights.ru().ifPresent(ru -> slot("Ru", ru, controls(), controls()));
            weights.qz().ifPresent(qz -> slot("Qz", qz, regulated.size(), regulated.size()));
        });
        limits = from.limits == null ? Collections.nCopies(controls(), Limit.NONE) : from.limits;
        requireLimits();
    }

    private void requireLimits() {
        if (limits.size() != controls()) {
            throw new IllegalArgumentException(
                    name + " has " + controls() + " controls, but limits for " + limits.size());
        }
        for (int k = 0; k < limits.size(); k++) {
            if (!limits.get(k).contains(u0.get(k, 0))) {
                throw new IllegalArgumentException("u0 of " + name + " is outside the limits of " + signals.control(k));
            }
        }
    }

    private Matrix slot(String slot, @Nullable Matrix given, int rows, int columns) {
        if (given == null) {
            return Matrix.zeros(rows, columns);
        }
        boolean fits = given.rows() == rows && given.columns() == columns;
        return fits ? given : given.requireShape(slot + " of " + name, rows, columns);
    }

    private void requireNames(String kind, List<String> names, int count) {
        if (!names.isEmpty() && names.size() != count) {
            throw new IllegalArgumentException(name + " has " + count + " " + kind + ", but names " + names);
        }
    }

    /** Starts a subsystem that has only its state matrix A. */
    public static Builder builder(String name, Matrix a) {
        return new Builder(name, a);
    }

    /** Starts a subsystem that equals this one. */
    public Builder toBuilder() {
        Builder copy = new Builder(name, a)
                .couplingInput(bv)
                .port(bw, c)
                .feedthrough(d)
                .actuator(bu)
                .x0(x0)
                .u0(u0)
                .signals(signals)
                .regulate(regulated)
                .limits(limits);
        maxGain.ifPresent(copy::maxGain);
        cost.ifPresent(copy::cost);
        measured.ifPresent(copy::measure);
        return copy;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int states() {
        return a.rows();
    }

    @Override
    public int inputs() {
        return bv.columns();
    }

    @Override
    public int controls() {
        return bu.columns();
    }

    /** Returns the length of w, which is that of y too. */
    public int ports() {
        return bw.columns();
    }

    /** Returns the state matrix. */
    public Matrix a() {
        return a;
    }

    /** Returns the matrix of the coupling input v. */
    public Matrix bv() {
        return bv;
    }

    /** Returns the matrix of the disturbance w. */
    public Matrix bw() {
        return bw;
    }

    /** Returns the matrix of the control u. */
    public Matrix bu() {
        return bu;
    }

    /** Returns the output matrix. */
    public Matrix c() {
        return c;
    }

    /** Returns the feedthrough from w to y, which is zero unless given. */
    public Matrix d() {
        return d;
    }

    @Override
    public Matrix x0() {
        return x0;
    }

    /** Returns the operating point of the control, as a column. */
    public Matrix u0() {
        return u0;
    }

    /** Returns this subsystem's own bound on its gain entries, which replaces the design's. */
    public OptionalDouble maxGain() {
        return maxGain;
    }

    @Override
    public Signals signals() {
        return signals;
    }

    /** Returns the weights that its gains are tuned to. */
    public Optional<Cost> cost() {
        return cost;
    }

    /** Returns its sensors, {@code m = Cm x}. Without any being named, controllers read every state. */
    public Optional<Readout> measured() {
        return measured;
    }

    /** Returns the length of m. */
    public int measurements() {
        return measured.map(Readout::size).orElse(states());
    }

    /** Returns the signals {@code Cr x} that follow set points, which may be none. */
    public Readout regulated() {
        return regulated;
    }

    /** Returns the limit of each control. */
    public List<Limit> limits() {
        return limits;
    }

    private List<Object> fields() {
        return List.of(name, a, bv, bw, bu, c, d, x0, u0, maxGain, signals, cost, measured, regulated, limits);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Subsystem that && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + a.hashCode();
    }

    @Override
    public String toString() {
        return "Subsystem" + fields();
    }

    /** Collects the optional parts of a subsystem. */
    public static final class Builder {
        private final String name;
        private Matrix a;
        private @Nullable Matrix bv;
        private @Nullable Matrix bw;
        private @Nullable Matrix bu;
        private @Nullable Matrix c;
        private @Nullable Matrix d;
        private @Nullable Matrix x0;
        private @Nullable Matrix u0;
        private OptionalDouble maxGain = OptionalDouble.empty();
        private Signals signals = Signals.UNNAMED;
        private @Nullable Cost cost;
        private @Nullable Readout measured;
        private @Nullable Readout regulated;
        private @Nullable List<Limit> limits;

        private Builder(String name, Matrix a) {
            this.name = name;
            this.a = a;
        }

        Builder stateMatrix(Matrix a) {
            this.a = a;
            return this;
        }

        /** Sets the matrix through which couplings act. */
        public Builder couplingInput(Matrix bv) {
            this.bv = bv;
            return this;
        }

        /** Sets the port: the disturbance matrix and the output that is paired with it. */
        public Builder port(Matrix bw, Matrix c) {
            this.bw = bw;
            this.c = c;
            return this;
        }

        /** Sets the feedthrough of the port. */
        public Builder feedthrough(Matrix d) {
            this.d = d;
            return this;
        }

        /** Sets the matrix through which the control acts. */
        public Builder actuator(Matrix bu) {
            this.bu = bu;
            return this;
        }

        /** Sets the operating point of the state, as a column. */
        public Builder x0(Matrix x0) {
            this.x0 = x0;
            return this;
        }

        /** Sets the operating point of the control, as a column. */
        public Builder u0(Matrix u0) {
            this.u0 = u0;
            return this;
        }

        /** Bounds the size of every gain entry of this subsystem's actuators. */
        public Builder maxGain(double bound) {
            this.maxGain = OptionalDouble.of(Design.notNegative("maxGain", bound));
            return this;
        }

        /** Sets the weights that the gains are tuned to. */
        public Builder cost(Cost weights) {
            this.cost = weights;
            return this;
        }

        /** Lets controllers read only these signals of the subsystem. */
        public Builder measure(Readout sensors) {
            this.measured = sensors;
            return this;
        }

        /** Makes these signals follow set points. Each must be a combination of what is measured. */
        public Builder regulate(Readout followers) {
            this.regulated = followers;
            return this;
        }

        /** Sets a limit for each control, with its operating point inside. */
        public Builder limits(List<Limit> each) {
            this.limits = List.copyOf(each);
            return this;
        }

        /** Names the signals. */
        public Builder signals(Signals names) {
            this.signals = names;
            return this;
        }

        /**
         * Returns the subsystem.
         *
         * @throws IllegalArgumentException naming the matrix whose shape does not fit
         */
        public Subsystem build() {
            return new Subsystem(this);
        }
    }
}
