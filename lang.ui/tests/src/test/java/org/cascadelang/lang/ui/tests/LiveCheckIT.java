package org.cascadelang.lang.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.cascadelang.lang.ui.tests.harness.Workbench.onUi;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.cascadelang.lang.ui.tests.harness.Editor;
import org.cascadelang.lang.ui.tests.harness.FreshProject;
import org.cascadelang.lang.ui.tests.harness.Keyboard;
import org.cascadelang.lang.ui.tests.harness.Project;
import org.cascadelang.lang.ui.tests.harness.Workbench;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;

@ExtendWith(FreshProject.class)
class LiveCheckIT {
    @Test
    void anUnsavedEditOfAnImportReachesItsImporterAndGoesWithItsEditor() throws Exception {
        Editor parts = Editor.on("parts.cascade", SampleTexts.PARTS);
        Editor farm = Editor.on("farm.cascade", SampleTexts.FARM);
        Workbench.awaitText("Cascade: certified");

        parts.retype("Bu = |1|", "0");
        await().until(() -> !farm.marked("error").isEmpty());

        onUi(() -> Workbench.page().closeEditor(parts.part(), false));
        Project.awaitNoError();
    }

    @Test
    void theVerdictGoesWithTheTextThatItWasAbout() throws Exception {
        Editor editor = Editor.on("pair.cascade", SampleTexts.PAIR);
        await().until(() -> editor.showsSomethingAfter("cascade Pai|r"));

        editor.retype("goal = |strictlyPassive|", "st");
        Workbench.awaitText("Cascade: invalid");
        await().until(() -> !editor.showsSomethingAfter("cascade Pai|r"));
    }

    @Test
    void markersMoveWithARenamedFileAndGoWhenItIsClosed() throws Exception {
        Editor editor = Editor.on("pair.cascade", SampleTexts.PAIR.replace("[leak 0]", "[drip 0]"));
        Project.awaitError("drip");

        Project.get()
                .getFile("pair.cascade")
                .move(Project.get().getFile("moved.cascade").getFullPath(), true, null);
        Editor.awaitActive("moved.cascade").retype("[|drip| 0]", "drop");
        await().untilAsserted(() ->
                assertThat(Project.errors()).singleElement().asString().contains("drop"));

        onUi(() -> Workbench.page().closeEditor(editor.part(), false));
        Project.awaitNoError();
    }

    @Test
    void aFileOutsideTheWorkspaceIsCheckedToo(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("parts.cascade"), SampleTexts.PARTS);
        Path file = Files.writeString(folder.resolve("farm.cascade"), SampleTexts.FARM);
        onUi(() -> IDE.openEditorOnFileStore(Workbench.page(), EFS.getStore(file.toUri())));
        Editor editor = Editor.awaitActive("farm.cascade");
        Workbench.awaitText("Cascade: certified");

        editor.retype("T|a|nk(2)", "o");
        await().untilAsserted(() -> assertThat(editor.marked("error")).containsExactly("Tonk"));
        Keyboard.press("ctrl+1");
        Workbench.awaitPopUp("Tank");
        Keyboard.press("Return");
        await().untilAsserted(() -> assertThat(editor.marked("error")).isEmpty());
    }

    @Test
    void aLongSolveIsAJobThatCanBeCancelled() throws Exception {
        Editor editor = Editor.on("long.cascade", SampleTexts.SLOW);
        await().until(LiveCheckIT::solveJob, Optional::isPresent).orElseThrow().cancel();
        Workbench.awaitText("Cascade: not solved");

        editor.retype("n = |20000|", "2");
        Workbench.awaitText("Cascade: certified");
        await().until(() -> solveJob().isEmpty());
    }

    private static Optional<Job> solveJob() {
        return Arrays.stream(Job.getJobManager().find(null))
                .filter(job -> job.getName().equals("Solving long.cascade") && job.getState() == Job.RUNNING)
                .findFirst();
    }

    @Test
    void thePlugInKeepsItsLibrariesToItself() throws Exception {
        Editor.on("pair.cascade", SampleTexts.PAIR);
        Workbench.awaitText("Cascade: certified");
        Workbench.awaitText("second");

        Bundle plugIn = Platform.getBundle("org.cascadelang.lang.ui");
        assertThat(plugIn.getHeaders().get("Export-Package")).isNull();
        assertThat(plugIn.loadClass(org.eclipse.emf.ecore.EPackage.class.getName()))
                .isNotSameAs(org.eclipse.emf.ecore.EPackage.class);
        assertThat(org.eclipse.emf.ecore.EPackage.Registry.INSTANCE.keySet())
                .isNotEmpty()
                .noneMatch(uri -> uri.contains("Xtext") || uri.contains("cascade"));
    }
}
