package org.cascadelang.lang.ui.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;

/** The project in which a test works. */
public final class Project {
    private Project() {}

    public static IProject get() {
        return ResourcesPlugin.getWorkspace().getRoot().getProject("plant");
    }

    public static IFile write(String name, String text) throws IOException, CoreException {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public static IFile write(String name, byte[] bytes) throws IOException, CoreException {
        IFile file = get().getFile(name);
        if (file.exists()) {
            file.setContents(new ByteArrayInputStream(bytes), true, false, null);
        } else {
            file.create(new ByteArrayInputStream(bytes), true, null);
        }
        return file;
    }

    public static Path path(String name) {
        return get().getLocation().toFile().toPath().resolve(name);
    }

    /** Returns the text of each source file under src-gen that the workspace knows of, by its name. */
    public static Map<String, String> generated() throws CoreException, IOException, InterruptedException {
        Job.getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, null);
        List<IResource> files = new ArrayList<>();
        if (get().getFolder("src-gen").exists()) {
            get().getFolder("src-gen").accept(files::add);
        }
        Map<String, String> texts = new TreeMap<>();
        for (IResource file : files) {
            if (file.getType() == IResource.FILE && !file.getName().startsWith(".")) {
                texts.put(
                        file.getName(),
                        Files.readString(file.getLocation().toFile().toPath()));
            }
        }
        return texts;
    }

    /** Returns the messages of the error markers. */
    public static List<String> errors() throws CoreException {
        return errorMarkers()
                .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
                .toList();
    }

    /** Returns the line of each error marker. */
    public static List<Integer> errorLines() throws CoreException {
        return errorMarkers()
                .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0))
                .toList();
    }

    private static Stream<IMarker> errorMarkers() throws CoreException {
        return Arrays.stream(get().findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
                .filter(marker -> marker.getAttribute(IMarker.SEVERITY, -1) == IMarker.SEVERITY_ERROR);
    }

    public static void awaitError(String text) {
        await().untilAsserted(() -> assertThat(errors()).anyMatch(message -> message.contains(text)));
    }

    public static void awaitNoError() {
        await().untilAsserted(() -> assertThat(errors()).isEmpty());
    }

    public static void switchBuilder(String verb) {
        Workbench.selectInExplorer(get());
        Menus.pickInContext("Configure", verb + " Cascade Builder");
        await().until(() -> get().hasNature("org.cascadelang.lang.ui.nature") == verb.equals("Enable"));
    }
}
