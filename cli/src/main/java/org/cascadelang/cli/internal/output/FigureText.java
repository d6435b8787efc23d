package org.cascadelang.cli.internal.output;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.cli.internal.terminal.Output;
import org.cascadelang.cli.internal.terminal.Style;
import org.cascadelang.core.Result;
import org.cascadelang.core.analysis.LoopFigures;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.generator.frontend.FigureTable;
import org.cascadelang.generator.frontend.FigureTables;

/** A loop's poles, responses and margins, for people. */
public final class FigureText {
    private static final int MOST_ROWS = 30;

    private final Output out;
    private final boolean inFull;

    FigureText(Output out, boolean inFull) {
        this.out = out;
        this.inFull = inFull;
    }

    static String decay(Pole slowest, Result result) {
        boolean isSampled = result.network().design().period().isPresent()
                && !result.gains().isEmpty();
        return "The slowest pole" + (isSampled ? " of the sampled loop" : "") + " is " + FigureTables.pole(slowest)
                + (slowest.real() < 0
                        ? ", so the network decays at the rate " + Wording.number(-slowest.real()) + "."
                        : ", so some motion does not die out.");
    }

    void print(LoopFigures figures) {
        out.line("The least damping ratio is " + FigureTables.damping(figures.leastDamped()) + ", at "
                + FigureTables.pole(figures.leastDamped()) + ".");
        print(FigureTables.steps(figures));
        print(FigureTables.margins(figures));
        if (!figures.isComplete()) {
            out.line("  The network is large, so these are some ports and actuators, spread along it.");
        }
    }

    private void print(FigureTable table) {
        if (!table.rows().isEmpty()) {
            out.line("");
            int shown = inFull
                    ? table.rows().size()
                    : Math.min(MOST_ROWS, table.rows().size());
            print(out, new FigureTable(table.heads(), table.rows().subList(0, shown)));
            if (shown < table.rows().size()) {
                out.line("  ... (" + (table.rows().size() - shown) + " more, which --all lists)");
            }
        }
    }

    public static void print(Output out, FigureTable table) {
        List<List<String>> rows =
                Stream.concat(Stream.of(table.heads()), table.rows().stream()).toList();
        int[] widths = IntStream.range(0, table.heads().size())
                .map(column -> rows.stream()
                        .mapToInt(row -> TerminalText.width(row.get(column)))
                        .max()
                        .orElse(0))
                .toArray();
        for (int i = 0; i < rows.size(); i++) {
            List<String> row = rows.get(i);
            String line = IntStream.range(0, widths.length)
                    .mapToObj(column -> TerminalText.padded(TerminalText.printable(row.get(column)), widths[column]))
                    .collect(Collectors.joining("   ", "  ", ""))
                    .stripTrailing();
            out.line(i == 0 ? out.styled(Style.BOLD, line) : line);
        }
    }
}
