package org.cascadelang.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.cascadelang.cli.internal.output.Diagnostics;
import org.cascadelang.cli.internal.output.FileOutcome;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.cascadelang.core.Result;
import org.cascadelang.core.Severity;
import org.cascadelang.lang.frontend.deploy.OwnerMessage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Print, as JSON, what the next owner needs in order to append to the last subsystem.")
final class HandoffCommand extends SingleFileCommand {
    @Option(names = "--reply", description = "Print what the previous owner, the upstream, needs back.")
    boolean reply;

    @Option(names = "--out", paramLabel = "F.json", description = "Write to this file instead of standard output.")
    @Nullable
    Path out;

    HandoffCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        FileOutcome outcome = solve(request(), AnalysisDepth.CERTIFICATE);
        new Diagnostics(terminal.err()).print(outcome.validation().problems());
        if (outcome.certified().isEmpty()) {
            return ExitStatus.of(outcome);
        }
        String text = text(outcome.certified().get());
        if (out == null) {
            terminal.out().print(text);
        } else {
            writeOut(out, outcome.validation().evaluation(), stream -> stream.write(text.getBytes(UTF_8)));
            terminal.out().line("Wrote " + out + ".");
        }
        return ExitStatus.DONE;
    }

    private String text(Result result) {
        try {
            OwnerMessage message =
                    reply ? OwnerMessage.reply(result, howToLock()) : OwnerMessage.handoff(result, howToLock());
            String code = reply ? OwnerMessage.NEEDS_LOCK : OwnerMessage.PERIOD_NOT_HANDED_OFF;
            message.warning()
                    .ifPresent(warning -> new Diagnostics(terminal.err()).print(Severity.WARNING, code, warning));
            return message.text();
        } catch (OwnerMessage.RefusedException refused) {
            throw CommandException.because(refused.code(), refused);
        }
    }

    private String howToLock() {
        return "Run `cascade lock " + file + "`";
    }
}
