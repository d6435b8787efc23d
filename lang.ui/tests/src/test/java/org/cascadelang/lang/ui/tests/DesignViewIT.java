package org.cascadelang.lang.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import org.cascadelang.lang.ui.tests.harness.DesignPage;
import org.cascadelang.lang.ui.tests.harness.Editor;
import org.cascadelang.lang.ui.tests.harness.FreshProject;
import org.cascadelang.lang.ui.tests.harness.Keyboard;
import org.cascadelang.lang.ui.tests.harness.Menus;
import org.cascadelang.lang.ui.tests.harness.Project;
import org.cascadelang.lang.ui.tests.harness.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FreshProject.class)
class DesignViewIT {
    private static final String VOLTAGE_WEIGHT = "input[aria-label='Cost of Unit: V /']";

    @Test
    void tuneTheMicrogridLockItAndGenerateItsCode() throws Exception {
        Editor editor = microgridFromTheWizard();
        DesignPage page = DesignPage.open();
        page.awaitText("#figures", "cost ratio");
        page.awaitText("#legend", "unit[1].voltage");
        page.awaitCurrent();
        String original = editor.text();

        page.drag(VOLTAGE_WEIGHT, 0.25, () -> {
            page.awaitText("#state", "preview: V /");
            page.awaitText("#legend", "before");
            assertThat(editor.text()).isEqualTo(original);
        });
        await().untilAsserted(() -> assertThat(editor.text()).containsPattern("cost V/0\\.[01]"));

        Keyboard.press("ctrl+z");
        await().untilAsserted(() -> assertThat(editor.text()).isEqualTo(original));
        page.awaitText("label:has(" + VOLTAGE_WEIGHT + ")", "0.5");
        page.awaitCurrent();
        page.drag(VOLTAGE_WEIGHT, 0.4, () -> page.awaitText("#state", "preview: V /"));
        editor.awaitText("cost V/0.3");
        page.awaitText("#figures", "damping");
        editor.save();

        page.click("#node-2");
        await().untilAsserted(() -> assertThat(editor.selection()).contains("subsystem |unit"));
        page.awaitText("#selection", "unit[3]");
        page.awaitCurrent();
        photographInBothThemes(page);

        page.click("#lock");
        Workbench.acknowledge("Lock Gains", "added unit[1]");
        page.awaitText("#roles", "4 locked");
        String locked = Files.readString(Project.path("dc-microgrid.cascade.lock"));

        editor.retype("I/|10|", "20");
        editor.save();
        page.awaitCurrent();
        page.click("#update-lock");
        page.awaitText("#update-summary", "changed unit[1]");
        Workbench.screenshot("lock-update");
        assertThat(Project.path("dc-microgrid.cascade.lock")).hasContent(locked);
        page.click("#update-confirm");
        page.awaitText("#notice", "changed unit[1]");
        assertThat(Files.readString(Project.path("dc-microgrid.cascade.lock"))).isNotEqualTo(locked);

        page.click("[data-command=generate]");
        Workbench.acknowledge("Generate Controllers", "DcMicrogridControllers");
        assertThat(Project.generated()).containsKey("DcMicrogridControllers.java");
    }

    @Test
    void followsTheCursorAndUnsavedDataAndMarksWhatIsOutOfDate() throws Exception {
        Editor table = Editor.on("rate.txt", "3");
        Editor editor = Editor.on(
                "pair.cascade",
                SampleTexts.PAIR.replace("A = 3", "A = load(\"rate.txt\")").replace("Bu = 1", "Bu = 0"));
        DesignPage page = DesignPage.open();
        page.awaitText("#verdict", "impossible");
        editor.select("subsystem sec|ond");
        page.awaitText("#selection", "second: at fault");

        table.retype("||3", "-");
        page.awaitText("#verdict", "certified");

        editor.retype("[le|a|k 0]", "e");
        page.awaitText("#state", "out of date");
        // The plots fade a moment later, so that they do not flicker at each key.
        await().untilAsserted(
                        () -> assertThat(page.read("#plots", "e.className")).contains("stale"));
    }

    private static Editor microgridFromTheWizard() {
        Workbench.selectInExplorer(Project.get());
        Menus.pickInBar("File", "New", "Cascade File...");
        Workbench.choose(Workbench.awaitDialog("New Cascade File"), "dc-microgrid");
        Keyboard.press("Return");
        return Editor.awaitActive("dc-microgrid.cascade");
    }

    private static void photographInBothThemes(DesignPage page) {
        assertThat(page.read("body", "e.className")).doesNotContain("dark");
        assertThat(page.read("main", "e.scrollWidth <= e.clientWidth")).isEqualTo("true");
        Workbench.screenshot("design-light");
        try {
            Workbench.useTheme("dark");
            await().untilAsserted(
                            () -> assertThat(page.read("body", "e.className")).contains("dark"));
            Workbench.screenshot("design-dark");
        } finally {
            Workbench.useTheme("default");
        }
    }
}
