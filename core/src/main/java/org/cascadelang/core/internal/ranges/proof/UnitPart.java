package org.cascadelang.core.internal.ranges.proof;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cascadelang.core.UncertainParameter;
import org.cascadelang.core.internal.ranges.enclosure.Monomial;
import org.cascadelang.core.internal.ranges.enclosure.PolynomialMatrix;

/**
 * The share of one subsystem, or of several with one storage. It is a form in the unit's state, its weighed
 * disturbances, the hold errors of the gains that read it, and its {@link Channel}s, in this order:
 *
 * <pre>2 (supply - dV/dt - decay x'Qx) + the links' supplies - the bounds on the hold errors > 0</pre>
 */
public final class UnitPart implements InequalityPart {
    private final SplitInequality split;
    private final UncertainLoop loop;
    final int index;
    final List<Integer> members;
    private final int states;
    final PortStorage ports;
    private final MatrixVariable storage;
    private final double tolerance;
    final List<HoldError> holds = new ArrayList<>();
    final List<GainTable.Reading> readings = new ArrayList<>();

    /** Each channel with the column through which the plant takes it in. */
    private final Map<Channel, PolynomialMatrix> channels = new LinkedHashMap<>();

    final List<LinkPart> links = new ArrayList<>();
    PolynomialMatrix ownFlow;

    /** @param tolerance the multiple of {@code x'Qx} that is added to the supply */
    UnitPart(SplitInequality split, int index, List<Integer> members, PortStorage ports, double tolerance) {
        this.split = split;
        this.loop = split.loop;
        this.index = index;
        this.members = members;
        this.ports = ports;
        this.tolerance = tolerance;
        states = ports.free().rows();
        storage = new MatrixVariable(ports.free().columns());
        ownFlow = PolynomialMatrix.zeros(states, states);
    }

    /** Returns the number of its variables that are not channels. */
    int baseSize() {
        return states
                + ports.bw().columns()
                + holds.stream().mapToInt(hold -> hold.rows().size()).sum();
    }

    /** Returns the number of its variables. */
    public int size() {
        return baseSize() + channels.size();
    }

    public int states() {
        return states;
    }

    /** Returns the indices of its subsystems. */
    public List<Integer> members() {
        return members;
    }

    /** Returns P, the part of the storage that the ports leave free. */
    public MatrixVariable storage() {
        return storage;
    }

    public List<HoldError> holds() {
        return holds;
    }

    /** Returns the gain blocks that drive it. */
    public List<GainTable.Reading> readings() {
        return readings;
    }

    void receive(Channel channel, PolynomialMatrix effect) {
        channels.merge(channel, effect, PolynomialMatrix::plus);
    }

    List<Channel> channels() {
        return List.copyOf(channels.keySet());
    }

    int columnOf(Channel channel) {
        int position = channels().indexOf(channel);
        if (position < 0) {
            throw new IllegalStateException("a signal is used that no link delivers");
        }
        return baseSize() + position;
    }

    /** Returns the matrix from its variables to one variable of any unit, as far as it sees that. */
    private PolynomialMatrix variable(int unit, int column) {
        return PolynomialMatrix.picking(
                size(), unit == index ? column : columnOf(new Channel(unit, Monomial.ONE, unit, column)));
    }

    /** Returns a matrix on the variables of a unit from {@code first} on, as one on ours. */
    private PolynomialMatrix on(PolynomialMatrix matrix, int unit, int first) {
        PolynomialMatrix sum = PolynomialMatrix.zeros(matrix.rows(), size());
        for (int column : matrix.usedColumns()) {
            sum = sum.plus(matrix.columns(column).times(variable(unit, first + column)));
        }
        return sum;
    }

    /** Returns the matrix from its variables to {@code [m; c]} of a subsystem that it reads. */
    public PolynomialMatrix reading(int subsystem) {
        return on(loop.sensing(subsystem), split.unitOf(subsystem).index, split.offsetOf(subsystem));
    }

    /** Returns the matrix from {@code [u; dc/dt]} of one of its subsystems to the rate of its state. */
    public PolynomialMatrix input(int subsystem) {
        PolynomialMatrix input = loop.input(subsystem);
        return input.placed(states, input.columns(), split.offsetOf(subsystem), 0);
    }

