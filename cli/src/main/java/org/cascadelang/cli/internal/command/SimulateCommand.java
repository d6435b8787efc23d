package org.cascadelang.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import org.cascadelang.cli.internal.output.Diagnostics;
import org.cascadelang.cli.internal.output.FileOutcome;
import org.cascadelang.cli.internal.output.ResultText;
import org.cascadelang.cli.internal.output.TerminalText;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.Severity;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.core.analysis.Simulation;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.lang.frontend.Evaluator;
import org.cascadelang.lang.frontend.ResponseCsv;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Write the response to initial deviations, disturbances or set points as CSV.")
final class SimulateCommand extends SingleFileCommand {
    private static final int LEAST_ROWS = 100;

    @Option(names = "--out", paramLabel = "F.csv", required = true, description = "The table to write.")
    Path out = Path.of("");

    @Option(
            names = "--until",
            paramLabel = "T",
            description = "The last time (default: when the response has settled).")
    @Nullable
    Double until;

    @Mixin
    Scenario scenario = new Scenario();

    @Mixin
    PlantChoice choice = new PlantChoice();

    @Option(
            names = "--period",
            paramLabel = "H",
            description = "Sample the controllers at this period; 0 is continuous (default: the design's period).")
    @Nullable
    Double period;

    @Option(names = "--open-loop", description = "Leave out all feedback. This needs no certificate.")
    boolean openLoop;

    @Option(
            names = "--rows",
            paramLabel = "N",
            description = "About how many rows to write (default: 500; at least 100).")
    @Nullable
    Integer rows;

    @Option(names = "--absolute", description = "Add the operating point to the states, controls and set points.")
    boolean absolute;

    private String extent = "";

    SimulateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        if (rows != null && rows < LEAST_ROWS) {
            throw CommandException.usage("--rows must be at least " + LEAST_ROWS + ".");
        }
        if (until != null && !(until > 0)) {
            throw CommandException.usage("--until takes a time above 0.");
        }
        if (period != null && !(period >= 0)) {
            throw CommandException.usage("--period takes a time above 0, or 0 for continuous control.");
        }
        if (openLoop) {
            Evaluation evaluation = Evaluator.evaluate(request(), Monitor.NONE);
            new Diagnostics(terminal.err()).print(evaluation.problems());
            evaluation
                    .network()
                    .map(choice::plant)
                    .ifPresent(network -> simulate(evaluation, network, Analysis.openLoop(network)));
            return evaluation.network().isPresent() ? ExitStatus.DONE : ExitStatus.INVALID;
        }
        FileOutcome outcome = new FileSolver(terminal, options, choice).solve(request(), AnalysisDepth.CERTIFICATE);
        new ResultText(terminal).printVerdict(outcome);
        outcome.certified()
                .ifPresent(
                        result -> simulate(outcome.validation().evaluation(), result.network(), Analysis.of(result)));
        Optional<Network> broken = outcome.validation()
                .result()
                .filter(result -> choice.isMade() && !result.isCertified() && PlantChoice.hasControllers(result))
                .map(Result::network);
        if (broken.isPresent()) {
            simulate(outcome.validation().evaluation(), broken.get(), Analysis.locked(broken.get()));
        } else if (ExitStatus.of(outcome) == ExitStatus.NOT_CERTIFIED) {
            terminal.out().line("There is no closed loop to simulate; --open-loop shows the plant as it is.");
        }
        return ExitStatus.of(outcome);
    }

    private void simulate(Evaluation evaluation, Network network, Analysis analysis) {
        double sampling = openLoop
                ? 0
                : period != null ? period : network.design().period().orElse(0);
        Simulation simulation = setUp(network, analysis, sampling);
        if (scenario.reads(out)) {
            throw CommandException.usage("--out would overwrite " + out + ", which is an input.");
        }
        writeOut(out, evaluation, stream -> write(simulation, network, stream));
        String loop = openLoop
                ? "the open loop"
                : sampling > 0
                        ? "the loop sampled every " + Wording.number(sampling) + TerminalText.delays(network.design())
                        : "the continuous closed loop";
        terminal.out()
                .line("Wrote " + out + ": " + extent + ", of " + loop + ", in "
                        + (absolute ? "absolute values." : "deviations from the operating point."));
        if (!choice.isMade() && evaluation.network().filter(Network::hasRanges).isPresent()) {
            terminal.out().line("The plant is the nominal one. Choose another with --at.");
        }
        if (scenario.isEmpty()) {
            boolean hasPort = network.subsystems().stream().anyMatch(subsystem -> subsystem.ports() > 0);
            terminal.out()
                    .line(
                            hasPort
                                    ? "It is the response to a unit step on the first port. Choose another with --step or --initial."
                                    : "The first state starts at 1. Choose another start with --initial.");
        }
    }

    private Simulation setUp(Network network, Analysis analysis, double sampling) {
        try {
            Simulation simulation = analysis.simulation();
            scenario.applyTo(simulation, network);
            if (sampling != 0) {
                simulation.sampledEvery(sampling);
            } else {
                simulation.continuous();
            }
            if (until != null) {
                simulation.until(until);
            }
            if (rows != null) {
                simulation.rows(rows);
            }
            return scenario.isEmpty() ? simulation.excited() : simulation;
        } catch (IllegalArgumentException invalid) {
            throw CommandException.because("usage", invalid);
        }
    }

    private void write(Simulation simulation, Network network, OutputStream stream) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        ResponseCsv csv = new ResponseCsv(writer, simulation.columns());
        if (absolute) {
            csv.addOperatingPoint(network);
        }
        try {
            inTime("simulating", monitor -> {
                simulation.run(monitor, csv);
                return csv;
            });
        } catch (ArithmeticException overflow) {
            new Diagnostics(terminal.err()).print(Severity.WARNING, "overflow", String.valueOf(overflow.getMessage()));
        } catch (IllegalArgumentException invalid) {
            throw CommandException.because("usage", invalid);
        }
        writer.flush();
        extent = csv.extent();
    }
}
