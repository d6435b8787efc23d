package org.cascadelang.core.internal.refutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cascadelang.core.Design;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;

/** Networks that are built to be passive with the storage {@code z'z / 2}, and then shown in other coordinates. */
class PlantedObstructionsTest {
    private static final int SIZE = 8;

    private final Random random = new Random(7);

    @Test
    void solvableNetworksAreNeverRefuted() {
        for (int round = 0; round < 60; round++) {
            NetworkDraft plant = planted(1 + round % 2, 1e-6, round % 3);
            for (Goal goal : Goal.values()) {
                assertThat(plant.rescaled(random).findings(Design.DEFAULT.withGoal(goal)))
                        .isEmpty();
            }
        }
    }

    @Test
    void losslessNetworksWithRoundedEntriesAreNotRefuted() {
        for (int round = 0; round < 60; round++) {
            NetworkDraft plant = planted(1 + round % 2, 0, round % 3).rescaled(random);
            assertThat(plant.findings(Design.DEFAULT.withGoal(Goal.PASSIVE))).isEmpty();
        }
    }

    @Test
    void aPlantedFlawBlamesExactlyItsCulprits() {
        for (int round = 0; round < 60; round++) {
            NetworkDraft plant = planted(1, 30, 0);
            int at = random.nextInt(SIZE - 1);
            String due;
            if (round % 3 == 0) {
                plant.replace(at, "A = -2", "Bv = 1", "Bw = 1", "Bu = 1", "C = -0.3");
                due = "port-wrong-sign [s%d]".formatted(at);
            } else if (round % 3 == 1) {
                plant.replace(at, "A = -3 -2; 1 0.01", "Bv = 1; 0", "Bw = 1; 0", "Bu = 1; 0", "C = 1 0");
                due = "fixed-zero [s%d]".formatted(at);
            } else {
                IntStream.of(at, at + 1).forEach(i -> plant.replace(i, "A = -1", "Bv = 1", "Bw = 1", "C = 1"));
                plant.link(at, at + 1, 1.000001);
                due = "coupling-too-strong [s%d, s%d]".formatted(at, at + 1);
            }
            assertThat(plant.rescaled(random).blame(Design.DEFAULT)).containsExactly(due);
        }
    }

    /** Returns a chain with this many further links, all of which conserve energy. */
    private NetworkDraft planted(int width, double damping, int shortcuts) {
        NetworkDraft draft = new NetworkDraft();
        List<DMatrixRMaj> readings = new ArrayList<>();
        for (int i = 0; i < SIZE; i++) {
            int n = random.nextInt(1, 5);
            // x = T z
            DMatrixRMaj t = RandomMatrices_DDRM.symmetricWithEigenvalues(
                    n, random, random.doubles(n, 0.3, 3).toArray());
            DMatrixRMaj back = t.copy();
            CommonOps_DDRM.invert(back);
            DMatrixRMaj a = draw(n, n);
            CommonOps_DDRM.subtractEquals(a, CommonOps_DDRM.transpose(a, null));
            CommonOps_DDRM.addEquals(a, -damping, CommonOps_DDRM.identity(n));
            DMatrixRMaj bv = draw(n, width);
            DMatrixRMaj bw = draw(n, width);
            Map<String, Matrix> slots = new HashMap<>();
            if (random.nextBoolean()) {
                DMatrixRMaj bu = draw(n, 1);
                CommonOps_DDRM.multAdd(-3, bu, draw(1, n), a);
                slots.put("Bu", matrix(times(t, bu)));
            }
            slots.put("A", matrix(times(times(t, a), back)));
            slots.put("Bv", matrix(times(t, bv)));
            slots.put("Bw", matrix(times(t, bw)));
            slots.put("C", matrix(CommonOps_DDRM.multTransA(bw, back, null)));
            readings.add(CommonOps_DDRM.multTransA(bv, back, null));
            draft.add(slots);
        }
        for (int link = 1; link < SIZE + shortcuts; link++) {
            int second = link < SIZE ? link : random.nextInt(2, SIZE);
            int first = link < SIZE ? link - 1 : random.nextInt(second - 1);
            DMatrixRMaj opposite = readings.get(first).copy();
            CommonOps_DDRM.changeSign(opposite);
            draft.couple(first, second, matrix(readings.get(second))).couple(second, first, matrix(opposite));
        }
        return draft;
    }

    private DMatrixRMaj draw(int rows, int columns) {
        return RandomMatrices_DDRM.rectangle(rows, columns, -1, 1, random);
    }

    private static DMatrixRMaj times(DMatrixRMaj left, DMatrixRMaj right) {
        return CommonOps_DDRM.mult(left, right, null);
    }

    private static Matrix matrix(DMatrixRMaj dense) {
        return Matrix.rowMajor(dense.numRows, dense.numCols, dense.data);
    }
}