    private PolynomialMatrix plantFlow() {
        PolynomialMatrix flow =
                ownFlow.placed(states, size(), 0, 0).plus(ports.bw().placed(states, size(), 0, states));
        int column = baseSize();
        for (PolynomialMatrix effect : channels.values()) {
            flow = flow.plus(effect.placed(states, size(), 0, column++));
        }
        return flow;
    }

    /** Returns the matrix from its variables to the rate of its state. */
    public PolynomialMatrix flow(GainTable gains) {
        PolynomialMatrix flow = plantFlow();
        for (GainTable.Reading reading : readings) {
            UnitPart source = split.unitOf(reading.from());
            PolynomialMatrix block = gains.block(reading);
            PolynomialMatrix written = on(block, source.index, split.offsetOf(reading.from()));
            for (HoldError hold : source.holds) {
                if (hold.reading().equals(reading)) {
                    written = written.minus(on(hold.picking(block.rows()).transposed(), source.index, hold.column()));
                }
            }
            flow = flow.plus(input(reading.to()).times(written));
        }
        return flow;
    }

    /** Returns the matrix from its state to the signal that is held. */
    public PolynomialMatrix held(HoldError hold, GainTable gains) {
        PolynomialMatrix block = gains.block(hold.reading());
        return hold.picking(block.rows())
                .times(block)
                .placed(
                        hold.rows().size(),
                        states,
                        0,
                        split.offsetOf(hold.reading().from()));
    }

    @Override
    public List<ParametricInequality> inequalities(GainTable gains) {
        PolynomialMatrix x = PolynomialMatrix.slice(size(), 0, states);
        PolynomialMatrix flow = flow(gains);
        // -2 dV/dt - 2 (decay - tolerance) x'Qx = x'Q loss + loss'Q x
        PolynomialMatrix loss =
                x.times(tolerance).minus(x.times(split.claim.decay())).minus(flow);
        List<ParametricInequality.Term> terms = new ArrayList<>();
        terms.add(new ParametricInequality.Term(
                ports.free().inner(x), storage, ports.free().inner(loss)));
        for (HoldError hold : holds) {
            PolynomialMatrix e =
                    PolynomialMatrix.slice(size(), hold.column(), hold.rows().size());
            PolynomialMatrix z = held(hold, gains).times(flow);
            terms.add(ParametricInequality.Term.square(1, e, hold.lambda()));
            terms.add(ParametricInequality.Term.square(-1, z.times(hold.reach()), hold.lambda()));
            hold.upsilon()
                    .ifPresent(upsilon -> terms.add(new ParametricInequality.Term(e, upsilon, z.times(-hold.reach()))));
        }
        links.forEach(link -> terms.add(link.supplyTo(this)));
        PolynomialMatrix constant = ports.supply()
                .placed(size(), size(), 0, 0)
                .plus(x.inner(ports.forced()).times(loss).plusTranspose());
        List<ParametricInequality> all = new ArrayList<>();
        all.add(new ParametricInequality(constant, terms));
        all.add(new ParametricInequality(
                ports.forced(),
                List.of(ParametricInequality.Term.square(1, ports.free().transposed(), storage))));
        ownVariables().stream().skip(1).map(ParametricInequality::positive).forEach(all::add);
        return all;
    }

    @Override
    public List<MatrixVariable> ownVariables() {
        List<MatrixVariable> own = new ArrayList<>(List.of(storage));
        for (HoldError hold : holds) {
            own.add(hold.lambda());
            hold.upsilon().ifPresent(own::add);
        }
        return own;
    }

    private List<PolynomialMatrix> plant() {
        List<PolynomialMatrix> matrices =
                new ArrayList<>(List.of(plantFlow(), ports.supply(), ports.forced(), ports.free()));
        readings.forEach(reading -> matrices.add(loop.input(reading.to())));
        return matrices;
    }

    @Override
    public List<UncertainParameter> parameters() {
        return PolynomialMatrix.parameters(plant());
    }

    /** Returns the functions that a storage is likely to be affine in: each atom, and its powers that occur. */
    public List<Monomial> storageFunctions() {
        return plant().stream()
                .flatMap(matrix -> matrix.monomials().stream())
                .flatMap(monomial -> monomial.factors().stream())
                .map(factor -> Monomial.of(factor.atom(), Math.abs(factor.exponent())))
                .distinct()
                .toList();
    }

    @Override
    public List<String> subsystems() {
        return members.stream().map(i -> loop.subsystem(i).name()).toList();
    }
}
