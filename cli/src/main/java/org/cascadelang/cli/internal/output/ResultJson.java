package org.cascadelang.cli.internal.output;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.cascadelang.cli.internal.terminal.Output;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Node;
import org.cascadelang.core.Result;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Stage;
import org.cascadelang.core.analysis.Index;
import org.cascadelang.core.analysis.Indices;
import org.cascadelang.core.analysis.PeriodLimit;
import org.cascadelang.generator.frontend.ControllerSignals;

/** The line that {@code check} and {@code analyze} print for a file. */
public final class ResultJson {
    private final JsonLine json;

    private ResultJson(JsonLine json) {
        this.json = json;
    }

    public static void print(FileOutcome outcome, boolean withIndices, Output out) throws IOException {
        try (JsonLine json = new JsonLine(out)) {
            new ResultJson(json).outcome(outcome, withIndices);
        }
    }

    private void outcome(FileOutcome outcome, boolean withIndices) throws IOException {
        json.put("file", outcome.file());
        Optional<Result> result = outcome.validation().result();
        if (result.isPresent()) {
            json.put("name", result.get().network().name());
            json.put("goal", result.get().network().design().goal().keyword());
        }
        json.put("verdict", outcome.validation().verdict().keyword());
        if (result.isPresent()) {
            result(result.get());
        }
        LoopStudy study = outcome.study();
        if (study.period().isPresent()) {
            limit(study.period().get());
        }
        new FigureJson(json).put(study);
        if (withIndices) {
            indices(study.indices());
        }
        json.putDiagnostics(outcome.validation().problems());
    }

    private void result(Result result) throws IOException {
        json.putObjects("subsystems", result.stages(), stage -> stage(stage, result));
        json.putObjects("gains", result.gains(), gain -> json.putTerm(gain.to(), gain.from(), "K", gain.k()));
        if (hasControllerStates(result) && result.network().design().period().isPresent()) {
            json.putObjects(
                    "sampledGains", result.sampledGains(), gain -> json.putTerm(gain.to(), gain.from(), "K", gain.k()));
        }
        json.putRanges(result.network());
        if (result.breakingValues().isPresent()) {
            json.putObjects(
                    "breakingValues",
                    List.copyOf(new TreeMap<>(result.breakingValues().get()).entrySet()),
                    value -> {
                        json.put("name", value.getKey());
                        json.put("value", value.getValue());
                    });
        }
        json.putIfPresent("certifiableFraction", result.certifiableFraction());
        if (!result.crossStorage().isEmpty()) {
            json.putObjects(
                    "crossStorage",
                    result.crossStorage(),
                    block -> json.putTerm(block.to(), block.from(), "Q", block.q()));
        }
        if (result.isCertified()) {
            json.put("decay", result.decay());
            json.putIfPresent("epsilon", result.epsilon());
            json.putIfPresent("gamma", result.gamma());
            if (result.network().hasCost()) {
                json.putOrNull("costRatio", result.costRatio());
            }
        }
    }

    private static boolean hasControllerStates(Result result) {
        return result.stages().stream()
                .anyMatch(stage -> result.controllerStates(stage.name()).size() > 0);
    }

    private void stage(Stage stage, Result result) throws IOException {
        Node node = result.network().node(stage.name());
        Signals signals = node.signals();
        json.put("name", stage.name());
        json.put("step", stage.step().keyword());
        json.put("margin", stage.margin());
        if (!signals.states().isEmpty()) {
            json.put("states", signals.states());
        }
        if (!signals.controls().isEmpty()) {
            json.put("controls", signals.controls());
        }
        ControllerStates states = result.controllerStates(stage.name());
        if (result.isCertified() && !ControllerSignals.isStateFeedback(node, states)) {
            ControllerSignals names = ControllerSignals.of(node, states);
            json.put("measured", names.measured());
            json.put("controllerStates", names.states());
            json.put("setPoints", names.setPoints());
        }
        json.put("Q", stage.q());
        if (stage.m().isPresent()) {
            json.put("M", stage.m().get());
        }
    }

    private void limit(PeriodLimit limit) throws IOException {
        json.putOrNull("maxPeriod", limit.maxPeriod());
        json.put("sampling", limit.describe());
    }

    private void indices(Optional<Indices> indices) throws IOException {
        index("inputIndex", indices.map(Indices::inputIndex));
        index("outputIndex", indices.map(Indices::outputIndex));
        index("l2Gain", indices.map(Indices::l2Gain));
        if (indices.isPresent()) {
            json.put("indicesAreBounds", !indices.get().exact());
        }
    }

    private void index(String key, Optional<Index> index) throws IOException {
        json.putOrNull(key, index.map(Index::value).orElse(OptionalDouble.empty()));
        json.putIfPresent(key + "Frequency", index.map(Index::frequency).orElse(OptionalDouble.empty()));
    }
}
