package org.cascadelang.core.internal.ranges.proof;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cascadelang.core.internal.ranges.enclosure.Atom;
import org.cascadelang.core.internal.ranges.enclosure.Monomial;
import org.cascadelang.core.internal.ranges.enclosure.PolynomialMatrix;

/**
 * Divides the plant's flow into what a unit keeps and what its links deliver. Every division is exact. A good one gives
 * the conductance of a line to the link, even where it stands in the unit's own block, and leaves a capacitance with
 * the unit, whose storage depends on it.
 */
final class ChannelRouting {
    private final UnitPart unit;
    private final Map<Integer, PolynomialMatrix> fromOthers;
    private final PolynomialMatrix own;
    private final Set<Atom> ofLinks = new HashSet<>();

    /** @param flows for each unit, the blocks of its rate by the unit that they multiply */
    ChannelRouting(UncertainLoop loop, UnitPart unit, List<Map<Integer, PolynomialMatrix>> flows) {
        this.unit = unit;
        fromOthers = new TreeMap<>(flows.get(unit.index));
        own = Objects.requireNonNull(fromOthers.remove(unit.index));
        fromOthers.forEach((partner, there) -> {
            PolynomialMatrix back = flows.get(partner).get(unit.index);
            if (back != null) {
                atoms(there).filter(atoms(back).toList()::contains).forEach(ofLinks::add);
            }
        });
        Stream<Atom> ofInputs = unit.members.stream()
                .flatMap(i -> Stream.of(loop.bv(i), loop.input(i), loop.bw(i), loop.c(i), loop.d(i)))
                .flatMap(ChannelRouting::atoms);
        Stream<Atom> ofOwnTerms = own.monomials().stream()
                .filter(monomial -> partners(monomial::equals).isEmpty())
                .flatMap(monomial -> monomial.atoms().stream());
        // A factor that can vanish is a switch, and stays with its link wherever it is written.
        Stream.concat(ofInputs, ofOwnTerms).filter(atom -> !atom.maySwitchOff()).forEach(ofLinks::remove);
    }

    private static Stream<Atom> atoms(PolynomialMatrix matrix) {
        return matrix.monomials().stream().flatMap(monomial -> monomial.atoms().stream());
    }

    /** Returns how strongly each neighbour acts through some monomials, if it does. */
    private Map<Integer, Double> partners(Predicate<Monomial> through) {
        Map<Integer, Double> strengths = new TreeMap<>();
        fromOthers.forEach((partner, block) -> block.monomials().stream()
                .filter(through)
                .forEach(monomial ->
                        strengths.merge(partner, block.coefficient(monomial).largestCoefficient(), Math::max)));
        return strengths;
    }

    /** Returns the neighbours whose links a term of the unit's own block belongs to. */
    private Map<Integer, Double> owners(Monomial monomial) {
        Monomial factor = monomial.part(ofLinks::contains);
        if (factor.equals(Monomial.ONE)) {
            return Map.of();
        }
        Map<Integer, Double> alike = partners(monomial::equals);
        return alike.isEmpty() ? partners(other -> other.part(ofLinks::contains).equals(factor)) : alike;
    }

    void route() {
        fromOthers.forEach((partner, block) -> block.monomials()
                .forEach(monomial -> deliver(partner, partner, monomial, block.coefficient(monomial))));
        for (Monomial monomial : own.monomials()) {
            PolynomialMatrix coefficient = own.coefficient(monomial);
            if (owners(monomial).isEmpty()) {
                unit.ownFlow = unit.ownFlow.plus(coefficient.scaled(PolynomialMatrix.of(monomial)));
            } else {
                share(monomial, coefficient);
            }
        }
    }

    /** Several lines may have one parameter. The last takes what the others leave, so that nothing is lost. */
    private void share(Monomial monomial, PolynomialMatrix coefficient) {
        List<Map.Entry<Integer, Double>> partners = List.copyOf(owners(monomial).entrySet());
        double total = partners.stream().mapToDouble(Map.Entry::getValue).sum();
        PolynomialMatrix rest = coefficient;
        for (Map.Entry<Integer, Double> partner : partners.subList(1, partners.size())) {
            PolynomialMatrix part = coefficient.times(total > 0 ? partner.getValue() / total : 0);
            deliver(partner.getKey(), unit.index, monomial, part);
            rest = rest.minus(part);
        }
        deliver(partners.get(0).getKey(), unit.index, monomial, rest);
    }

    private void deliver(int partner, int source, Monomial monomial, PolynomialMatrix coefficient) {
        PolynomialMatrix effect =
                coefficient.scaled(PolynomialMatrix.of(monomial.part(atom -> !ofLinks.contains(atom))));
        for (int column : effect.usedColumns()) {
            unit.receive(
                    new Channel(partner, monomial.part(ofLinks::contains), source, column), effect.columns(column));
        }
    }
}
