package org.cascadelang.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.cascadelang.cli.internal.output.Diagnostics;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.cascadelang.core.Severity;
import org.cascadelang.generator.frontend.StagedFile;
import org.cascadelang.lang.frontend.Formatter;
import org.cascadelang.lang.frontend.source.Encoding;
import org.cascadelang.lang.frontend.source.FileAccess;
import org.cascadelang.lang.frontend.source.SourceText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Lay files out in place. Only white space changes.")
final class FormatCommand implements Callable<Integer> {
    private static final int NOT_FORMATTED = 1;

    private final Terminal terminal;
    private final Diagnostics diagnostics;

    @Mixin
    SourceFiles files = new SourceFiles();

    @Option(names = "--check", description = "Change nothing; name the files that would change, and exit with 1.")
    boolean check;

    /** Layout does not depend on values, but a script may pass the same options to every command. */
    @Option(names = "--set", hidden = true)
    String[] overrides = {};

    FormatCommand(Terminal terminal) {
        this.terminal = terminal;
        this.diagnostics = new Diagnostics(terminal.err());
    }

    @Override
    public Integer call() throws IOException {
        return files.forEach((asGiven, file) -> {
            try {
                return format(file);
            } catch (CommandException refusal) {
                diagnostics.print(Severity.ERROR, refusal.code(), String.valueOf(refusal.getMessage()));
                return ExitStatus.INVALID;
            }
        });
    }

    private int format(Path file) {
        byte[] bytes = read(file);
        String text = Encoding.decode(bytes);
        Formatter.Formatted formatted = Formatter.format(new SourceText(file, text));
        if (!formatted.errors().isEmpty()) {
            diagnostics.print(formatted.errors());
            return ExitStatus.INVALID;
        }
        if (formatted.text().equals(text)) {
            return ExitStatus.DONE;
        }
        if (check) {
            terminal.out().line(file + " is not formatted.");
            return NOT_FORMATTED;
        }
        Encoding encoding = Encoding.of(bytes);
        try {
            if (!Arrays.equals(encoding.encode(text), bytes)) {
                throw new IOException("some of its bytes are not text in " + encoding.charset() + "; save it as UTF-8");
            }
            StagedFile.replace(file, out -> out.write(encoding.encode(formatted.text())));
        } catch (IOException failure) {
            throw CommandException.cannotWrite(file, failure);
        }
        terminal.out().line("Formatted " + file + ".");
        return ExitStatus.DONE;
    }

    private static byte[] read(Path file) {
        try {
            return FileAccess.DISK.read(file);
        } catch (IOException failure) {
            throw new CommandException("cannot-read", "cannot read " + file + ": " + FileAccess.reason(failure));
        }
    }
}
