package org.cascadelang.core.internal.refutation.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cascadelang.core.internal.graph.UndirectedGraph;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;
import org.cascadelang.core.internal.support.Cancellation;

/**
 * Verifies a dual matrix. With {@code X = inv(Q)}, {@code z Bu = 0} and any y, the goal makes this at most zero:
 *
 * <pre>
 * 2 a X z' + c      a = z (F + decay I) + (output y - mixed w) C
 *                   c = 2 z Bw w' + 2 (output y - mixed w) D w' - output y y' - input w w'
 * </pre>
 *
 * <p>The witness is a positive definite matrix of second moments of (z, w, y). If the mean of {@code z'a + a'z} is
 * positive on each block of X, and that of c is not negative, the mean of the whole is positive for every X.
 */
final class DualMatrixCheck {
    private final ExactPlant plant;
    private final Witness.DualMatrix witness;
    private final Cancellation cancellation;
    private final List<Witness.DualPart> parts;
    private final List<Integer> members = new ArrayList<>();
    private final UndirectedGraph links;

    DualMatrixCheck(ExactPlant plant, Witness.DualMatrix witness, Cancellation cancellation) {
        this.plant = plant;
        this.witness = witness;
        this.cancellation = cancellation;
        parts = witness.parts();
        parts.forEach(part -> members.addAll(part.subsystems()));
        links = DualTerms.links(
                plant, parts.stream().map(Witness.DualPart::subsystems).toList());
    }

    boolean holds() {
        if (Set.copyOf(members).size() < members.size()
                || parts.stream().allMatch(part -> part.basis().isZero())
                || (plant.outputWeight().signum() < 0 && !plant.areAllDirect())
                || (witness.scope() == Refutation.Scope.ANY_STORAGE && !isClosed())) {
            return false;
        }
        Rational constant = Rational.of(0);
        for (int b = 0; b < parts.size(); b++) {
            cancellation.run();
            if (!parts.get(b)
                            .basis()
                            .times(plant.freeActuators(parts.get(b).subsystems()))
                            .isZero()
                    || !grows(b)) {
                return false;
            }
            constant = constant.plus(DualTerms.constant(plant, parts.get(b)).dot(moment(b, b)));
        }
        return constant.signum() >= 0 && DualTerms.cliques(links).stream().allMatch(this::isPositiveOn);
    }

    /** A storage across subsystems would also weigh the part of a that lies outside. */
    private boolean isClosed() {
        return parts.size() == 1
                && parts.get(0)
                        .basis()
                        .times(plant.flow(members, plant.drivers(members)))
                        .isZero();
    }

    /** The mean of {@code z'a} is {@code basis' G basis}, with {@code G + G'} positive definite. */
    private boolean grows(int b) {
        Witness.DualPart part = parts.get(b);
        List<Integer> z = IndexLists.upTo(part.basis().rows());
        ScalarMatrix<Rational> mean = moment(b, b).pickRows(z).times(DualTerms.rate(plant, part, part));
        for (int other : links.neighbours(b)) {
            mean.add(0, 0, moment(b, other).pickRows(z).times(DualTerms.rate(plant, parts.get(other), part)));
        }
        ScalarMatrix<Rational> g = mean.pickColumns(part.pivots());
        return mean.minus(g.times(part.basis())).isZero() && DefinitenessCheck.holds(g.plusTranspose());
    }

    /** Blocks that are positive definite on each clique of a chordal graph are part of a positive definite matrix. */
    private boolean isPositiveOn(List<Integer> clique) {
        cancellation.run();
        int size = clique.stream()
                .mapToInt(b -> DualTerms.size(plant, parts.get(b)))
                .sum();
        ScalarMatrix<Rational> whole = new ScalarMatrix<>(size, size, Rational::of);
        int top = 0;
        for (int a : clique) {
            int left = 0;
            for (int b : clique) {
                whole.add(top, left, moment(a, b));
                left += DualTerms.size(plant, parts.get(b));
            }
            top += DualTerms.size(plant, parts.get(a));
        }
        return DefinitenessCheck.holds(whole);
    }

    private ScalarMatrix<Rational> moment(int a, int b) {
        if (a > b) {
            return moment(b, a).transpose();
        }
        ScalarMatrix<Rational> block = witness.moments().get(List.of(a, b));
        return block != null
                ? block
                : new ScalarMatrix<>(
                        DualTerms.size(plant, parts.get(a)), DualTerms.size(plant, parts.get(b)), Rational::of);
    }
}
