package org.cascadelang.lang.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import org.cascadelang.lang.ui.tests.harness.Editor;
import org.cascadelang.lang.ui.tests.harness.FreshProject;
import org.cascadelang.lang.ui.tests.harness.Keyboard;
import org.cascadelang.lang.ui.tests.harness.Project;
import org.cascadelang.lang.ui.tests.harness.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FreshProject.class)
class NavigationIT {
    @Test
    void goesToADeclarationByKeyAndByLink() throws Exception {
        Project.write("parts.cascade", SampleTexts.PARTS);
        Editor pair = Editor.on("pair.cascade", SampleTexts.PAIR);
        pair.select("[le|ak 0]");
        await().untilAsserted(
                        () -> assertThat(pair.marked("genericeditor.text")).containsExactly("leak", "leak", "leak"));
        Keyboard.press("F3");
        await().untilAsserted(() -> assertThat(pair.selection()).isEqualTo("param |leak|"));
        Workbench.screenshot("declaration");

        Editor.on("farm.cascade", SampleTexts.FARM).followLink("T|ank(2)");
        Editor parts = Editor.awaitActive("parts.cascade");
        await().untilAsserted(() -> assertThat(parts.selection()).isEqualTo("model |Tank|"));
    }

    @Test
    void theOutlineFollowsTheTextAndLeadsIntoIt() throws Exception {
        Editor editor = Editor.on("pair.cascade", SampleTexts.PAIR);
        Workbench.clickRow("second", 1);
        await().untilAsserted(() -> assertThat(editor.selection()).isEqualTo("subsystem |second|"));

        editor.retype("leak = 0.5||", "\nparam inflow = 2");
        Workbench.clickRow("inflow", 1);
        await().untilAsserted(() -> assertThat(editor.selection()).isEqualTo("param |inflow|"));

        editor.retype("|param inflow = 2|", " ");
        await().untilAsserted(() -> assertThat(Workbench.texts()).noneMatch(row -> row.startsWith("inflow")));
    }

    @Test
    void theQuickOutlineGoesToWhatIsTyped() throws Exception {
        Editor editor = Editor.on("pair.cascade", SampleTexts.PAIR);
        Workbench.awaitText("Cascade: certified");
        Keyboard.press("ctrl+o");
        Workbench.awaitPopUp("second");
        Workbench.awaitDialog("");
        Workbench.screenshot("quick-outline");
        Keyboard.type("sec\n");
        await().untilAsserted(() -> assertThat(editor.selection()).isEqualTo("subsystem |second|"));
    }

    @Test
    void findsAndRenamesAModelAcrossFiles() throws Exception {
        Project.write("farm.cascade", SampleTexts.FARM);
        Editor parts = Editor.on("parts.cascade", SampleTexts.PARTS);

        parts.select("model T|ank");
        Keyboard.press("ctrl+shift+g");
        Workbench.awaitText("farm.cascade:5:  subsystem west = Tank(2)");
        Workbench.screenshot("references");
        Workbench.clickRow("farm.cascade:5", 2);
        Editor farm = Editor.awaitActive("farm.cascade");
        await().untilAsserted(() -> assertThat(farm.selection()).isEqualTo("subsystem west = |Tank|"));
        Workbench.onUi(() -> Workbench.page().closeEditor(farm.part(), false));

        parts.select("model T|ank");
        Keyboard.press("alt+shift+r");
        Workbench.awaitDialog("Rename");
        Keyboard.type("Vessel\n");
        parts.awaitText("model Vessel(rate)");
        Editor renamed = Editor.on(Project.get().getFile("farm.cascade"));
        renamed.awaitText("east = Vessel(1)\nsubsystem west = Vessel(2)");
        Workbench.awaitText("Cascade: certified");

        Keyboard.press("ctrl+z");
        await().untilAsserted(() ->
                assertThat(List.of(renamed.text(), parts.text())).containsExactly(SampleTexts.FARM, SampleTexts.PARTS));
        Workbench.onUi(() -> Workbench.page().showView(Workbench.PROBLEMS));
    }
}
