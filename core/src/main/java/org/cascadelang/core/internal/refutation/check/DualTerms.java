package org.cascadelang.core.internal.refutation.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.graph.EliminationTree;
import org.cascadelang.core.internal.graph.LeastDegree;
import org.cascadelang.core.internal.graph.UndirectedGraph;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;

/** The terms a and c of the {@link DualMatrixCheck}, as matrices on the rows of each part. */
public final class DualTerms {
    private DualTerms() {}

    /** Returns the number of a part's rows in the dual matrix. */
    public static int size(ExactPlant plant, Witness.DualPart part) {
        return part.basis().rows() + ports(plant, part) * (plant.outputWeight().signum() > 0 ? 2 : 1);
    }

    /** Returns the number of disturbances among them. */
    public static int ports(ExactPlant plant, Witness.DualPart part) {
        return plant.hasSupply()
                ? part.subsystems().stream()
                        .mapToInt(i -> plant.subsystem(i).ports())
                        .sum()
                : 0;
    }

    /** Returns what each row of one part adds to a, on the states of another part or of itself. */
    public static ScalarMatrix<Rational> rate(ExactPlant plant, Witness.DualPart from, Witness.DualPart onto) {
        ScalarMatrix<Rational> rate =
                new ScalarMatrix<>(size(plant, from), onto.basis().columns(), Rational::of);
        rate.add(0, 0, from.basis().times(plant.flow(from.subsystems(), onto.subsystems())));
        if (from.subsystems().equals(onto.subsystems())) {
            rate.add(0, 0, from.basis().times(plant.decay()));
            if (plant.hasSupply()) {
                rate.add(0, 0, outputMix(plant, from).times(plant.stacked(from.subsystems(), Subsystem::c)));
            }
        }
        return rate;
    }

    /** Returns the matrix of the quadratic form c, which is not symmetric. */
    public static ScalarMatrix<Rational> constant(ExactPlant plant, Witness.DualPart part) {
        int w = part.basis().rows();
        int ports = ports(plant, part);
        ScalarMatrix<Rational> form = new ScalarMatrix<>(size(plant, part), size(plant, part), Rational::of);
        if (ports == 0) {
            return form;
        }
        ScalarMatrix<Rational> driven = part.basis().times(plant.stacked(part.subsystems(), Subsystem::bw));
        ScalarMatrix<Rational> identity = ScalarMatrix.identity(ports, Rational::of);
        form.add(0, w, driven.times(2));
        form.add(
                0,
                w,
                outputMix(plant, part)
                        .times(plant.stacked(part.subsystems(), Subsystem::d))
                        .times(2));
        form.add(w, w, identity.scaled(plant.inputWeight().negated()));
        if (plant.outputWeight().signum() > 0) {
            form.add(w + ports, w + ports, identity.scaled(plant.outputWeight().negated()));
        } else {
            // No tangent bounds a negative weight from below, but on direct ports the output is known: y = z Bw.
            form.add(0, 0, driven.times(driven.transpose()).scaled(plant.outputWeight()));
        }
        return form;
    }

    /** Returns {@code output y - mixed w}. */
    private static ScalarMatrix<Rational> outputMix(ExactPlant plant, Witness.DualPart part) {
        int ports = ports(plant, part);
        ScalarMatrix<Rational> identity = ScalarMatrix.identity(ports, Rational::of);
        ScalarMatrix<Rational> mix = new ScalarMatrix<>(size(plant, part), ports, Rational::of);
        mix.add(part.basis().rows(), 0, identity.scaled(plant.mixedWeight().negated()));
        if (plant.outputWeight().signum() > 0) {
            mix.add(part.basis().rows() + ports, 0, identity.scaled(plant.outputWeight()));
        }
        return mix;
    }

    /** Returns which of these sets of subsystems drive each other. */
    public static UndirectedGraph links(ExactPlant plant, List<List<Integer>> parts) {
        Map<Integer, Integer> owners = new HashMap<>();
        for (int b : IndexLists.upTo(parts.size())) {
            parts.get(b).forEach(i -> owners.put(i, b));
        }
        UndirectedGraph links = new UndirectedGraph(parts.size());
        for (int b : IndexLists.upTo(parts.size())) {
            plant.drivers(parts.get(b)).forEach(j -> links.join(b, owners.getOrDefault(j, b)));
        }
        return links;
    }

    /** Returns the maximal cliques of a chordal graph that holds the links, each ascending. */
    public static List<List<Integer>> cliques(UndirectedGraph links) {
        EliminationTree tree = new EliminationTree(links, LeastDegree.order(links));
        List<List<Integer>> cliques = new ArrayList<>();
        for (int position = 0; position < tree.size(); position++) {
            int[] later = tree.later(position);
            if (Arrays.stream(tree.children(position)).noneMatch(child -> tree.later(child).length > later.length)) {
                cliques.add(IntStream.concat(IntStream.of(position), Arrays.stream(later))
                        .map(tree::vertexAt)
                        .sorted()
                        .boxed()
                        .toList());
            }
        }
        return cliques;
    }
}
