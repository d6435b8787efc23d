package org.cascadelang.core.internal.refutation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.lmi.Inequality;
import org.cascadelang.core.internal.lmi.Lmi;
import org.cascadelang.core.internal.lmi.Unknown;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.ejml.data.DMatrixRMaj;

/**
 * Meets the {@link DualConditions} from the other side: it finds the storage of a given size that falls least short of
 * dissipating, and the multiplier of that inequality is the dual matrix. On a dense graph that has far fewer unknowns.
 */
final class ShortfallLmi {
    /** Keeps the multipliers of the equations bounded, and hardly bends the equations. */
    private static final double LEAK_COST = 1e-9;

    private final DualConditions conditions;
    private final int[] tops;
    private final Lmi lmi = new Lmi();
    private final Inequality dissipation;
    private final Inequality size;

    /** @param sharpness about the inverse of the least shortfall, relative to the rates, that is resolved */
    ShortfallLmi(DualConditions conditions, double sharpness) {
        this.conditions = conditions;
        tops = new int[conditions.parts() + 1];
        Arrays.setAll(tops, b -> b == 0 ? 0 : tops[b - 1] + conditions.size(b - 1));
        int rows = tops[conditions.parts()];
        dissipation = lmi.inequality(rows);
        size = lmi.inequality(1);
        Unknown shortfall = positive(1).costingTrace(sharpness * rows);
        IndexLists.upTo(rows).forEach(row -> dissipation.addSymmetric(1, dissipation.rows(row), shortfall));
        IndexLists.upTo(conditions.parts()).forEach(this::addStorage);
        if (!conditions.constants.isEmpty()) {
            addSupply();
        }
    }

    /** Returns the blocks of the dual matrix, which are a witness only if the least shortfall is resolved. */
    Optional<Map<List<Integer>, DMatrixRMaj>> solve(Runnable poll) {
        return lmi.multiplierOf(dissipation, poll).filter(Dense::isFinite).map(multiplier -> {
            DMatrixRMaj whole = Dense.plusTranspose(multiplier);
            Map<List<Integer>, DMatrixRMaj> blocks = new HashMap<>();
            for (int b = 0; b < conditions.parts(); b++) {
                for (int a = 0; a <= b; a++) {
                    blocks.put(
                            List.of(a, b), Dense.part(whole, tops[a], tops[b], conditions.size(a), conditions.size(b)));
                }
            }
            return blocks;
        });
    }

    private Unknown positive(int rows) {
        Unknown unknown = lmi.symmetric(rows).startingAtIdentity();
        Inequality domain = lmi.domain(rows);
        domain.addSymmetric(1, domain.range(0, rows), unknown);
        return unknown;
    }

    /** Returns a positive unknown whose trace counts towards the size. */
    private Unknown sized(int rows) {
        Unknown unknown = positive(rows);
        size.addDiagonal(-0.5 * rows, 0, 1);
        for (int k = 0; k < rows; k++) {
            size.addSymmetric(1, size.side(0, Dense.part(Dense.identity(rows), k, 0, 1, rows)), unknown);
        }
        return unknown;
    }

    private void addStorage(int b) {
        DualConditions.Growth growth = conditions.growths.get(b);
        int z = growth.rates().numRows;
        Inequality.Side own = dissipation.side(tops[b], Dense.transpose(growth.picking()));
        dissipation.add(-1, own, sized(z), onSources(growth.sources(), growth.rates()));
        dissipation.add(
                -1,
                own,
                lmi.matrix(z, growth.leaks().numRows).costingSquares(LEAK_COST),
                onSources(growth.sources(), growth.leaks()));
    }

    private Inequality.Side onSources(List<Integer> sources, DMatrixRMaj rows) {
        DMatrixRMaj placed = new DMatrixRMaj(tops[conditions.parts()], rows.numRows);
        int left = 0;
        for (int j : sources) {
            Dense.addAt(
                    placed, tops[j], 0, Dense.transpose(Dense.part(rows, 0, left, rows.numRows, conditions.size(j))));
            left += conditions.size(j);
        }
        return dissipation.side(0, placed);
    }

    private void addSupply() {
        Unknown weight = sized(1);
        for (int b = 0; b < conditions.parts(); b++) {
            DMatrixRMaj form = conditions.constants.get(b);
            for (int k = 0; k < form.numCols; k++) {
                dissipation.add(
                        -0.5,
                        dissipation.side(tops[b], Dense.part(form, 0, k, form.numRows, 1)),
                        weight,
                        dissipation.rows(tops[b] + k));
            }
        }
    }
}
