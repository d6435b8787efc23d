package org.cascadelang.lang.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.cascadelang.lang.ui.tests.harness.Editor;
import org.cascadelang.lang.ui.tests.harness.FreshProject;
import org.cascadelang.lang.ui.tests.harness.Keyboard;
import org.cascadelang.lang.ui.tests.harness.Project;
import org.cascadelang.lang.ui.tests.harness.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FreshProject.class)
class EditingIT {
    @Test
    void indentsCommentsAndFormats() throws Exception {
        Editor editor = Editor.on("pair.cascade", SampleTexts.PAIR);

        editor.select("[leak 0]\n|");
        Keyboard.type("subsystem third {\nA=-1\n}");
        editor.awaitText("subsystem third {\n    A=-1\n}");

        editor.select("|    Bw = 1\n    Bu = 1\n|");
        Keyboard.press("ctrl+slash");
        editor.awaitText("    // Bw = 1\n    // Bu = 1\n    C = 1");
        await().until(() -> !editor.showsSomethingAfter("subsystem first |{"));
        Workbench.screenshot("comment");
        Keyboard.press("ctrl+slash");
        editor.awaitText("    Bw = 1\n    Bu = 1\n    C = 1");

        String unformatted = editor.text();
        Keyboard.press("ctrl+shift+f");
        editor.awaitText("subsystem third {\n    A = -1\n}\n");
        Workbench.screenshot("format");
        Keyboard.press("ctrl+z");
        await().untilAsserted(() -> assertThat(editor.text()).isEqualTo(unformatted));
    }

    @Test
    void bracketsCloseAndAreSteppedOver() throws Exception {
        Editor editor = Editor.on("pair.cascade", SampleTexts.PAIR);
        editor.select("param leak = 0.5|");
        Keyboard.type("\nparam m = diag([1 2");
        editor.awaitText("param m = diag([1 2])\n");
        Keyboard.type("]) * 3");
        editor.awaitText("param m = diag([1 2]) * 3\n");
    }

    @Test
    void aFoldStaysClosedWhileTheTextAboveItChanges() throws Exception {
        Editor editor = Editor.on("pair.cascade", SampleTexts.PAIR);
        await().untilAsserted(() -> assertThat(editor.folds()).isEqualTo(3));

        editor.select("subsystem |second");
        Keyboard.press("ctrl+KP_Subtract");
        await().untilAsserted(() -> assertThat(editor.visibleText()).contains("subsystem second {\n\ncoupling"));

        editor.select("param leak = 0.5|");
        Keyboard.type("\nparam m = [1\n2\n]");
        await().untilAsserted(() -> assertThat(editor.folds()).isEqualTo(4));
        assertThat(editor.visibleText()).contains("subsystem second {\n\ncoupling");
        Workbench.screenshot("folding");
    }

    @Test
    void completesANameAndAWholeStatement() throws Exception {
        Editor editor = Editor.on("pair.cascade", SampleTexts.PAIR);

        editor.retype("goal = |strictlyPassive|", "st");
        Keyboard.press("ctrl+space");
        Workbench.awaitPopUp("strictlyPassive");
        await("the help pane").until(() -> Workbench.popUpSizes().size() == 2);
        assertThat(Workbench.popUpSizes()).allMatch(size -> size.x < 600 && size.y < 384);
        Workbench.screenshot("content-assist");
        Keyboard.type("a");
        await().untilAsserted(() -> assertThat(Workbench.popUpTexts()).noneMatch(row -> row.startsWith("strictly")));
        Keyboard.press("Return");
        editor.awaitText("goal = stable\n");

        editor.retype("[leak 0]\n||", "para");
        Keyboard.press("ctrl+space");
        Workbench.awaitPopUp("param");
        Keyboard.press("Return");
        editor.awaitText("\nparam name");
        Keyboard.type("height\t12");
        editor.awaitText("\nparam height = 12");
    }

    @Test
    void aQuickFixMendsASpelling() throws Exception {
        Editor editor = Editor.on("pair.cascade", SampleTexts.PAIR);
        for (String cursor : List.of("second = le|ek", "coupling| first <- second = leek")) {
            editor.retype("second = le|a|k", "e");
            await().untilAsserted(() -> assertThat(editor.marked("error")).containsExactly("leek"));

            editor.select(cursor);
            Keyboard.press("ctrl+1");
            Workbench.awaitPopUp("leak");
            assertThat(Workbench.popUpTexts())
                    .filteredOn(row -> row.contains("leak"))
                    .hasSize(1);
            Keyboard.press("Return");
            editor.awaitText("second = leak");
            Project.awaitNoError();
        }
    }

    @Test
    void aQuickFixChangesAGoalThatIsOutOfReach() throws Exception {
        Editor editor = Editor.on("position.cascade", """
                cascade Position

                design {
                    goal = strictlyPassive
                }

                subsystem mass {
                    A = [0 1; 0 0]
                    Bw = [0; 1]
                    Bu = [0; 1]
                    C = [1 0]
                }
                """);
        await().until(() -> !editor.marked("error").isEmpty());

        editor.select("|" + editor.marked("error").get(0));
        Keyboard.press("ctrl+1");
        Workbench.awaitPopUp("goal");
        Workbench.screenshot("quick-fix");
        Keyboard.press("Return");
        Workbench.awaitText("Cascade: certified");
        assertThat(editor.text()).doesNotContain("strictlyPassive");
        Project.awaitNoError();
    }

    @Test
    void aFileInAnotherEncodingIsReadRightAndSavedAsUtf8() throws Exception {
        String text =
                SampleTexts.PAIR.replace("Two tanks", "Two tanks of 5 \u00b5l").replace("\n", "\r\n");
        for (String charset : List.of("windows-1252", "x-UTF-16LE-BOM")) {
            String name = charset + ".cascade";
            Editor editor = Editor.on(Project.write(name, text.getBytes(charset)));
            assertThat(editor.text()).isEqualTo(text);

            editor.retype("leak = 0.|5|", "4");
            Workbench.awaitText("Cascade: certified");
            editor.save();
            assertThat(Project.path(name))
                    .hasBinaryContent(text.replace("0.5", "0.4").getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void proposalsOpenUnaskedOnlyAfterADot() throws Exception {
        Editor editor = Editor.on("grid.cascade", """
                cascade Grid
                subsystem bus { state voltage  input line  der(voltage) = line - voltage }
                """);
        Workbench.awaitText("Cascade: certified");

        editor.select("voltage }\n|");
        Keyboard.type("param p = 0.5\nparam q = p\ncoupling bus.line", Duration.ofMillis(60));
        editor.awaitText("\nparam p = 0.5\nparam q = p\ncoupling bus.line");
        Keyboard.type(" += q * bus.");
        Workbench.awaitPopUp("voltage");
        Keyboard.press("Return");
        editor.awaitText("q * bus.voltage");
        Workbench.awaitNoPopUp();

        Keyboard.type("\ncoupling bus.line += 2*bus.");
        Workbench.awaitPopUp("voltage");
        Keyboard.type("voltage\nparam r = 1", Duration.ofMillis(60));
        editor.awaitText("2*bus.voltage\nparam r = 1");
    }

    @Test
    void explainsWhatIsAtTheCursor() throws Exception {
        Editor editor = Editor.on("pair.cascade", SampleTexts.PAIR);
        editor.select("[le|ak 0]");
        Keyboard.press("F2");
        Workbench.awaitPopUp("0.5");
        Workbench.awaitDialog("");
        Workbench.screenshot("explain");
        Keyboard.press("Escape");
        Workbench.awaitNoPopUp();
    }
}
