package org.cascadelang.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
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
            const shown = (selector) => all(selector).filter((element) => box(element).width > 0);
            const edge = document.documentElement.clientWidth;
            all('details').forEach((details) => details.open = all('tr', details).length < 50);
            for (const cell of shown('td, th, .law span, .matrix span, .tiles dd')) {
              if (box(cell).right > edge || cell.scrollWidth > cell.clientWidth + 1) faults.push('clipped: ' + cell.textContent);
            }
            for (const value of all('.tiles dd')) {
              const range = document.createRange();
              range.selectNode(value.firstChild);
              if (range.getClientRects().length > 1) faults.push('wrapped: ' + value.textContent);
            }
            const light = (colour) => colour.match(/[\\d.]+/g).slice(0, 3)
              .map((part) => ((part / 255 + 0.055) / 1.055) ** 2.4)
              .reduce((sum, part, i) => sum + part * [0.2126, 0.7152, 0.0722][i], 0.05);
            const paper = light(getComputedStyle(document.body).backgroundColor);
            const standsOut = (colour) => colour !== 'none' && Math.max(light(colour) / paper, paper / light(colour)) >= 3;
            for (const text of shown('p, td, th, dt, figcaption, code')) {
              if (!standsOut(getComputedStyle(text).color)) faults.push('faint: ' + text.textContent);
            }
            for (const svg of shown('figure > svg')) {
              const fault = (text) => faults.push(svg.ariaLabel + ': ' + text);
              const texts = all('text', svg);
              texts.forEach((text, i) => {
                if (box(text).left < box(svg).left - 3 || box(text).right > box(svg).right + 3) fault('cut ' + text.textContent);
                const scale = Math.hypot(text.getScreenCTM().a, text.getScreenCTM().b);
                if (parseFloat(getComputedStyle(text).fontSize) * scale < 9) fault('tiny ' + text.textContent);
                if (texts.slice(0, i).some((other) => overlap(box(text), box(other)))) fault('covers ' + text.textContent);
              });
              if (!svg.closest('.chart')) continue;
              if (all('.axis', svg).filter((name) => name.textContent).length !== 2) fault('an axis has no name');
              if (all('.tick.x', svg).length < 1 || all('.tick.y', svg).length < 2) fault('too few ticks');
              if (!all('.series', svg).every((path) => standsOut(getComputedStyle(path).stroke))) fault('a curve is faint');
              if (!all('.series', svg).some((path) => path.getBBox().x > 0)) fault('nothing is drawn');
            }
            all('details').forEach((details) => details.open = false);
            document.body.textContent = JSON.stringify({
              faults,
              charts: all('.chart').length,
              isDark: paper < 0.5,
              nodes: shown('#diagram circle:not(.halo)').length,
              height: document.documentElement.scrollHeight,
            });
            </script>
            """;

    private static final String PRICED =
            "cascade Priced\nsubsystem s { A = 1  Bw = 1  Bu = 1  C = 1  Qx = 3  Ru = 1 }\n";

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
                        "Stored against supplied energy",
                        "Step responses and margins",
                        "Margin along the network",
                        "Poles before and after",
                        "u = + K x",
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

    /** With its gain the lag is {@code dx/dt = -6.5 x + w}, and at this period its first sample overshoots. */
    @Test
    void drawsAndMeasuresTheLoopThatRuns() throws IOException {
        String page = page(PlantTexts.LAG + "design { goal = stable  period = 0.15 }", "", 0);
        double firstSample = Math.expm1(3.5 * 0.15) / 3.5;
        assertThat(ChartReading.of(page, "Response, closed loop").peak("s.y1"))
                .isGreaterThanOrEqualTo(0.99 * firstSample);
        assertThat(ChartReading.of(page, "Response, closed loop").peak("s.y1, in continuous time"))
                .isCloseTo(1 / 6.5, withinPercentage(2));
        assertThat(ChartReading.of(page, "Response, closed loop").top()).isLessThan(2 * firstSample);
        assertThat(page)
                .contains("<th scope=\"row\">s.w1</th><td>0.197</td>", "u1 = <span>− 10 <i>x1</i></span>")
                .doesNotContain("Input index", "Output index", "Passivity margin");
    }

    /** The best gain for {@code dx/dt = x + u + w} and the cost {@code 3 x^2 + u^2} is -3. The pulse lasts for 1. */
    @Test
    void drawsTheBestCentralControllerBesideOurs() throws IOException {
        ChartReading response = ChartReading.of(page(PRICED + "gain s <- s = -5", "", 0), "Response, closed loop");
        assertThat(response.peak("s.y1")).isCloseTo(0.25, withinPercentage(2));
        assertThat(response.peak("s.y1, best central controller")).isCloseTo(-Math.expm1(-2) / 2, withinPercentage(1));
    }

    @Test
    void showsASetPointAndTheStatesOfAController() throws IOException {
        String page = page(PlantTexts.TANK, "", 0);
        assertThat(ChartReading.of(page, "Response to a set point").last("tank.T"))
                .isCloseTo(1, within(0.03));
        assertThat(page).contains("integral(T)′ = <span>1 <i>T</i></span> <span>− 1 <i>setPoint(T)</i></span>");
    }

    @Test
    void comparesTwoDesignsOfOnePlant() throws IOException {
        session.write("soft.cascade", PRICED + "gain s <- s = -3");
        session.write("&firm&.cascade", PRICED + "gain s <- s = -5");
        String table = session.run("compare soft.cascade &firm&.cascade --out page.html")
                .expect(0)
                .out();
        assertThat(table.lines().map(line -> line.strip().replaceAll(" {2,}", "|")))
                .contains(
                        "soft.cascade|&firm&.cascade",
                        "slowest pole|-2|-4",
                        "largest peak|0.5|0.25",
                        "least gain margin|above 0.333|above 0.2");
        ChartReading overlay = ChartReading.of(session.read("page.html"), "s.y1 after a disturbance");
        assertThat(overlay.peak("soft.cascade")).isCloseTo(0.5, withinPercentage(2));
        assertThat(overlay.peak("&amp;firm&amp;.cascade")).isCloseTo(0.25, withinPercentage(2));
    }

    @Test
    void comparesNoDifferentPlantsInSilence() throws IOException {
        session.write("priced.cascade", PRICED);
        session.write("lag.cascade", PlantTexts.LAG);
        session.write("tank.cascade", PlantTexts.TANK);
        session.write("stuck.cascade", PRICED + "design { feedback = none }");
        assertThat(session.run("compare priced.cascade lag.cascade").expect(0).err())
                .contains("warning[other-plant]");
        assertThat(session.run("compare priced.cascade tank.cascade").expect(2).err())
                .contains("has s where the other has tank");
        assertThat(session.run("compare priced.cascade stuck.cascade --out page.html")
                        .expect(1)
                        .out())
                .contains("impossible");
        session.run("compare priced.cascade lag.cascade --out priced.cascade").expect(2);
        assertThat(session.read("priced.cascade")).isEqualTo(PRICED);
    }

    static Stream<Arguments> plants() throws IOException {
        return Stream.of(
                arguments(PlantTexts.CHAIN, 4, 0),
                arguments(PlantTexts.CHAIN, 1000, 0),
                arguments(Files.readString(Path.of("../examples/train.cascade")), 8, 0),
                arguments(Files.readString(Path.of("../examples/canal.cascade")), 4, 0),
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
        for (int width : new int[] {1100, 500}) {
            boolean isDark = width == 500;
            JsonObject found = inspect(width, isDark);
            assertThat(found.get("isDark").getAsBoolean()).isEqualTo(isDark);
            assertThat(found.getAsJsonArray("faults")).isEmpty();
            assertThat(found.get("nodes").getAsInt()).isEqualTo(subsystems);
            assertThat(found.get("charts").getAsInt()).isGreaterThanOrEqualTo(status == 0 ? 7 : 3);
            assertThat(found.get("height").getAsInt()).isLessThan(isDark ? 10_000 : 8000);
        }
    }

    private JsonObject inspect(int width, boolean isDark) throws IOException, InterruptedException {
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
        if (isDark) {
            command.add("--force-dark-mode");
        }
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
