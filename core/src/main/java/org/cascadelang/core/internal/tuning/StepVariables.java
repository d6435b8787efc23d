package org.cascadelang.core.internal.tuning;

import static org.cascadelang.core.internal.linalg.Dense.identity;
import static org.cascadelang.core.internal.linalg.Dense.inner;
import static org.cascadelang.core.internal.linalg.Dense.part;
import static org.cascadelang.core.internal.linalg.Dense.plus;
import static org.cascadelang.core.internal.linalg.Dense.times;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cascadelang.core.internal.linalg.Dense;
import org.ejml.data.DMatrixRMaj;

/**
 * The unknowns of one step in a window, in whitened states. The inverse storage becomes {@code I + dX}, and the gain
 * {@code K + D inv(I + dX)}. The inequality is convex in these, and a gain that is pinned has {@code D = 0}.
 *
 * <p>Each unknown is an entry of {@code Z = [dX; D]}, or two mirrored entries of dX.
 */
final class StepVariables {
    /** The row in Z of each entry, and its column. */
    final int[] rows;

    final int[] columns;

    /** The entries of an unknown run from its start to that of the next. */
    final int[] starts;

    /** The unknowns of the storage come before this one, and those of the gains from it on. */
    final int firstGain;

    private final TuningWindow window;
    private final Region region;

    StepVariables(TuningWindow window) {
        this.window = window;
        region = window.region();
        List<int[]> entries = new ArrayList<>();
        List<Integer> first = new ArrayList<>();
        for (int node : window.movesStorage() ? window.core() : new int[0]) {
            int start = region.firstState(node) + region.problem.node(node).fixedAxes();
            int end = region.firstState(node) + region.problem.node(node).states();
            for (int row = start; row < end; row++) {
                for (int column = start; column <= row; column++) {
                    first.add(entries.size());
                    entries.add(new int[] {row, column});
                    if (column < row) {
                        entries.add(new int[] {column, row});
                    }
                }
            }
        }
        firstGain = first.size();
        forEachFreeGain((to, link, from) -> {
            for (int row = 0; row < region.problem.node(to).controls(); row++) {
                for (int column = 0; column < region.problem.node(from).states(); column++) {
                    first.add(entries.size());
                    entries.add(
                            new int[] {region.states() + region.firstControl(to) + row, region.firstState(from) + column
                            });
                }
            }
        });
        first.add(entries.size());
        starts = first.stream().mapToInt(Integer::intValue).toArray();
        rows = entries.stream().mapToInt(entry -> entry[0]).toArray();
        columns = entries.stream().mapToInt(entry -> entry[1]).toArray();
    }

    int size() {
        return starts.length - 1;
    }

    /** Visits the gains in the order of their unknowns, which go through each row by row. */
    void forEachFreeGain(Region.LinkVisitor visitor) {
        for (int to : window.core()) {
            List<TunedNode.Link> links = region.problem.node(to).links();
            for (int link = 0; link < links.size(); link++) {
                if (links.get(link).isFree()) {
                    visitor.visit(to, link, links.get(link).from());
                }
            }
        }
    }

    private DMatrixRMaj matrix(double[] step) {
        DMatrixRMaj z = new DMatrixRMaj(region.states() + region.controls(), region.states());
        for (int unknown = 0; unknown < size(); unknown++) {
            for (int entry = starts[unknown]; entry < starts[unknown + 1]; entry++) {
                z.set(rows[entry], columns[entry], step[unknown]);
            }
        }
        return z;
    }

    /** Returns {@code D inv(I + dX) - D}, by which the change of the gains is not linear in the step, entry by entry. */
    double[] gainError(double[] step) {
        int n = region.states();
        DMatrixRMaj z = matrix(step);
        DMatrixRMaj change = region.blockDiagonal(node -> {
            int first = region.firstState(node);
            int size = region.problem.node(node).states();
            DMatrixRMaj dx = part(z, first, first, size, size);
            return times(dx, Dense.inverseOrNaN(plus(identity(size), dx)));
        });
        DMatrixRMaj error = times(part(z, n, 0, region.controls(), n), change);
        return IntStream.range(starts[firstGain], rows.length)
                .mapToDouble(entry -> -error.get(rows[entry] - n, columns[entry]))
                .toArray();
    }

    /** Takes a step. Returns false, and changes nothing, if a storage would not stay positive. */
    boolean move(Iterate iterate, double[] step) {
        int n = region.states();
        DMatrixRMaj z = matrix(step);
        Map<Integer, NodeDesign> moved = new HashMap<>();
        for (int node : window.movesStorage() ? window.core() : new int[0]) {
            int first = region.firstState(node);
            int size = region.problem.node(node).states();
            DMatrixRMaj root = Dense.root(plus(identity(size), part(z, first, first, size, size)));
            if (root == null) {
                return false;
            }
            moved.put(node, iterate.design(node).withInverseStorage(root));
        }
        // In the units of the file, the gain changes by D inv(I + dX) T, which is D inv(T)' Q for the new Q.
        Map<Integer, DMatrixRMaj> readers = new HashMap<>();
        for (int node : region.members) {
            NodeDesign before = iterate.design(node);
            DMatrixRMaj t = moved.getOrDefault(node, before).toWhite();
            readers.put(node, moved.containsKey(node) ? inner(times(t, before.fromWhite()), t) : t);
        }
        moved.forEach(iterate::set);
        forEachFreeGain((to, link, from) -> {
            List<DMatrixRMaj> gains = new ArrayList<>(iterate.design(to).gains());
            DMatrixRMaj gain = gains.get(link);
            DMatrixRMaj d = part(z, n + region.firstControl(to), region.firstState(from), gain.numRows, gain.numCols);
            gains.set(link, plus(gain, times(d, Objects.requireNonNull(readers.get(from)))));
            iterate.set(to, iterate.design(to).withGains(gains));
        });
        return true;
    }
}
