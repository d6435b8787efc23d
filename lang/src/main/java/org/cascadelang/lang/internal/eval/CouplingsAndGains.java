package org.cascadelang.lang.internal.eval;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.core.Formula;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Reply;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.UncertainEntry;
import org.cascadelang.lang.cascade.Coupling;
import org.cascadelang.lang.cascade.Expression;
import org.cascadelang.lang.cascade.Gain;
import org.cascadelang.lang.cascade.Member;
import org.cascadelang.lang.cascade.Reference;
import org.cascadelang.lang.cascade.Statement;
import org.cascadelang.lang.frontend.source.Fix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.vocabulary.SignalKind;
import org.cascadelang.lang.frontend.vocabulary.Slot;
import org.cascadelang.lang.internal.compute.Environment;
import org.cascadelang.lang.internal.compute.LinearCombination;
import org.cascadelang.lang.internal.compute.Operand;
import org.cascadelang.lang.internal.compute.RangedMatrix;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.Spelling;
import org.cascadelang.lang.internal.source.StatementException;
import org.jspecify.annotations.Nullable;

/** The couplings and the fixed gains. One that names a subsystem declared further down waits for the end of the file. */
final class CouplingsAndGains {
    private record End(String name, Location place) {}

    private record Waiting(Runnable link, Environment frame) {}

    /** The sum of the couplings of one pair. */
    private static final class Sum {
        final RangedMatrix.Sum entries;

        @Nullable
        Location assigned;

        Sum(RangedMatrix.Sum entries) {
            this.entries = entries;
        }
    }

    private final EvaluationContext context;
    private final SubsystemTable nodes;
    private final SourceMapBuilder map;
    private final Map<SubsystemPair, Sum> couplings = new LinkedHashMap<>();
    private final Map<SubsystemPair, StatedMatrix> gains = new LinkedHashMap<>();
    private final List<Waiting> waiting = new ArrayList<>();

    CouplingsAndGains(EvaluationContext context, SubsystemTable nodes, SourceMapBuilder map) {
        this.context = context;
        this.nodes = nodes;
        this.map = map;
    }

    void add(Coupling line, Environment frame) {
        if (line.getTo() instanceof Member input) {
            LinearCombination.Term to =
                    context.evaluate(input, frame).terms().terms().get(0);
            LinearCombination sum = context.evaluate(line.getValue(), frame).terms();
            Location head = frame.namePlace(line).through(frame.place(input));
            boolean ready = nodes.has(to.subsystem());
            for (LinearCombination.Term term : sum.terms()) {
                ready &= nodes.has(term.subsystem());
            }
            run(() -> couple(to, sum, head), ready, frame);
            return;
        }
        End to = end((Reference) line.getTo(), frame);
        End from = end(line.getFrom(), frame);
        StatedMatrix h = given(line, line.getValue(), from, frame);
        run(() -> couple(to, from, h, line.isAdding()), nodes.has(to.name()) && nodes.has(from.name()), frame);
    }

    void add(Gain line, Environment frame) {
        End to = end(line.getTo(), frame);
        End from = end(line.getFrom(), frame);
        StatedMatrix k = given(line, line.getValue(), from, frame);
        run(() -> fix(to, from, k), nodes.has(to.name()) && nodes.has(from.name()), frame);
    }

    /** Makes the links that have waited, and checks what needs all of them. */
    void finish() {
        for (Waiting next : waiting) {
            try {
                next.link().run();
            } catch (StatementException failure) {
                context.report().add(failure, next.frame().occasion());
            }
        }
        if (!context.report().hasErrors()) {
            gains.forEach(this::requireCoupled);
        }
    }

    void addTo(Network.Builder network) {
        couplings.forEach((pair, sum) -> {
            RangedMatrix h = sum.entries.matrix();
            network.couple(pair.to(), pair.from(), h.nominal());
            h.asEntriesOf(pair.to(), UncertainEntry.Of.H, pair.from()).forEach(network::vary);
        });
        gains.forEach((pair, k) -> network.fixGain(pair.to(), pair.from(), k.matrix()));
    }

    /** Once one link waits, all later ones do, which keeps them in the order of the text. */
    private void run(Runnable link, boolean ready, Environment frame) {
        if (ready && waiting.isEmpty()) {
            link.run();
        } else {
            waiting.add(new Waiting(link, frame));
        }
    }

    private End end(Reference reference, Environment frame) {
        return new End(context.expressions().label(reference, frame), frame.place(reference));
    }

    private StatedMatrix given(Statement line, Expression value, End from, Environment frame) {
        Operand operand = context.evaluate(value, frame);
        return new StatedMatrix(
                line instanceof Gain ? RangedMatrix.certain(operand.exact("a gain")) : operand.entries(),
                operand.place(),
                value,
                frame.namePlace(line).through(from.place()),
                frame,
                1);
    }

    private void couple(End to, End from, StatedMatrix h, boolean adds) {
        Node driven = driven(to.name(), to.place());
        Node source = coupled(from.name(), from.place()).node();
        SubsystemPair pair = new SubsystemPair(to.name(), from.name());
        if (!h.fits(driven.inputs(), source.states())) {
            throw misfit("coupling", pair, h, driven.inputs(), "coupling input", source.states(), "state");
        }
        Sum sum = sumOf(pair, driven, source, h.key());
        if (!adds) {
            requireFirst(pair, sum.assigned, h);
            sum.assigned = h.key();
        }
        sum.entries.add(h.entries(), h.place());
    }

