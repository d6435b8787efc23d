package org.cascadelang.lang.internal.eval;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Cost;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.lang.cascade.Coupling;
import org.cascadelang.lang.cascade.Design;
import org.cascadelang.lang.cascade.Gain;
import org.cascadelang.lang.cascade.Neighbour;
import org.cascadelang.lang.cascade.Statement;
import org.cascadelang.lang.cascade.Subsystem;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.internal.compute.BlockInterpreter;
import org.cascadelang.lang.internal.compute.Environment;
import org.cascadelang.lang.internal.source.Instantiation;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.ProblemCollector;
import org.cascadelang.lang.internal.source.StatementException;

/** Runs the statements of the evaluated file, and puts the network together. */
final class NetworkBuilder implements BlockInterpreter.Visitor {
    private final EvaluationContext context;
    private final SourceMapBuilder map;
    private final SubsystemTable nodes;
    private final DesignSettings settings;
    private final ForeignSubsystems neighbours;
    private final CouplingsAndGains links;

    NetworkBuilder(EvaluationContext context, SourceMapBuilder map) {
        this.context = context;
        this.map = map;
        this.nodes = new SubsystemTable(context.report(), map);
        this.settings = new DesignSettings(context, map);
        this.neighbours = new ForeignSubsystems(context, nodes);
        this.links = new CouplingsAndGains(context, nodes, map);
    }

    @Override
    public void visit(Statement statement, Environment frame) {
        if (statement instanceof Subsystem subsystem) {
            declare(subsystem, frame);
        } else if (statement instanceof Coupling coupling) {
            links.add(coupling, frame);
        } else if (statement instanceof Gain gain) {
            links.add(gain, frame);
        } else if (statement instanceof Design design) {
            settings.read(design, frame);
        } else if (statement instanceof Neighbour neighbour) {
            neighbours.add(neighbour, frame);
        }
    }

    @Override
    public void failed(Statement statement) {
        nodes.doubt(statement);
    }

    private void declare(Subsystem statement, Environment outer) {
        String name = context.expressions().label(statement.getName(), statement.getIndex(), outer);
        SubsystemTable.Entry entry = nodes.declare(name, statement, statement.getIndex(), outer);
        Environment frame = outer.making(name);
        SubsystemBuilder body = new SubsystemBuilder(context, entry.place());
        try {
            if (statement.getInstance() != null) {
                body.read(ModelArguments.enter(statement.getInstance(), name, frame, context));
            }
            if (statement.getBody() != null) {
                body.read(frame.enter(statement.getBody()));
            }
        } catch (StatementException failure) {
            context.report().add(failure, frame.occasion());
            return;
        }
        body.build(name).ifPresent(subsystem -> {
            for (Matrix slot : List.of(
                    subsystem.a(), subsystem.bv(), subsystem.bw(), subsystem.bu(), subsystem.c(), subsystem.d())) {
                context.budget().keep(slot, entry.place());
            }
            entry.define(subsystem, body.origin());
            entry.vary(body.uncertainEntries(name));
        });
    }

    /** Returns the network, unless there is an error. */
    Optional<Network> build(String name, boolean isLibrary) {
        ProblemCollector report = context.report();
        links.finish();
        neighbours.checkReply();
        requireControlWeights();
        Network.Builder network = Network.builder(name).design(settings.design(neighbours.upstream()));
        if (!report.hasErrors() && nodes.subsystems().isEmpty()) {
            report.add(
                    ProblemCode.NO_SUBSYSTEM.error(
                            map.header(),
                            isLibrary
                                    ? "the file has no subsystem; declare one, as in: subsystem s { A = -1 }"
                                    : "no subsystem of your own is made: look for an empty range or a branch that is not taken"));
        }
        if (report.hasErrors()) {
            return Optional.empty();
        }
        nodes.subsystems().forEach(network::add);
        nodes.uncertainEntries().forEach(network::vary);
        neighbours.addTo(network);
        links.addTo(network);
        return Optional.of(network.build());
    }

    /** The cost is that of the whole network, so once there is one, no actuator may be free. */
    private void requireControlWeights() {
        List<org.cascadelang.core.Subsystem> all = nodes.subsystems();
        Optional<String> costed = all.stream()
                .filter(subsystem -> subsystem.cost().isPresent())
                .map(Node::name)
                .findFirst();
        if (costed.isEmpty()) {
            return;
        }
        for (org.cascadelang.core.Subsystem subsystem : all) {
            if (subsystem.controls() > 0 && subsystem.cost().flatMap(Cost::ru).isEmpty()) {
                Location place = map.nameOf(subsystem.name());
                String remedy = subsystem.signals().controls().isEmpty()
                        ? "Ru"
                        : "a term such as " + subsystem.signals().control(0) + "/most, with the most that is tolerable";
                String message = (subsystem.cost().isPresent()
                                ? "the cost must weigh the controls too"
                                : costed.get() + " has a cost, so every actuator needs one")
                        + "; add " + remedy;
                context.report()
                        .add(
                                ProblemCode.BAD_COST.error(place, message),
                                new Instantiation(
                                        subsystem.name(), !place.text().equals(subsystem.name()), ""));
            }
        }
    }
}
