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
        IFile file = Project.write("pair.cascade", Plants.PAIR);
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
    void opensTheReportInTheBrowser() throws Exception {
        RecordingBrowser.OPENED.clear();
        Editor.on("pair.cascade", Plants.PAIR);
        Workbench.awaitText("Cascade: certified");
        Menus.pickInContext("Open Report");
        await().until(() -> !RecordingBrowser.OPENED.isEmpty());
        assertThat(Files.readString(Path.of(RecordingBrowser.OPENED.get(0).toURI())))
                .contains("Pair", "second", "<svg");
    }
}
