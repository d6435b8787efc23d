package org.cascadelang.generator.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cascadelang.generator.internal.law.MessagePart;
import org.cascadelang.generator.internal.law.NetworkLaw;
import org.cascadelang.generator.internal.law.NodeLayout;
import org.cascadelang.generator.internal.law.SignalGroup;
import org.cascadelang.generator.internal.law.SubsystemLaw;
import org.cascadelang.generator.internal.program.Expr;
import org.cascadelang.generator.internal.program.NamedConstant;

/** What generated code says about itself, in any language. */
final class Descriptions {
    static final String CONTROL =
            "Computes the controls for one sample. It needs no instance, and passes on what is not finite.";

    private static final String SIGN = ", with a plus sign, unlike that of MATLAB's lqr.";
    private static final String WITH_STATES = "[u - u0; c(k+1)] = K [m - m0; c; r - r0]";
    private static final String LETTERS =
            " Here m is what is measured, r the set points, and c the controllers' integrals and estimates.";
    private static final String ABSOLUTE = "All arrays hold absolute values; those with a 0 are the operating point.";
    private static final int MOST_NAMED = 3;

    private Descriptions() {}

    static List<String> of(SubsystemLaw law) {
        return List.of(
                "The controller of subsystem " + law.own().node().name() + ". It needs no other generated code,"
                        + " and a step allocates nothing.",
                "The law is " + (law.isPlain() ? formula(law) + SIGN : WITH_STATES + SIGN + LETTERS),
                law.hasOperatingPoint() ? ABSOLUTE : "The operating point is zero.");
    }

    private static String formula(SubsystemLaw law) {
        boolean offset = law.hasOperatingPoint();
        String terms = law.neighbours().size() > MOST_NAMED
                ? term("j", offset) + ", summed over its own state and its neighbours'"
                : law.blocks().stream()
                        .map(block -> term(block.from().node().name(), offset))
                        .collect(Collectors.joining(" + "));
        return "u = " + (offset ? "u0 + " : "") + terms;
    }

    private static String term(String name, boolean offset) {
        return "K_" + name + (offset ? " (x_" + name + " - x0_" + name + ")" : " x_" + name);
    }

    static List<String> of(NetworkLaw law, Claims claims) {
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add("All controllers of the network " + law.network().name()
                + ", on stacked arrays. A step allocates nothing.");
        paragraphs.add("The law is " + (law.isPlain() ? "u = u0 + K (x - x0)" + SIGN : WITH_STATES + SIGN + LETTERS)
                + " " + ABSOLUTE);
        paragraphs.addAll(claims.paragraphs());
        if (law.laws().stream().anyMatch(SubsystemLaw::isLimited)) {
            paragraphs.add("The certificate holds while no control is at a limit.");
        }
        return paragraphs;
    }

    /** Returns a line for each subsystem, which says where its signals are. */
    static List<String> listing(NetworkLaw law) {
        return law.nodes().stream()
                .map(node -> places(node, law.isPlain() ? "x" : "measured"))
                .toList();
    }

    private static String places(NodeLayout node, String sensorArray) {
        SignalGroup measured = node.group(MessagePart.MEASURED);
        SignalGroup setPoints = node.group(MessagePart.SET_POINT);
        List<String> places = new ArrayList<>();
        addPlace(sensorArray, measured.offset(), measured.names(), places);
        addPlace("set points", setPoints.offset(), setPoints.names(), places);
        addPlace("u", node.uOffset(), node.controlNames(), places);
        return node.node().name() + ": " + String.join("; ", places);
    }

    private static void addPlace(String array, int offset, List<String> names, List<String> places) {
        if (!names.isEmpty()) {
            String last = names.size() > 1 ? ".." + (offset + names.size() - 1) : "";
            places.add(array + "[" + offset + last + "] = " + String.join(", ", names));
        }
    }

    static NamedConstant period(double period) {
        return new NamedConstant(
                "PERIOD", "The sampling period of the design, in the model's unit of time.", new Expr.Real(period));
    }

    static NamedConstant maxPeriod(double period) {
        return new NamedConstant(
                "MAX_PERIOD",
                "The longest sampling period known to be safe, with simultaneous sampling and no delay.",
                new Expr.Real(period));
    }
}
