package org.cascadelang.core.internal.ranges.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cascadelang.core.UncertainParameter;
import org.cascadelang.core.internal.ranges.enclosure.Monomial;
import org.cascadelang.core.internal.ranges.enclosure.PolynomialMatrix;

/**
 * The share of the link between two units. Each end gets a supply, which is a constant form in the signals that it
 * exchanges over the link. The link's inequality says that the two add up to less than zero.
 */
public final class LinkPart implements InequalityPart {
    private final UnitPart first;
    private final UnitPart second;
    private final MatrixVariable firstSupply;
    private final MatrixVariable secondSupply;

    /** Takes units that have all of their channels. */
    LinkPart(UnitPart first, UnitPart second) {
        this.first = first;
        this.second = second;
        firstSupply = new MatrixVariable(sent(first).size() + received(first).size());
        secondSupply = new MatrixVariable(sent(second).size() + received(second).size());
    }

    private List<Channel> received(UnitPart end) {
        int partner = (end == first ? second : first).index;
        return end.channels().stream()
                .filter(channel -> channel.partner() == partner)
                .toList();
    }

    /** Returns the variables of one end that the channels are made of. */
    private List<Integer> sent(UnitPart end) {
        return Stream.concat(received(first).stream(), received(second).stream())
                .filter(channel -> channel.source() == end.index)
                .map(Channel::column)
                .distinct()
                .sorted()
                .toList();
    }

    private MatrixVariable supplyOf(UnitPart end) {
        return end == first ? firstSupply : secondSupply;
    }

    ParametricInequality.Term supplyTo(UnitPart end) {
        int[] columns = Stream.concat(sent(end).stream(), received(end).stream().map(end::columnOf))
                .mapToInt(column -> column)
                .toArray();
        return ParametricInequality.Term.square(1, PolynomialMatrix.picking(end.size(), columns), supplyOf(end));
    }

    /** Returns the matrix from what both ends send to the signals of one end's supply. */
    private PolynomialMatrix signals(UnitPart end) {
        List<Channel> all = new ArrayList<>();
        sent(end).forEach(column -> all.add(new Channel(end.index, Monomial.ONE, end.index, column)));
        all.addAll(received(end));
        List<Integer> fromFirst = sent(first);
        List<Integer> fromSecond = sent(second);
        int width = fromFirst.size() + fromSecond.size();
        PolynomialMatrix signals = PolynomialMatrix.zeros(all.size(), width);
        for (int row = 0; row < all.size(); row++) {
            Channel channel = all.get(row);
            int column = channel.source() == first.index
                    ? fromFirst.indexOf(channel.column())
                    : fromFirst.size() + fromSecond.indexOf(channel.column());
            signals = signals.plus(PolynomialMatrix.of(channel.factor()).placed(all.size(), width, row, column));
        }
        return signals;
    }

    @Override
    public List<ParametricInequality> inequalities(GainTable gains) {
        PolynomialMatrix ofFirst = signals(first);
        return List.of(new ParametricInequality(
                PolynomialMatrix.zeros(ofFirst.columns(), ofFirst.columns()),
                List.of(
                        ParametricInequality.Term.square(-1, ofFirst, firstSupply),
                        ParametricInequality.Term.square(-1, signals(second), secondSupply))));
    }

    @Override
    public List<UncertainParameter> parameters() {
        return PolynomialMatrix.parameters(List.of(signals(first), signals(second)));
    }

    @Override
    public List<MatrixVariable> ownVariables() {
        return List.of();
    }

    @Override
    public List<String> subsystems() {
        return Stream.concat(first.subsystems().stream(), second.subsystems().stream())
                .toList();
    }
}