    private static void requireFirst(SubsystemPair pair, @Nullable Location earlier, StatedMatrix h) {
        if (earlier != null) {
            Problem twice = DuplicateErrors.of("the coupling " + pair, h.key(), earlier);
            int sign = h.key().file().text().indexOf('=', h.key().end());
            throw new StatementException(twice.withMessage(twice.message() + "; to add to it, write +=")
                    .withFix(Fix.changeTo(h.key().file().at(sign, sign + 1), "+=")));
        }
    }

    private void couple(LinearCombination.Term to, LinearCombination terms, Location head) {
        Node driven = driven(to.subsystem(), to.ownerPlace());
        int row = CouplingSignals.input(driven, to);
        for (LinearCombination.Term term : terms.terms()) {
            SubsystemTable.Entry source = coupled(term.subsystem(), term.ownerPlace());
            Formula[] weights = CouplingSignals.weights(source, term);
            Sum sum = sumOf(new SubsystemPair(to.subsystem(), term.subsystem()), driven, source.node(), head);
            for (int j = 0; j < weights.length; j++) {
                if (!weights[j].is(0)) {
                    sum.entries.add(row, j, term.factor().times(weights[j]), term.place());
                }
            }
        }
    }

    private Sum sumOf(SubsystemPair pair, Node driven, Node source, Location head) {
        Sum sum = couplings.get(pair);
        if (sum == null) {
            if (couplings.size() == InputLimits.COUPLINGS) {
                throw context.report()
                        .halt(ProblemCode.LIMIT.error(head, "the couplings pass the limit of 2 million pairs"));
            }
            context.budget().keep((long) driven.inputs() * source.states(), head);
            sum = new Sum(new RangedMatrix.Sum(driven.inputs(), source.states(), context.budget(), head));
            couplings.put(pair, sum);
            map.addCoupling(pair, head);
        }
        return sum;
    }

    private SubsystemTable.Entry coupled(String name, Location place) {
        SubsystemTable.Entry entry = nodes.find(name, place);
        if (entry.node() instanceof Reply) {
            throw ProblemCode.BAD_NEIGHBOUR.failure(
                    place,
                    name + " is a downstream, which brings its couplings and its gain with it; remove this line");
        }
        return entry;
    }

    private Node driven(String name, Location place) {
        SubsystemTable.Entry entry = coupled(name, place);
        if (entry.node().inputs() == 0) {
            throw new StatementException(lacking(entry, place, Slot.BV, SignalKind.INPUT, "no coupling can drive it"));
        }
        return entry.node();
    }

    private void fix(End to, End from, StatedMatrix k) {
        SubsystemTable.Entry entry = coupled(to.name(), to.place());
        Node source = coupled(from.name(), from.place()).node();
        if (!(entry.node() instanceof Subsystem own)) {
            throw ProblemCode.BAD_GAIN.failure(
                    to.place(),
                    "the controller of " + to.name() + " is its owner's, so its gains cannot be given here");
        }
        if (own.controls() == 0) {
            throw new StatementException(lacking(entry, to.place(), Slot.BU, SignalKind.CONTROL, "it has no gains"));
        }
        SubsystemPair pair = new SubsystemPair(to.name(), from.name());
        if (own.regulated().size() > 0) {
            throw ProblemCode.BAD_GAIN.failure(
                    k.key(),
                    "a 'gain' fixes the whole controller of " + to.name()
                            + ", which leaves no integrator for its set points; remove the 'gain' or the 'regulate', or write your integrator as a state");
        }
        boolean hasSensors = source instanceof Subsystem read && read.measured().isPresent();
        int columns = source instanceof Subsystem read ? read.measurements() : source.states();
        if (!k.fits(own.controls(), columns)) {
            throw misfit("gain", pair, k, own.controls(), "control", columns, hasSensors ? "sensor" : "state");
        }
        StatedMatrix earlier = gains.putIfAbsent(pair, k);
        if (earlier != null) {
            throw new StatementException(DuplicateErrors.of("the gain " + pair, k.key(), earlier.key()));
        }
        map.addGain(pair, k.key());
    }

    private void requireCoupled(SubsystemPair pair, StatedMatrix k) {
        if (!pair.to().equals(pair.from()) && !couplings.containsKey(pair) && !couplings.containsKey(pair.reversed())) {
            String message = "a controller reads only its own state and its neighbours', but " + pair.to() + " and "
                    + pair.from() + " are not coupled; a coupling of zeros makes them neighbours";
            context.report()
                    .add(ProblemCode.BAD_GAIN.error(k.key(), message), k.frame().occasion());
        }
    }

    private static StatementException misfit(
            String kind,
            SubsystemPair pair,
            StatedMatrix given,
            int rows,
            String rowNoun,
            int columns,
            String columnNoun) {
        String reason = pair.to() + " has " + Spelling.count(rows, rowNoun) + " and "
                + (pair.to().equals(pair.from()) ? "" : pair.from() + " has ")
                + Spelling.count(columns, columnNoun);
        return new StatementException(given.misfit("the " + kind + " " + pair, rows, columns, reason));
    }

    private static Problem lacking(
            SubsystemTable.Entry entry, Location place, Slot slot, SignalKind kind, String effect) {
        Optional<SlotLocations> matrices = entry.origin().filter(origin -> !origin.hasEquations());
        String what = matrices.isPresent() ? slot.word() : "'" + kind.word() + "' signal";
        Problem problem = ProblemCode.MISSING_SLOT
                .error(place, entry.node().name() + " has no " + what + ", so " + effect)
                .withRelated(entry.place(), "it is declared here");
        return matrices.map(
                        origin -> problem.withFix(origin.add(slot, entry.node().states(), 1)))
                .orElse(problem);
    }
}
