package org.cascadelang.core.internal.lmi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.core.internal.lmi.LmiSolution.Status;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class LmiTest {
    private final Lmi lmi = new Lmi();

    private LmiSolution solve() {
        return lmi.solve(SolverLimits.FULL, 1, () -> {});
    }

    /** Requires {@code constant + weight y > 0}. */
    private Inequality require(double constant, double weight, Unknown y) {
        Inequality inequality = lmi.inequality(1);
        inequality.addDiagonal(constant, 0, 1);
        inequality.addSymmetric(weight, inequality.range(0, 1), y);
        return inequality;
    }

    private Status lyapunov(double[][] a) {
        Unknown x = lmi.symmetric(a.length).startingAtIdentity().costingTrace(1);
        Inequality positive = lmi.domain(a.length);
        positive.addSymmetric(1, positive.range(0, a.length), x);
        Inequality falls = lmi.inequality(a.length);
        falls.add(-1, falls.side(0, new DMatrixRMaj(a)), x, falls.range(0, a.length));
        return solve().status();
    }

    @Test
    void findsTheCentreOfAThinInterval() {
        Unknown y = lmi.symmetric(1);
        require(-5, 1, y);
        require(5 + 2e-9, -1, y);
        assertThat(solve().value(y).get(0)).isCloseTo(5 + 1e-9, within(3e-10));
    }

    @Test
    void refutesAnEmptyInterval() {
        Unknown y = lmi.symmetric(1);
        require(-5, 1, y);
        require(5 - 1e-6, -1, y);
        assertThat(solve().status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void claimsNothingAtTheBoundary() {
        Unknown y = lmi.symmetric(1);
        require(-5, 1, y);
        require(5, -1, y);
        assertThat(solve().status()).isEqualTo(Status.STALLED);
    }

    @Test
    void solvesTheLyapunovInequalityOfAStableMatrix() {
        assertThat(lyapunov(new double[][] {{-1, 100}, {0, -0.01}})).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void refutesThatOfAMatrixWithOneGrowingMode() {
        assertThat(lyapunov(new double[][] {{-1, 2}, {2, -3.9}})).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void solvesALongChainOfInequalities() {
        List<Unknown> ys = new ArrayList<>(List.of(lmi.symmetric(1)));
        require(0, 1, ys.get(0));
        for (int i = 1; i < 500; i++) {
            ys.add(lmi.symmetric(1));
            Inequality rises = require(0, 1, ys.get(i));
            rises.addSymmetric(-1, rises.range(0, 1), ys.get(i - 1));
        }
        require(501, -1, ys.get(499));
        LmiSolution solution = solve();
        for (int i = 0; i < ys.size(); i++) {
            assertThat(solution.value(ys.get(i)).get(0)).isCloseTo(i + 1, within(0.5));
        }
    }
}
