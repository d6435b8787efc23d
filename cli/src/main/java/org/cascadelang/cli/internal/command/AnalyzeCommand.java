package org.cascadelang.cli.internal.command;

import org.cascadelang.cli.internal.terminal.Terminal;
import picocli.CommandLine.Command;

@Command(description = "Check, and add the damping, step responses, margins, passivity indices and L2 gain.")
final class AnalyzeCommand extends CheckCommand {
    AnalyzeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    AnalysisDepth depth() {
        return AnalysisDepth.INDICES;
    }
}
