package org.cascadelang.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReportTest {
    /** Replaces the page by what is wrong with its layout, and by its counts. */
    private static final String INSPECTION = """
            <script>
            const all = (selector, root = document) => [...root.querySelectorAll(selector)];
            const box = (element) => element.getBoundingClientRect();
            const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom - 3 && b.top < a.bottom - 3;
            const faults = [];
            if (document.documentElement.scrollWidth > innerWidth) faults.push('the page scrolls sideways');
            if (performance.getEntriesByType('resource').length) faults.push('the page loads something');
            for (const svg of all('figure > svg')) {
              const fault = (text) => faults.push(svg.ariaLabel + ': ' + text);
              const texts = all('text', svg);
              texts.forEach((text, i) => {
                if (box(text).left < box(svg).left - 3 || box(text).right > box(svg).right + 3) fault('cut ' + text.textContent);
                if (texts.slice(0, i).some((other) => overlap(box(text), box(other)))) fault('covers ' + text.textContent);
              });
              if (!svg.closest('.chart')) continue;
              if (all('.axis', svg).filter((name) => name.textContent).length !== 2) fault('an axis has no name');
              if (all('.tick.x', svg).length < 1 || all('.tick.y', svg).length < 2) fault('too few ticks');
              if (!all('.series', svg).some((path) => path.getBBox().x > 0)) fault('nothing is drawn');
            }
            document.body.textContent = JSON.stringify({
              faults,
              charts: all('.chart').length,
              nodes: all('#diagram circle:not(.halo)').length,
              height: document.documentElement.scrollHeight,
            });
            </script>
            """;

    private CommandSession session;

    @BeforeEach
    void open(@TempDir Path folder) {
        session = new CommandSession(folder);
    }

    private String page(String source, String options, int status) throws IOException {
        session.write("plant.cascade", source);
        session.run(("report plant.cascade --out page.html " + options).strip()).expect(status);
        return session.read("page.html");
    }

    @Test
    void showsTheDesignOnOneSelfContainedPage() throws IOException {
        String page = page(PlantTexts.CHAIN, "", 0);
        assertThat(page)
                .containsSubsequence(
                        "Certified",
                        "L2 gain",
                        "coloured by step",
                        "Margin along the network",
                        "Poles before and after",
                        "u = + K x",
                        "Stored against supplied energy",
                        "Passivity margin over frequency")
                .doesNotContain("<script", "src=", "href=", "NaN", "Infinity");
        assertThat(page(PlantTexts.CHAIN, "", 0)).isEqualTo(page);
    }

    @Test
    void showsTheCulpritOfAFailure() throws IOException {
        assertThat(page(PlantTexts.IMPOSSIBLE, "", 1))
                .contains("Impossible", "<strong>bad</strong>", "<title>bad: at fault</title>")
                .doesNotContain("good: at fault", "What is proved");
    }

    static Stream<Arguments> plants() throws IOException {
        return Stream.of(
                arguments(PlantTexts.CHAIN, 4, 0),
                arguments(PlantTexts.CHAIN, 1000, 0),
                arguments(Files.readString(Path.of("../examples/train.cascade")), 8, 0),
                arguments(PlantTexts.RING, 9, 0),
                arguments(PlantTexts.TREE, 15, 0),
                arguments(PlantTexts.MESH, 20, 0),
                arguments(PlantTexts.IMPOSSIBLE + "param n = 2", 2, 1));
    }

    @ParameterizedTest(name = "{index}: {1} subsystems")
    @MethodSource("plants")
    @EnabledIfEnvironmentVariable(named = "CHROMIUM", matches = ".+")
    void isLaidOutWellInABrowser(String source, int subsystems, int status) throws Exception {
        String page = page(source, "--set n=" + subsystems, status);
        session.write(
                "inspected.html", page.replace("default-src 'none';", "").replace("</body>", INSPECTION + "</body>"));
        for (int width : new int[] {1280, 500}) {
            JsonObject found = inspect(width);
            assertThat(found.getAsJsonArray("faults")).isEmpty();
            assertThat(found.get("nodes").getAsInt()).isEqualTo(subsystems);
            assertThat(found.get("charts").getAsInt()).isGreaterThanOrEqualTo(status == 0 ? 7 : 3);
            assertThat(found.get("height").getAsInt()).isLessThan(8000);
        }
    }

    private JsonObject inspect(int width) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                System.getenv("CHROMIUM"),
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + session.folder().resolve("profile"),
                "--window-size=" + width + ",900",
                "--dump-dom",
                session.folder().resolve("inspected.html").toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root with its sandbox on.
            command.add("--no-sandbox");
        }
        Process browser = new ProcessBuilder(command)
                .redirectOutput(session.folder().resolve("dom.html").toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            browser.destroy();
        }
        String dom = session.read("dom.html");
        return JsonParser.parseString(dom.substring(dom.indexOf("<body>") + "<body>".length(), dom.indexOf("</body>")))
                .getAsJsonObject();
    }
}
