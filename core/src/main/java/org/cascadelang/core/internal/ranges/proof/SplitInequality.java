package org.cascadelang.core.internal.ranges.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.problem.PassivityTolerance;
import org.cascadelang.core.internal.ranges.enclosure.Monomial;
import org.cascadelang.core.internal.ranges.enclosure.PolynomialMatrix;

/**
 * A claim about a network, split into a part for each unit and one for each link. The supplies of the links cancel in
 * their sum, which is the network's inequality. So if every part holds for all values of its own few parameters, the
 * claim holds for all values of all of them, and the work is linear in the network.
 */
public final class SplitInequality {
    /** Stays within the stated tolerance where another program's eigenvalues differ from ours. */
    private static final double TOLERANCE = 0.9 * PassivityTolerance.TOLERANCE;

    final UncertainLoop loop;
    final RangeClaim claim;
    private final Set<GainTable.Reading> readings;
    private final List<UnitPart> units = new ArrayList<>();
    private final List<LinkPart> links = new ArrayList<>();
    private final int[] unitOf;
    private final int[] offsets;

    private SplitInequality(UncertainLoop loop, RangeClaim claim, ControlLaw law) {
        this.loop = loop;
        this.claim = claim;
        readings = new GainTable(loop, claim, law).readings();
        unitOf = new int[loop.size()];
        offsets = new int[loop.size()];
    }

    /**
     * Splits a claim. Empty if the ports admit no storage for all values.
     *
     * @param law tells which controllers read which subsystems; the gains themselves may change later
     * @param asOne whether all subsystems are one unit, so that the storage may span them
     */
    public static Optional<SplitInequality> of(UncertainLoop loop, RangeClaim claim, ControlLaw law, boolean asOne) {
        SplitInequality split = new SplitInequality(loop, claim, law);
        List<Integer> all = IntStream.range(0, loop.size()).boxed().toList();
        Optional<LeastRates> rates = claim.isTolerant() ? Optional.of(loop.leastRates()) : Optional.empty();
        for (List<Integer> members :
                asOne ? List.of(all) : all.stream().map(List::of).toList()) {
            Optional<PortStorage> ports = split.ports(members);
            if (ports.isEmpty()) {
                return Optional.empty();
            }
            double rate = rates.map(each -> asOne ? each.least() : each.of(members.get(0)))
                    .orElse(0.0);
            split.units.add(new UnitPart(
                    split,
                    split.units.size(),
                    members,
                    ports.get(),
                    Math.min(TOLERANCE * rate, claim.mostTolerance())));
        }
        split.addHolds();
        split.routePlant();
        split.routeGains();
        split.addLinks();
        return Optional.of(split);
    }

    /** Places the members in the next unit, and returns its ports. */
    private Optional<PortStorage> ports(List<Integer> members) {
        int n = 0;
        int p = 0;
        for (int i : members) {
            unitOf[i] = units.size();
            offsets[i] = n;
            n += loop.states(i);
            p += loop.subsystem(i).ports();
        }
        if (claim.supply().isEmpty()) {
            return Optional.of(PortStorage.none(n));
        }
        PolynomialMatrix bw = PolynomialMatrix.zeros(n, p);
        PolynomialMatrix y = PolynomialMatrix.zeros(p, n + p);
        int port = 0;
        for (int i : members) {
            bw = bw.plus(loop.bw(i).placed(n, p, offsets[i], port));
            y = y.plus(loop.c(i).placed(p, n + p, port, offsets[i]))
                    .plus(loop.d(i).placed(p, n + p, port, n + port));
            port += loop.subsystem(i).ports();
        }
        return PortStorage.of(bw, y, claim.supply().get(), loop.expansion);
    }

    private void addHolds() {
        for (GainTable.Reading reading : readings) {
            unitOf(reading.to()).readings.add(reading);
            if (claim.isSampled()) {
                UnitPart source = unitOf(reading.from());
                source.holds.addAll(HoldError.of(loop, reading, source.baseSize()));
            }
        }
    }

    private void routePlant() {
        List<Map<Integer, PolynomialMatrix>> flows = new ArrayList<>();
        for (UnitPart unit : units) {
            Map<Integer, PolynomialMatrix> row = new TreeMap<>();
            for (int i : unit.members) {
                loop.flows(i)
                        .forEach((j, block) -> row.merge(
                                unitOf[j],
                                block.placed(unit.states(), unitOf(j).states(), offsets[i], offsets[j]),
                                PolynomialMatrix::plus));
            }
            flows.add(row);
        }
        units.forEach(unit -> new ChannelRouting(loop, unit, flows).route());
    }

    /** A controller that reads a neighbour needs a channel for each state in its sensors, and for each hold error. */
    private void routeGains() {
        for (GainTable.Reading reading : readings) {
            UnitPart driven = unitOf(reading.to());
            UnitPart source = unitOf(reading.from());
            if (driven != source) {
                IntStream states = Arrays.stream(loop.sensing(reading.from()).usedColumns())
                        .map(column -> offsets[reading.from()] + column);
                IntStream errors = source.holds.stream()
                        .filter(hold -> hold.reading().equals(reading))
                        .flatMapToInt(hold -> IntStream.range(
                                hold.column(), hold.column() + hold.rows().size()));
                IntStream.concat(states, errors)
                        .forEach(column -> driven.receive(
                                new Channel(source.index, Monomial.ONE, source.index, column),
                                PolynomialMatrix.zeros(driven.states(), 1)));
            }
        }
    }

    private void addLinks() {
        Set<List<Integer>> joined = new HashSet<>();
        for (UnitPart unit : units) {
            for (Channel channel : unit.channels()) {
                UnitPart partner = units.get(channel.partner());
                if (joined.add(List.of(Math.min(unit.index, partner.index), Math.max(unit.index, partner.index)))) {
                    LinkPart link = new LinkPart(unit, partner);
                    links.add(link);
                    unit.links.add(link);
                    partner.links.add(link);
                }
            }
        }
    }

    UnitPart unitOf(int subsystem) {
        return units.get(unitOf[subsystem]);
    }

    /** Returns where a subsystem's state begins in that of its unit. */
    public int offsetOf(int subsystem) {
        return offsets[subsystem];
    }

    public RangeClaim claim() {
        return claim;
    }

    /** Returns the units, and then the links. */
    public List<InequalityPart> parts() {
        return Stream.<InequalityPart>concat(units.stream(), links.stream()).toList();
    }

    /** Returns the gains in the form that the parts take. They must read what the first ones read. */
    public GainTable gains(ControlLaw law) {
        GainTable gains = new GainTable(loop, claim, law);
        if (!gains.readings().equals(readings)) {
            throw new IllegalArgumentException("the gains read other subsystems than the inequality provides for");
        }
        return gains;
    }
}
