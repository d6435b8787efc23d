package org.cascadelang.lang.internal.eval;

import java.util.Optional;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Reply;
import org.cascadelang.core.Severity;
import org.cascadelang.core.Subsystem;
import org.cascadelang.lang.cascade.Call;
import org.cascadelang.lang.cascade.Neighbour;
import org.cascadelang.lang.frontend.source.Encoding;
import org.cascadelang.lang.frontend.source.Fix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.vocabulary.Builtin;
import org.cascadelang.lang.internal.compute.Environment;
import org.cascadelang.lang.internal.compute.Operand;
import org.cascadelang.lang.internal.deploy.DeployFileException;
import org.cascadelang.lang.internal.deploy.HandoffFile;
import org.cascadelang.lang.internal.deploy.ReplyFile;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.StatementException;
import org.jspecify.annotations.Nullable;

/** The other owners' subsystems: at most one {@code upstream} and one {@code downstream}. */
final class ForeignSubsystems {
    private record Read<T>(T node, Location place) {}

    private final EvaluationContext context;
    private final SubsystemTable nodes;
    private @Nullable Read<Handoff> upstream;
    private @Nullable Read<Reply> downstream;

    ForeignSubsystems(EvaluationContext context, SubsystemTable nodes) {
        this.context = context;
        this.nodes = nodes;
    }

    Optional<Handoff> upstream() {
        return Optional.ofNullable(upstream).map(Read::node);
    }

    void add(Neighbour line, Environment frame) {
        boolean isFirst = nodes.isEmpty();
        String name = context.expressions().label(line.getName(), line.getIndex(), frame);
        SubsystemTable.Entry entry = nodes.declare(name, line, line.getIndex(), frame);
        Location place = entry.place();
        Read<?> earlier = line.isUpstream() ? upstream : downstream;
        if (earlier != null) {
            throw new StatementException(
                    DuplicateErrors.of(line.isUpstream() ? "the upstream" : "the downstream", place, earlier.place()));
        }
        if (line.isUpstream() && !isFirst) {
            throw ProblemCode.BAD_NEIGHBOUR.failure(
                    place, "an upstream comes first; move this line above your subsystems");
        }
        Node node = read(line, frame);
        if (!node.name().equals(name)) {
            throw new StatementException(ProblemCode.BAD_NEIGHBOUR
                    .error(
                            place,
                            "the file is about " + node.name() + ", not " + name + "; both owners use the same name")
                    .withFix(Fix.changeTo(place, node.name())));
        }
        entry.define(node, null);
        if (node instanceof Handoff handoff) {
            upstream = new Read<>(handoff, place);
        } else {
            downstream = new Read<>((Reply) node, place);
        }
    }

    private Node read(Neighbour line, Environment frame) {
        if (!(line.getSource() instanceof Call call)
                || !call.getFunction().equals(Builtin.LOAD.word())
                || call.getArguments().size() != 1) {
            String file = line.getName() + (line.isUpstream() ? ".handoff.json" : ".reply.json");
            throw ProblemCode.BAD_NEIGHBOUR.failure(
                    frame.place(line.getSource()),
                    "another owner's subsystem comes from a file: load(\"" + file + "\")");
        }
        Operand file = context.evaluate(call.getArguments().get(0).getValue(), frame);
        String name = file.text("a file's name");
        String text = Encoding.decode(context.inputs().read(name, file.place()));
        try {
            return line.isUpstream() ? HandoffFile.parse(text) : ReplyFile.parse(text);
        } catch (DeployFileException flaw) {
            throw new StatementException(
                    Problem.of(Severity.ERROR, flaw.code(), file.place(), name + " " + flaw.getMessage()));
        }
    }

    /** Checks that the reply fits the subsystem that it answers. Whether it is up to date is for the engine to say. */
    void checkReply() {
        if (downstream == null || context.report().hasErrors()) {
            return;
        }
        Reply reply = downstream.node();
        String ours = reply.gain().to();
        Optional<Subsystem> answered = nodes.subsystems().stream()
                .filter(subsystem -> subsystem.name().equals(ours))
                .findFirst();
        if (answered.isEmpty() || !fits(reply, answered.get())) {
            String fault = answered.isEmpty()
                    ? "which is not one of your subsystems"
                    : "whose states, inputs or controls have changed since; send a new hand-off";
            context.report()
                    .add(ProblemCode.BAD_NEIGHBOUR.error(
                            downstream.place(), "the reply answers a hand-off of " + ours + ", " + fault));
        }
    }

    private static boolean fits(Reply reply, Subsystem ours) {
        try {
            Network.builder("link").add(ours).downstream(reply).build();
            return true;
        } catch (IllegalArgumentException misfit) {
            return false;
        }
    }

    void addTo(Network.Builder network) {
        upstream().ifPresent(network::upstream);
        if (downstream != null) {
            network.downstream(downstream.node());
        }
    }
}
