package org.cascadelang.lang.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import org.cascadelang.lang.ui.tests.harness.Editor;
import org.cascadelang.lang.ui.tests.harness.FreshProject;
import org.cascadelang.lang.ui.tests.harness.Keyboard;
import org.cascadelang.lang.ui.tests.harness.Menus;
import org.cascadelang.lang.ui.tests.harness.Project;
import org.cascadelang.lang.ui.tests.harness.Workbench;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FreshProject.class)
class WizardsIT {
    @Test
    void aNewProjectGeneratesIntoASourceFolderAndABlankFileTakesItsName() throws Exception {
        Project.get().delete(true, true, null);
        Menus.pickInBar("File", "New", "Cascade Project...");
        Workbench.awaitDialog("New Cascade Project");
        Keyboard.type("plant\n");
        Workbench.awaitNoPopUp();
        assertThat(Project.path(".classpath")).content().contains("kind=\"src\" path=\"src-gen\"");

        Workbench.selectInExplorer(Project.get());
        Menus.pickInBar("File", "New", "Cascade File...");
        Workbench.choose(Workbench.awaitDialog("New Cascade File"), "blank");
        Keyboard.press("ctrl+a");
        Keyboard.type("water-works\n");
        Editor editor = Editor.awaitActive("water-works.cascade");
        assertThat(editor.text()).isEqualTo("cascade WaterWorks\n\n");

        editor.retype("\n\n||", "subsystem tank { A = 1  Bw = 1  Bu = 1  C = 1 }");
        editor.save();
        await().until(() -> Project.generated().containsKey("WaterWorksControllers.java"));
    }

    @Test
    void aProjectChoosesItsFolderPrefixAndTarget() throws Exception {
        Project.write("pair.cascade", SampleTexts.PAIR);
        Project.switchBuilder("Enable");
        Workbench.display()
                .asyncExec(() -> PreferencesUtil.createPropertyDialogOn(
                                Workbench.window().getShell(),
                                Project.get(),
                                "org.cascadelang.lang.ui.properties",
                                null,
                                null)
                        .open());
        Workbench.awaitDialog("Properties for plant");
        Keyboard.press("alt+f", "ctrl+a");
        Keyboard.type("firmware\tduo\t");
        Keyboard.press("Right", "space");
        Workbench.screenshot("properties");
        Keyboard.press("Return");

        await().untilAsserted(() ->
                assertThat(Project.path("firmware/duo_controllers.h")).exists());
    }
}
