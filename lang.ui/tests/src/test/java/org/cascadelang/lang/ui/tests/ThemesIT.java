package org.cascadelang.lang.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.cascadelang.lang.ui.tests.harness.Workbench.onUi;

import java.util.List;
import org.cascadelang.lang.ui.tests.harness.Editor;
import org.cascadelang.lang.ui.tests.harness.FreshProject;
import org.cascadelang.lang.ui.tests.harness.Project;
import org.cascadelang.lang.ui.tests.harness.Workbench;
import org.eclipse.swt.graphics.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FreshProject.class)
class ThemesIT {
    private static final String TEXT = """
            // A converter and its load.
            cascade Grid
            import "parts.cascade"

            param capacitance = 0.5

            subsystem source {
                state V
                disturbance injected
                control u
                der(V) = (V + u + injected) / capacitance
                output y = V
            }
            subsystem sink = Tank(sqrt(2)) { maxGain = 50 }
            """;
    private static final List<String> ONE_OF_EACH_COLOUR =
            List.of("// A", "param", "\"parts", "0.5", "source", "Tank", "capacitance", "injected", "maxGain");

    /** What the Web Content Accessibility Guidelines ask of text. */
    private static final double LEAST_CONTRAST = 4.5;

    @Test
    void everyKindOfTokenIsDistinctAndLegibleInBothThemes() throws Exception {
        Project.write("parts.cascade", SampleTexts.PARTS);
        Editor editor = Editor.on("grid.cascade", TEXT);
        Workbench.awaitText("Cascade: certified");
        check(editor, "light", 0.9, 1);
        try {
            Workbench.useTheme("dark");
            check(editor, "dark", 0, 0.1);
        } finally {
            Workbench.useTheme("default");
        }
    }

    private static void check(Editor editor, String theme, double darkest, double lightest) {
        await().untilAsserted(() -> {
            double background =
                    luminance(onUi(() -> editor.viewer().getTextWidget().getBackground()));
            assertThat(background).isBetween(darkest, lightest);
            assertThat(ONE_OF_EACH_COLOUR.stream().map(place -> editor.style(place).foreground))
                    .doesNotContainNull()
                    .doesNotHaveDuplicates()
                    .allSatisfy(colour ->
                            assertThat(contrast(luminance(colour), background)).isGreaterThan(LEAST_CONTRAST));
        });
        editor.hover("s|ource", "P2");
        Workbench.screenshot("theme-" + theme);
        editor.leaveHover();
    }

    private static double contrast(double one, double other) {
        return (Math.max(one, other) + 0.05) / (Math.min(one, other) + 0.05);
    }

    private static double luminance(Color colour) {
        return 0.2126 * linear(colour.getRed())
                + 0.7152 * linear(colour.getGreen())
                + 0.0722 * linear(colour.getBlue());
    }

    private static double linear(int channel) {
        double value = channel / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
