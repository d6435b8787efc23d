package org.cascadelang.lang.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.cascadelang.lang.ui.tests.harness.Editor;
import org.cascadelang.lang.ui.tests.harness.FreshProject;
import org.cascadelang.lang.ui.tests.harness.Keyboard;
import org.cascadelang.lang.ui.tests.harness.Menus;
import org.cascadelang.lang.ui.tests.harness.Project;
import org.cascadelang.lang.ui.tests.harness.RecordingBrowser;
import org.cascadelang.lang.ui.tests.harness.Workbench;
import org.eclipse.core.resources.IFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FreshProject.class)
class CommandsIT {
    @Test
    void generatesFromTheExplorerAndRefusesFromTheEditorWithoutACertificate() throws Exception {
        IFile file = Project.write("pair.cascade", SampleTexts.PAIR);
        Workbench.selectInExplorer(file);
        Menus.pickInContext("Generate Controllers");
        Workbench.awaitDialog("Generate Controllers");
        Workbench.awaitPopUp("SecondController");
        Workbench.screenshot("generate");
        Keyboard.press("Return");
        Workbench.awaitNoPopUp();
        Map<String, String> certified = Project.generated();
        assertThat(certified).containsOnlyKeys("PairControllers.java", "SecondController.java");

        Editor.on(file).retype("Bu = |1|", "0");
        Menus.pickInContext("Generate Controllers");
        Workbench.awaitDialog("Save Resource");
        Keyboard.press("Return");
        Workbench.awaitPopUp("Nothing was generated");
        assertThat(Project.generated()).isEqualTo(certified);
    }

    @Test
    void simulatesHandsOffAndExports() throws Exception {
        Editor.on("pair.cascade", SampleTexts.PAIR);
        Workbench.awaitText("Cascade: certified");

        Menus.pickInContext("Cascade", "Simulate...");
        acceptTheFile("Simulate", "pair.csv");
        assertThat(Project.path("pair.csv")).content().contains("second");

        Menus.pickInContext("Cascade", "Lock Gains");
        Workbench.acknowledge("Lock Gains", "added first and second");
        Menus.pickInContext("Cascade", "Hand Off...");
        acceptTheFirstChoice("Hand Off", "Who is it for?");
        acceptTheFile("Hand Off", "pair.handoff.json");
        assertThat(Project.path("pair.handoff.json")).content().contains("\"second\"");

        Menus.pickInContext("Cascade", "Export...");
        acceptTheFirstChoice("Export", "A script builds");
        acceptTheFile("Export", "pair_model.m");
        assertThat(Project.path("pair_model.m")).content().contains("ss(");
    }

    private static void acceptTheFirstChoice(String title, String question) {
        Workbench.awaitPopUp(question);
        Workbench.awaitDialog(title);
        Keyboard.press("Return");
    }

    private static void acceptTheFile(String title, String name) {
        acceptTheFirstChoice(title, "File to write");
        Workbench.acknowledge(title, "Wrote " + name);
    }

    @Test
    void theControllersOfAnotherFileAreReplacedOnlyIfTheUserAgrees() throws Exception {
        Workbench.selectInExplorer(Project.write("pair.cascade", SampleTexts.PAIR));
        Menus.pickInContext("Generate Controllers");
        Workbench.acknowledge("Generate Controllers", "SecondController");
        Map<String, String> first = Project.generated();

        Workbench.selectInExplorer(Project.write("copy.cascade", SampleTexts.PAIR.replace("A = 3", "A = 30")));
        Menus.pickInContext("Generate Controllers");
        Workbench.awaitPopUp("pair.cascade");
        assertThat(Project.generated()).isEqualTo(first);
        acceptTheFirstChoice("Generate Controllers", "pair.cascade");
        Workbench.acknowledge("Generate Controllers", "SecondController");
        assertThat(Project.generated()).isNotEqualTo(first);
    }

    @Test
    void opensTheReportInTheBrowser() throws Exception {
        RecordingBrowser.OPENED.clear();
        Editor.on("pair.cascade", SampleTexts.PAIR);
        Workbench.awaitText("Cascade: certified");
        Menus.pickInContext("Open Report");
        await().until(() -> !RecordingBrowser.OPENED.isEmpty());
        assertThat(Files.readString(Path.of(RecordingBrowser.OPENED.get(0).toURI())))
                .contains("Pair", "second", "<svg");
    }
}
