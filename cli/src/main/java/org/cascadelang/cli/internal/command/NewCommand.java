package org.cascadelang.cli.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.cascadelang.generator.frontend.DeviceNames;
import org.cascadelang.generator.frontend.StagedFile;
import org.cascadelang.lang.ide.frontend.NetworkNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Write a small network to start from.")
final class NewCommand implements Callable<Integer> {
    private static final String EXTENSION = ".cascade";

    private final Terminal terminal;

    @Parameters(paramLabel = "NAME", description = "The file to write, with or without .cascade.")
    Path name = Path.of("");

    NewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        String stem = String.valueOf(name.getFileName()).replaceFirst("\\.cascade$", "");
        Path file = name.resolveSibling(stem + EXTENSION);
        String text = BundledText.text("starter.cascade").replace("cascade Starter", "cascade " + networkName(stem));
        if (DeviceNames.isReserved(stem)) {
            throw CommandException.usage(
                    "Windows allows no file called " + stem + EXTENSION + ". Choose another name.");
        }
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new CommandException("cannot-write", file + " exists already, and is left as it is.");
        }
        try {
            StagedFile.replace(file, text);
        } catch (IOException failure) {
            throw CommandException.cannotWrite(file, failure);
        }
        terminal.out().line("Wrote " + file + ". Try `cascade check " + file + "`.");
        return ExitStatus.DONE;
    }

    private String networkName(String stem) {
        return NetworkNames.ofFile(stem)
                .filter(network -> name.getFileName() != null)
                .orElseThrow(() -> CommandException.usage(
                        "'" + name + "' is no name for a network; use letters, as in `cascade new plant`."));
    }
}
