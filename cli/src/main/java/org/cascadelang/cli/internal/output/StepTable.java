package org.cascadelang.cli.internal.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cascadelang.cli.internal.terminal.Output;
import org.cascadelang.cli.internal.terminal.Style;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Result;
import org.cascadelang.core.Severity;
import org.cascadelang.core.Stage;
import org.cascadelang.core.Step;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.frontend.GainSizes;
import org.cascadelang.core.frontend.Wording;

/** Each subsystem's step, margin and control law. Of a large network it shows the ends and what stands out. */
final class StepTable {
    private static final int MOST_IN_FULL = 30;
    private static final int AT_EACH_END = 4;
    private static final int MOST_CULPRITS = 10;

    private record Row(String name, String step, String margin, String law) {
        static Row remark(String text) {
            return new Row("...", "", "", text);
        }
    }

    private final Result result;
    private final boolean inFull;
    private final ControlLaws laws;
    private final Set<String> culprits;
    private final Optional<Stage> tightest;
    private final Optional<Gain> largest;

    StepTable(Result result, boolean inFull) {
        this.result = result;
        this.inFull = inFull;
        laws = new ControlLaws(result);
        culprits = result.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .flatMap(finding -> finding.subsystems().stream())
                .collect(Collectors.toSet());
        tightest = result.stages().stream().min(Comparator.comparingDouble(Stage::margin));
        largest = result.gains().stream().max(Comparator.comparingDouble(gain -> GainSizes.of(result, gain)));
    }

    void print(Output out) {
        List<Row> rows = rows();
        Row header = rows.get(0);
        int name = widest(rows, Row::name);
        int step = widest(rows, Row::step);
        int margin = widest(rows, Row::margin);
        StringBuilder table = new StringBuilder();
        for (Row row : rows) {
            String line = ("  " + TerminalText.padded(row.name(), name) + "  " + TerminalText.padded(row.step(), step)
                            + "  " + " ".repeat(margin - row.margin().length()) + row.margin() + "  " + row.law())
                    .stripTrailing();
            if (row.equals(header) || culprits.contains(row.name())) {
                line = out.styled(row.equals(header) ? Style.BOLD : Style.RED, line);
            }
            table.append(line).append('\n');
        }
        out.line(table.toString());
        legend().forEach(line -> out.line("  " + out.styled(Style.FAINT, line)));
        out.line("");
    }

    private static int widest(List<Row> rows, Function<Row, String> column) {
        return rows.stream().map(column).mapToInt(TerminalText::width).max().orElse(0);
    }

    private List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        rows.add(new Row("subsystem", "step", "margin", result.isCertified() ? "control law" : ""));
        result.network()
                .upstream()
                .filter(upstream -> laws.hasGains(upstream.name()))
                .ifPresent(upstream -> addLaw(upstream.name(), "upstream", "", rows));
        List<Subsystem> subsystems = result.network().subsystems();
        Set<String> notable = notable();
        int hidden = 0;
        for (int i = 0; i < subsystems.size(); i++) {
            String name = subsystems.get(i).name();
            boolean atAnEnd = i < AT_EACH_END || i >= subsystems.size() - AT_EACH_END;
            if (isAbridged() && !atAnEnd && !notable.contains(name)) {
                hidden++;
                continue;
            }
            if (hidden > 0) {
                rows.add(Row.remark("(" + hidden + " more)"));
                hidden = 0;
            }
            addSubsystem(name, rows);
        }
        return rows;
    }

    private boolean isAbridged() {
        return !inFull && result.network().subsystems().size() > MOST_IN_FULL;
    }

    private Set<String> notable() {
        Set<String> names = new HashSet<>();
        tightest.ifPresent(stage -> names.add(stage.name()));
        largest.ifPresent(gain -> names.add(gain.to()));
        culprits.stream()
                .sorted(Comparator.comparingInt(result.network()::indexOf).reversed())
                .limit(MOST_CULPRITS)
                .forEach(names::add);
        return names;
    }

    private void addSubsystem(String name, List<Row> rows) {
        Optional<Stage> stage = result.stage(name);
        String step = stage.map(solved -> solved.step().keyword()).orElse("-");
        String margin = stage.map(solved -> Wording.number(solved.margin())).orElse("-");
        if (result.isCertified()) {
            addLaw(name, step, margin, rows);
        } else {
            rows.add(new Row(name, step, margin, culprits.contains(name) ? "<- see the error" : ""));
        }
    }

    private void addLaw(String name, String step, String margin, List<Row> rows) {
        List<String> lines = laws.lines(name, inFull);
        rows.add(new Row(name, step, margin, lines.get(0)));
        lines.stream().skip(1).forEach(line -> rows.add(new Row("", "", "", line)));
    }

    private List<String> legend() {
        Map<Step, Long> counts = result.stages().stream()
                .collect(Collectors.groupingBy(Stage::step, () -> new EnumMap<>(Step.class), Collectors.counting()));
        List<String> steps = new ArrayList<>();
        counts.forEach((step, count) -> steps.add(step.keyword() + ": " + count + " " + meaning(step) + "."));
        int unsolved = result.network().subsystems().size() - result.stages().size();
        if (unsolved > 0) {
            steps.add(unsolved + " not solved.");
        }
        List<String> lines = new ArrayList<>(List.of(String.join(" ", steps)));
        tightest.ifPresent(stage ->
                lines.add("The margin is a step's reserve for later links, not a decay rate; the least is "
                        + Wording.number(stage.margin()) + ", at " + stage.name() + "."
                        + largest.map(gain -> " The largest gain is " + Wording.number(GainSizes.of(result, gain))
                                        + ", at " + gain.to() + ".")
                                .orElse("")));
        if (isAbridged()) {
            lines.add("`cascade check --all` lists every subsystem.");
        }
        return lines;
    }

    private static String meaning(Step step) {
        return switch (step) {
            case P1 -> "verified without new gains";
            case P2 -> "with designed gains";
            case REPAIR -> "solved together after a step failed";
            case JOINT -> "solved all at once";
            case TUNED -> "with tuned gains";
            case LOCKED -> "with pinned gains";
        };
    }
}
