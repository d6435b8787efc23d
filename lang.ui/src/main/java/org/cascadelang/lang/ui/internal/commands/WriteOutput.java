package org.cascadelang.lang.ui.internal.commands;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.cascadelang.lang.ide.frontend.OutputKind;
import org.cascadelang.lang.ui.internal.SourceFile;
import org.cascadelang.lang.ui.internal.Tasks;
import org.cascadelang.lang.ui.internal.Ui;
import org.cascadelang.lang.ui.internal.WorkspaceRefresh;
import org.cascadelang.lang.ui.internal.live.LiveText;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.jspecify.annotations.Nullable;

/** Writes a simulation, a hand-off or an export. The text after the class in plugin.xml says which. */
public final class WriteOutput extends FileCommand implements IExecutableExtension {
    private String title = "";

    @Override
    public void setInitializationData(IConfigurationElement handler, String property, Object data) {
        title = data.toString();
    }

    @Override
    void run(SourceFile file) {
        kind().ifPresent(kind -> askForFile(kind.beside(file.path())).ifPresent(out -> write(file, kind, out)));
    }

    private Optional<OutputKind> kind() {
        return switch (title) {
            case "Hand Off" ->
                Ui.choose(title, "Who is it for?", "The &Next Owner", "The &Previous Owner")
                        .map(owner -> owner.contains("Next") ? OutputKind.HANDOFF : OutputKind.REPLY);
            case "Export" ->
                Ui.choose(
                                title,
                                "A script builds the plant, the controllers and the closed loop.",
                                "&MATLAB",
                                "&Python")
                        .map(format -> OutputKind.valueOf(format.substring(1).toUpperCase(Locale.ROOT)));
            default -> Optional.of(OutputKind.SIMULATION);
        };
    }

    private Optional<Path> askForFile(Path proposed) {
        InputDialog dialog = new InputDialog(
                Ui.shell(),
                title,
                "File to write, from the folder of the source:",
                String.valueOf(proposed.getFileName()),
                WriteOutput::faultOf);
        if (dialog.open() != Window.OK) {
            return Optional.empty();
        }
        Path out = proposed.resolveSibling(dialog.getValue().strip());
        return Optional.of(out)
                .filter(file -> !Files.exists(file)
                        || Ui.choose(title, file + " exists already.", "&Replace It")
                                .isPresent());
    }

    private static @Nullable String faultOf(String name) {
        try {
            return Path.of(name.strip()).toString().isEmpty() ? "Name a file." : null;
        } catch (InvalidPathException invalid) {
            return invalid.getReason();
        }
    }

    private void write(SourceFile file, OutputKind kind, Path out) {
        Tasks.run(
                title,
                monitor -> {
                    // Only the open text knows which step its design view plots.
                    Optional<LiveText> plotted = file.resource()
                            .filter(resource -> kind == OutputKind.SIMULATION)
                            .flatMap(LiveText::of);
                    String summary = plotted.map(
                                    live -> Tasks.await(() -> live.snapshot().write(kind, out), monitor::isCanceled))
                            .orElseGet(() -> file.withSaved(saved ->
                                    Tasks.await(() -> saved.snapshot().write(kind, out), monitor::isCanceled)));
                    WorkspaceRefresh.of(out);
                    return summary;
                },
                summary -> Ui.inform(title, summary));
    }
}
