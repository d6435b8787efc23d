package org.cascadelang.core.internal.refutation.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.core.Design;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;
import org.cascadelang.core.internal.support.Cancellation;
import org.junit.jupiter.api.Test;

/** Each witness is sound for one plant, and must fail on a plant beside it that has a design. */
class RefutationCheckerTest {
    private static final Design STRICT = Design.DEFAULT;
    private static final Design STABLE = STRICT.withGoal(Goal.STABLE);
    private static final Design GAIN = STRICT.withGoal(Goal.L2_GAIN);
    private static final ScalarMatrix<Rational> ONE = exact(Matrix.of(1));

    @Test
    void aDisturbanceMustHaveANegativeSupply() {
        Witness push = new Witness.NegativeSupply(0, ONE);
        Subsystem.Builder plant = lag(-1).feedthrough(Matrix.of(0.5));
        assertThat(passes(push, GAIN.withGamma(Math.nextDown(0.5)), plant)).isTrue();
        assertThat(passes(push, GAIN.withGamma(0.5), plant)).isFalse();
        assertThat(passes(push, GAIN, plant)).isFalse();
    }

    @Test
    void aPortMustMatchOnlyWithoutFeedthrough() {
        Witness port = new Witness.PortMismatch(0, ONE);
        Subsystem.Builder reversed = lag(-1).port(Matrix.of(1), Matrix.of(-1));
        assertThat(passes(port, STRICT, reversed)).isTrue();
        assertThat(passes(port, STRICT, lag(-1))).isFalse();
        assertThat(passes(port, STABLE, reversed)).isFalse();
        assertThat(passes(port, STRICT, reversed.feedthrough(Matrix.of(2)))).isFalse();
    }

    @Test
    void anImpulseMustLoseTooLittleAndMissTheActuator() {
        Witness impulse = new Witness.PortImpulse(Map.of(0, ONE));
        assertThat(passes(impulse, STRICT, lag(0))).isTrue();
        assertThat(passes(impulse, STRICT.withGoal(Goal.PASSIVE), lag(0))).isFalse();
        assertThat(passes(impulse, STRICT, lag(-Double.MIN_VALUE))).isFalse();
        assertThat(passes(impulse, STRICT, lag(1).actuator(Matrix.of(1e-300)))).isFalse();
        assertThat(passes(new Witness.PortImpulse(Map.of(0, ONE.times(0))), STRICT, lag(-1)))
                .isFalse();
    }

    @Test
    void aModeMustBeExactlyOutOfReach() {
        Witness mode = rows(Matrix.row(0, 1), Matrix.of(1), Optional.empty());
        Matrix a = Matrix.rowMajor(2, 2, -1, 0, 0, 1);
        assertThat(passes(mode, STABLE, Subsystem.builder("s", a).actuator(Matrix.column(1, 0))))
                .isTrue();
        assertThat(passes(mode, STABLE, Subsystem.builder("s", a).actuator(Matrix.column(1, 1e-300))))
                .isFalse();
        assertThat(passes(
                        mode,
                        STABLE,
                        Subsystem.builder("s", Matrix.rowMajor(2, 2, -1, 0, 1e-300, 1))
                                .actuator(Matrix.column(1, 0))))
                .isFalse();
        assertThat(passes(
                        rows(Matrix.row(0, 0), Matrix.of(1), Optional.empty()),
                        STABLE,
                        Subsystem.builder("s", a).actuator(Matrix.column(1, 1))))
                .isFalse();
    }

    @Test
    void aResolventMustBeThatOfTheMatrix() {
        Witness.NearResolvent atOne = new Witness.NearResolvent(1.25, 0, Matrix.of(1), Matrix.of(0), Matrix.of(4));
        assertThat(passes(rows(Matrix.of(1), Matrix.of(1), Optional.of(atOne)), STABLE, lag(1)))
                .isTrue();
        assertThat(passes(rows(Matrix.of(1), Matrix.of(-1), Optional.of(atOne)), STABLE, lag(-1)))
                .isFalse();
    }

    @Test
    void aDualMatrixMustBePositiveAndGrow() {
        // The moments of (z, w, y), which refute a gain of 0.4 for 1 / (s + 2).
        Witness sound = dual(1, 5, 2.05, 5, 25.1, 10.25, 2.05, 10.25, 4.21);
        assertThat(passes(sound, GAIN.withGamma(0.4), lag(-2))).isTrue();
        assertThat(passes(sound, GAIN.withGamma(0.51), lag(-2))).isFalse();
        assertThat(passes(sound, GAIN.withGamma(0.4), lag(-3))).isFalse();
        assertThat(passes(sound, GAIN.withGamma(0.4), lag(-2).actuator(Matrix.of(1))))
                .isFalse();
        assertThat(passes(dual(1, 5, 2.05, 5, 1, 10.25, 2.05, 10.25, 4.21), GAIN.withGamma(0.51), lag(-2)))
                .isFalse();
    }

    @Test
    void aBoxMustHoldASolution() {
        // At s = 0, (z, w, y) = (1, 4, 2) solves -2 z + y = 0. Only the two parts of z move.
        Matrix radii = Matrix.row(1e-9, 0, 0, 1e-9, 0, 0, 0, 0);
        Matrix inverse = Matrix.rowMajor(2, 2, -0.5, 0, 0, -0.5);
        Witness sound = new Witness.PencilPoint(List.of(0), Matrix.row(1, 4, 2, 0, 0, 0, 0, 0), radii, inverse);
        assertThat(passes(sound, GAIN.withGamma(0.499), lag(-2))).isTrue();
        assertThat(passes(sound, GAIN.withGamma(0.5), lag(-2))).isFalse();
        assertThat(passes(sound, GAIN.withGamma(0.499), lag(-2.01))).isFalse();
        Witness onTheLeft = new Witness.PencilPoint(List.of(0), Matrix.row(1, 4, 2, 0, 0, 0, -1, 0), radii, inverse);
        assertThat(passes(onTheLeft, GAIN.withGamma(0.499), lag(-3))).isFalse();
    }

    private static Witness rows(Matrix t, Matrix m, Optional<Witness.NearResolvent> resolvent) {
        return new Witness.InvariantRows(List.of(0), exact(t), exact(m), Map.of(), List.of(0), resolvent);
    }

    private static Witness dual(double... moments) {
        return new Witness.DualMatrix(
                Refutation.Scope.ANY_STORAGE,
                List.of(new Witness.DualPart(List.of(0), ONE, List.of(0))),
                Map.of(List.of(0, 0), exact(Matrix.rowMajor(3, 3, moments))));
    }

    private static Subsystem.Builder lag(double pole) {
        return Subsystem.builder("s", Matrix.of(pole)).port(Matrix.of(1), Matrix.of(1));
    }

    private static ScalarMatrix<Rational> exact(Matrix matrix) {
        return ScalarMatrix.of(matrix, Rational::of);
    }

    private static boolean passes(Witness witness, Design design, Subsystem.Builder plant) {
        Network network = Network.builder("N").design(design).add(plant.build()).build();
        return new RefutationChecker(network, new Cancellation(Monitor.NONE, false))
                .check(witness)
                .isPresent();
    }
}
