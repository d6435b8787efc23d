package org.cascadelang.lang.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.Map;
import org.cascadelang.lang.ui.tests.harness.Editor;
import org.cascadelang.lang.ui.tests.harness.FreshProject;
import org.cascadelang.lang.ui.tests.harness.Keyboard;
import org.cascadelang.lang.ui.tests.harness.Menus;
import org.cascadelang.lang.ui.tests.harness.Project;
import org.cascadelang.lang.ui.tests.harness.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A first session with the paper's example, from the wizard to the generated classes. */
@ExtendWith(FreshProject.class)
class FourStageIT {
    private static final String ACTUATOR = "s2 { A = 3  Bv = 1  Bw = 1  Bu = ";

    @Test
    void breakTheDesignMendItAndFindTheControllers() throws Exception {
        Editor editor = newFileFromTheWizard();
        Workbench.awaitText("Cascade: certified strictly passive");
        await().untilAsserted(() -> assertThat(editor.linesWithMinings())
                .contains("cascade FourStage", "subsystem s1 {", "subsystem s4 {"));

        editor.retype(ACTUATOR + "|1|", "0");
        await().untilAsserted(() -> assertThat(editor.marked("error")).contains("s2"));
        assertThat(Workbench.onUi(editor.part()::isDirty)).isTrue();
        Project.awaitError("s2");
        Workbench.expandProblems();
        editor.hover("subsystem s|2", "error[");
        Workbench.screenshot("infeasible");
        editor.leaveHover();

        Project.switchBuilder("Enable");
        Map<String, String> original =
                await().until(Project::generated, classes -> classes.containsKey("FourStageControllers.java"));
        editor.save();
        Workbench.awaitText("Cascade: impossible");
        assertThat(Project.generated()).isEqualTo(original);

        editor.retype(ACTUATOR + "|0|", "2");
        await().untilAsserted(() -> assertThat(editor.marked("error")).isEmpty());
        editor.save();
        Project.awaitNoError();
        assertThat(Project.generated().get("S2Controller.java"))
                .contains("class S2Controller")
                .isNotEqualTo(original.get("S2Controller.java"));

        Workbench.selectInExplorer(Project.get().getFile("src-gen/fourstage/S2Controller.java"));
        editor.select("|subsystem s4");
        editor.hover("subsystem s|4", "messenger");
        Workbench.screenshot("eclipse");
    }

    private static Editor newFileFromTheWizard() {
        Workbench.selectInExplorer(Project.get());
        Menus.pickInBar("File", "New", "Cascade File...");
        Workbench.awaitDialog("New Cascade File");
        Workbench.screenshot("wizard");
        Keyboard.press("Return");
        return Editor.awaitActive("four-stage.cascade");
    }
}
