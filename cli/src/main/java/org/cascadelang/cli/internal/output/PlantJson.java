package org.cascadelang.cli.internal.output;

import java.io.IOException;
import java.util.List;
import org.cascadelang.cli.internal.terminal.Output;
import org.cascadelang.core.Cost;
import org.cascadelang.core.Design;
import org.cascadelang.core.Limit;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Readout;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.Verdict;
import org.cascadelang.lang.frontend.evaluation.Evaluation;

/** The line that {@code export} prints for a file. */
public final class PlantJson {
    private final JsonLine json;

    private PlantJson(JsonLine json) {
        this.json = json;
    }

    public static void print(String file, Evaluation evaluation, Output out) throws IOException {
        try (JsonLine json = new JsonLine(out)) {
            if (evaluation.network().isPresent()) {
                new PlantJson(json).network(evaluation.network().get());
            } else {
                json.put("file", file);
                json.put("verdict", Verdict.INVALID.keyword());
            }
            if (!evaluation.problems().isEmpty()) {
                json.putDiagnostics(evaluation.problems());
            }
        }
    }

    private void network(Network network) throws IOException {
        json.put("name", network.name());
        if (!network.design().equals(Design.DEFAULT)) {
            json.putObject("design", network.design(), this::design);
        }
        if (network.upstream().isPresent()) {
            json.put("upstream", network.upstream().get().name());
        }
        if (network.downstream().isPresent()) {
            json.put("downstream", network.downstream().get().name());
        }
        json.putObjects("subsystems", network.subsystems(), this::subsystem);
        json.putObjects("couplings", network.couplings(), term -> json.putTerm(term.to(), term.from(), "H", term.h()));
        json.putRanges(network);
        if (!network.fixedGains().isEmpty()) {
            json.putObjects("gains", network.fixedGains(), term -> json.putTerm(term.to(), term.from(), "K", term.k()));
        }
    }

    private void design(Design design) throws IOException {
        json.put("goal", design.goal().keyword());
        json.put("decay", design.decay());
        json.put("feedback", design.feedback().keyword());
        json.put("strategy", design.strategy().keyword());
        json.putIfPresent("maxGain", design.maxGain());
        json.putIfPresent("period", design.period());
        unlessZero("delay", design.delay());
        unlessZero("linkDelay", design.linkDelay());
        json.putIfPresent("gamma", design.gamma());
        json.put("inputIndex", design.inputIndex());
        json.put("outputIndex", design.outputIndex());
    }

    private void subsystem(Subsystem subsystem) throws IOException {
        json.put("name", subsystem.name());
        json.put("A", subsystem.a());
        unlessEmpty("Bv", subsystem.bv());
        unlessEmpty("Bw", subsystem.bw());
        unlessEmpty("Bu", subsystem.bu());
        unlessEmpty("C", subsystem.c());
        unlessZero("D", subsystem.d());
        unlessZero("x0", subsystem.x0());
        unlessZero("u0", subsystem.u0());
        json.putIfPresent("maxGain", subsystem.maxGain());
        if (subsystem.measured().isPresent()) {
            readout("Cm", "measured", subsystem.measured().get());
        }
        readout("Cr", "regulated", subsystem.regulated());
        if (subsystem.cost().isPresent()) {
            cost(subsystem.cost().get());
        }
        if (!subsystem.limits().stream().allMatch(Limit.NONE::equals)) {
            json.putObjects("limits", subsystem.limits(), this::limit);
        }
        if (!subsystem.signals().equals(Signals.UNNAMED)) {
            json.putObject("signals", subsystem.signals(), this::signals);
        }
    }

    private void readout(String slot, String names, Readout signals) throws IOException {
        unlessEmpty(slot, signals.matrix());
        unlessEmpty(names, signals.names());
    }

    private void cost(Cost cost) throws IOException {
        Matrix absent = Matrix.zeros(0, 0);
        unlessEmpty("Qx", cost.qx().orElse(absent));
        unlessEmpty("Ru", cost.ru().orElse(absent));
        unlessEmpty("Qz", cost.qz().orElse(absent));
    }

    private void limit(Limit limit) throws IOException {
        json.put("min", limit.min());
        json.put("max", limit.max());
    }

    private void signals(Signals signals) throws IOException {
        unlessEmpty("states", signals.states());
        unlessEmpty("inputs", signals.inputs());
        unlessEmpty("disturbances", signals.disturbances());
        unlessEmpty("controls", signals.controls());
        unlessEmpty("outputs", signals.outputs());
    }

    private void unlessEmpty(String key, List<String> names) throws IOException {
        if (!names.isEmpty()) {
            json.put(key, names);
        }
    }

    private void unlessEmpty(String key, Matrix slot) throws IOException {
        if (!slot.isEmpty()) {
            json.put(key, slot);
        }
    }

    private void unlessZero(String key, double setting) throws IOException {
        if (setting != 0) {
            json.put(key, setting);
        }
    }

    private void unlessZero(String key, Matrix slot) throws IOException {
        if (!slot.isZero()) {
            json.put(key, slot);
        }
    }
}
