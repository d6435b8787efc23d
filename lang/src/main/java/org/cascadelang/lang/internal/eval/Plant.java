package org.cascadelang.lang.internal.eval;

import java.util.Optional;
import org.cascadelang.core.Network;
import org.cascadelang.lang.cascade.Coupling;
import org.cascadelang.lang.cascade.Design;
import org.cascadelang.lang.cascade.Gain;
import org.cascadelang.lang.cascade.Neighbour;
import org.cascadelang.lang.cascade.Statement;
import org.cascadelang.lang.cascade.Subsystem;
import org.cascadelang.lang.internal.compute.Frame;
import org.cascadelang.lang.internal.compute.Walker;
import org.cascadelang.lang.internal.source.Code;
import org.cascadelang.lang.internal.source.Failure;
import org.cascadelang.lang.internal.source.Report;

/** Runs the statements of the evaluated file, and puts the network together. */
final class Plant implements Walker.Visitor {
    private final Context context;
    private final SourceMap map;
    private final Nodes nodes;
    private final Settings settings;
    private final Neighbours neighbours;
    private final Links links;

    Plant(Context context, SourceMap map) {
        this.context = context;
        this.map = map;
        this.nodes = new Nodes(context.report(), map);
        this.settings = new Settings(context, map);
        this.neighbours = new Neighbours(context, nodes);
        this.links = new Links(context, nodes, map);
    }

    @Override
    public void visit(Statement statement, Frame frame) {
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

    private void declare(Subsystem statement, Frame outer) {
        String name = context.expressions().label(statement.getName(), statement.getIndex(), outer);
        Nodes.Entry entry = nodes.declare(name, statement, statement.getIndex(), outer);
        Frame frame = outer.making(name);
        Body body = new Body(context, entry.place());
        try {
            if (statement.getInstance() != null) {
                body.read(Instances.enter(statement.getInstance(), name, frame, context));
            }
            if (statement.getBody() != null) {
                body.read(frame.enter(statement.getBody()));
            }
        } catch (Failure failure) {
            context.report().add(failure, frame.occasion());
            return;
        }
        body.build(name).ifPresent(subsystem -> entry.define(subsystem, body.origin()));
    }

    /** Returns the network, unless there is an error. */
    Optional<Network> build(String name, boolean isLibrary) {
        Report report = context.report();
        links.finish();
        neighbours.checkReply();
        Network.Builder network = Network.builder(name).design(settings.design(neighbours.upstream()));
        if (!report.hasErrors() && nodes.subsystems().isEmpty()) {
            report.add(
                    Code.NO_SUBSYSTEM.error(
                            map.header(),
                            isLibrary
                                    ? "the file has no subsystem; declare one, as in: subsystem s { A = -1 }"
                                    : "no subsystem of your own is made: look for an empty range or a branch that is not taken"));
        }
        if (report.hasErrors()) {
            return Optional.empty();
        }
        nodes.subsystems().forEach(network::add);
        neighbours.addTo(network);
        links.addTo(network);
        return Optional.of(network.build());
    }
}
