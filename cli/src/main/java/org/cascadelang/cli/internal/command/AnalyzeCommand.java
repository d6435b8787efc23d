package org.cascadelang.cli.internal.command;

import org.cascadelang.cli.internal.terminal.Terminal;
import picocli.CommandLine.Command;

@Command(description = "Check, and add the passivity indices and the L2 gain of the closed loop.")
final class AnalyzeCommand extends CheckCommand {
    AnalyzeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    AnalysisDepth depth() {
        return AnalysisDepth.INDICES;
    }
}
