package org.cascadelang.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.cascadelang.core.Readout;
import org.cascadelang.core.Subsystem;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class TransferFunctionsTest {
    private static Subsystem port(String output) {
        return Texts.network("subsystem s { disturbance w  output y = " + output + " }")
                .subsystems()
                .get(0);
    }

    /** Returns C (sI - A)^-1 Bw + D at s = j omega, with the real parts of the state above the imaginary ones. */
    private static Complex_F64 response(Subsystem system, double omega) {
        int n = system.states();
        DMatrixRMaj shifted = new DMatrixRMaj(2 * n, 2 * n);
        DMatrixRMaj b = new DMatrixRMaj(2 * n, 1);
        DMatrixRMaj x = new DMatrixRMaj(2 * n, 1);
        for (int i = 0; i < n; i++) {
            b.set(i, 0, system.bw().get(i, 0));
            shifted.set(i, n + i, -omega);
            shifted.set(n + i, i, omega);
            for (int j = 0; j < n; j++) {
                shifted.set(i, j, -system.a().get(i, j));
                shifted.set(n + i, n + j, -system.a().get(i, j));
            }
        }
        CommonOps_DDRM.solve(shifted, b, x);
        Complex_F64 y = new Complex_F64(system.d().get(0, 0), 0);
        for (int i = 0; i < n; i++) {
            y.real += system.c().get(0, i) * x.get(i);
            y.imaginary += system.c().get(0, i) * x.get(n + i);
        }
        return y;
    }

    private static Complex_F64 polynomial(double omega, double... coefficients) {
        Complex_F64 value = new Complex_F64();
        for (double coefficient : coefficients) {
            value = value.times(new Complex_F64(0, omega)).plus(new Complex_F64(coefficient, 0));
        }
        return value;
    }

    private static void assertResponse(String output, int states, double[] num, double[] den) {
        Subsystem system = port(output);
        assertEquals(states, system.states(), output);
        for (double omega : new double[] {0.01, 0.7, 30, 2000}) {
            Complex_F64 due = polynomial(omega, num).divide(polynomial(omega, den));
            assertEquals(0, response(system, omega).minus(due).getMagnitude(), 1e-10 * due.getMagnitude(), output);
        }
    }

    @Test
    void theAddedStatesHaveTheStatedResponse() {
        assertResponse("tf(3, [2 1]) * w", 1, new double[] {3}, new double[] {2, 1});
        assertResponse("tf([0 4 1 5], [2 3e2 7e5], w)", 2, new double[] {4, 1, 5}, new double[] {2, 3e2, 7e5});
        assertResponse("w * tf([1 2], [1 5 0 0])", 3, new double[] {1, 2}, new double[] {1, 5, 0, 0});
        assertResponse("tf(1, [1 1]) * (tf(2, [1 3]) * w)", 2, new double[] {2}, new double[] {1, 4, 3});
    }

    @Test
    void transferFunctionsAreJoinedByArithmetic() {
        assertResponse("-2 * tf(1, [1 1]) * tf(1, [1 2]) * w", 2, new double[] {-2}, new double[] {1, 3, 2});
        assertResponse("(3 + tf(1, [1 0])) / tf([1 4], [1 2]) * w", 2, new double[] {3, 7, 2}, new double[] {1, 4, 0});
    }

    @Test
    void oneResponseThatIsUsedTwiceAddsItsStatesOnce() {
        assertResponse("tf(1, [1 0], w) + 2 * tf(1, [1 0], w)", 1, new double[] {3}, new double[] {1, 0});
    }

    @Test
    void padeIsTheTextbookApproximation() {
        assertResponse("pade(w, 2, 1)", 1, new double[] {-1, 1}, new double[] {1, 1});
        assertResponse("pade(w, 1, 3)", 3, new double[] {-1, 12, -60, 120}, new double[] {1, 12, 60, 120});
        Complex_F64 late = response(port("pade(w, 600, 10)"), 0.005);
        assertEquals(Math.cos(3), late.real, 1e-9);
        assertEquals(-Math.sin(3), late.imaginary, 1e-9);
    }

    @Test
    void addedStatesFollowTheDeclaredOnes() {
        Subsystem s = Texts.network(
                        "subsystem s { state h = 2  control q  der(h) = pade(q, 8, 2) + pade(h, 0, 3)  measure tf(1, [5 1]) * h }")
                .subsystems()
                .get(0);
        assertEquals(List.of("h", "pade1[1]", "pade1[2]", "tf1[1]"), s.signals().states());
        assertEquals(Texts.matrix("2; 0; 0; 0"), s.x0());
        assertEquals(
                new Readout(Texts.matrix("0 0 0 1"), List.of("tf1[1]")),
                s.measured().orElseThrow());
    }
}
