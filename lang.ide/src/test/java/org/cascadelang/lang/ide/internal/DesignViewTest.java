package org.cascadelang.lang.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cascadelang.lang.ide.frontend.OpenDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignViewTest extends EditorTest {
    private static final String LAG = """
            cascade Lag
            param rate = 2
            subsystem lag { A = -rate  Bw = 1  C = 1 }
            """;
    private static final String TANKS = """
            cascade Tanks
            param rate = 3
            subsystem east { A = rate  Bw = 1  Bu = 1  C = 1 }
            subsystem west { A = 1  Bw = 1  Bu = 1  C = 1 }
            """;

    @Test
    void plotsTheResponseAndThePolesOfEachEdit() throws Exception {
        OpenDocument document = open(LAG);
        RecordingViewHost page = new RecordingViewHost(document);
        assertIsLag(page.next("plots"), 2);

        edited(document, "rate = 2", "rate = 5");
        page.next("pending");
        assertIsLag(page.next("plots"), 5);
    }

    @Test
    void aRegulatedSignalIsShownFollowingItsSetPoint() throws Exception {
        RecordingViewHost page = new RecordingViewHost(open("""
                cascade Servo
                design { goal = stable }
                subsystem idle { A = -1 }
                subsystem tank { state h  control u  der(h) = u - h  regulate 2*h }
                """));
        JsonObject response = page.next("plots").getAsJsonObject("response");

        assertThat(response.get("excitation").getAsString()).contains("set point of tank");
        double[] level = numbers(response.getAsJsonArray("outputs").get(0).getAsJsonObject(), "values");
        assertThat(level[level.length - 1]).isCloseTo(1, within(0.02));
    }

    @Test
    void theFiguresFollowThePlots() throws Exception {
        assertThat(new RecordingViewHost(open(LAG)).next("figures").toString())
                .contains(
                        "\"damping\",\"value\":\"1\"",
                        "\"slowest pole\",\"value\":\"-2\"",
                        "\"peak\",\"value\":\"0.5\"");
    }

    @Test
    void aThinMarginIsShownBesideTheCertificate() throws Exception {
        // The loop has the pole 3 - 4k, so the gain may fall to 0.75 of itself.
        RecordingViewHost page = new RecordingViewHost(
                open("cascade Thin\nsubsystem s { A = 3  Bw = 1  Bu = 1  C = 1 }\ngain s <- s = -4"));
        assertThat(page.next("design", "certified").get("warnings").toString()).contains("0.75");
        assertThat(page.next("figures").toString()).contains("0.75 to inf");
    }

    @Test
    void aTextWithAnErrorHasNoNetworkAndAnImpossibleOneNoResponse() throws Exception {
        OpenDocument document = open(LAG);
        RecordingViewHost page = new RecordingViewHost(document);
        page.next("plots");

        edited(document, "-rate", "-rat");
        assertThat(page.next("design", "invalid").has("network")).isFalse();
        edited(document, "-rat", "rate");
        assertThat(page.next("design", "impossible").toString()).contains("\"role\":\"fault\"");
        assertThat(page.next("plots").has("response")).isFalse();
    }

    @Test
    void aDragPreviewsAndOnlyItsEndWrites() throws Exception {
        OpenDocument document = open(LAG);
        RecordingViewHost page = new RecordingViewHost(document);
        String id = sliders(page).get("rate");

        page.send("preview", "id", id, "value", "4");
        assertIsLag(page.next("plots", "\"slider\""), 4);
        assertThat(document.snapshot().text()).isEqualTo(LAG);

        page.send("write", "id", id, "value", "4 + evil");
        page.send("write", "id", id, "value", "8");
        page.next("sliders", "\"8\"");
        assertThat(document.snapshot().text()).isEqualTo(LAG.replace("rate = 2", "rate = 8"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x /       | cost x/7, 3*u, v
            * u       | cost x/0.5, 7*u, v
            v /       | cost x/0.5, 3*u, v/7
            L[2]      | param L = [1.8 7] * 1e-3
            w         | param w = 2*pi*7
            decay     | decay = 7
            m ±       | tolerance(2, 7)
            """)
    void eachSliderWritesItsOwnNumber(String label, String expected) throws Exception {
        OpenDocument document = open("""
                cascade Sliding
                param L = [1.8 2] * 1e-3
                param w = 2*pi*50
                param m = tolerance(2, 0.1)
                param derived = 2*w
                design { goal = stable  decay = 0.1 }
                subsystem mass {
                    state x, v
                    control u
                    der(x) = v
                    der(v) = u
                    cost x/0.5, 3*u, v
                }
                """);
        RecordingViewHost page = new RecordingViewHost(document);
        Map<String, String> sliders = sliders(page);
        assertThat(sliders).doesNotContainKey("derived");

        page.send("write", "id", sliders.get(label), "value", "7");
        page.next("sliders", "\"7\"");
        assertThat(document.snapshot().text()).contains(expected);
    }

    @Test
    void theCursorAndTheDiagramLeadToEachOther() throws Exception {
        OpenDocument document = open(TANKS);
        RecordingViewHost page = new RecordingViewHost(document);
        page.next("plots");

        page.view.cursorMoved(at(document.snapshot(), "A = ‸1"));
        assertThat(page.next("select").get("nodes").toString()).isEqualTo("[\"west\"]");
        page.send("reveal", "node", "east");
        assertThat(page.revealed.take()).isEqualTo("east");
    }

    @Test
    void anUpdateOfTheLockIsShownFirstAndWrittenOnlyIfAgreed() throws Exception {
        save("plant.cascade", TANKS);
        OpenDocument document = open(TANKS);
        assertThat(document.snapshot().lock().join()).contains("added east and west");
        Path lock = folder.resolve("plant.cascade.lock");
        String pinned = Files.readString(lock);
        edited(document, "rate = 3", "rate = 300");
        RecordingViewHost page = new RecordingViewHost(document);

        page.send("previewUpdate", "only", "east");
        assertThat(page.next("update", "ready").toString()).contains("changed east; unchanged west", "east <- east");
        page.send("cancelUpdate");
        page.send("confirmUpdate");
        page.send("previewUpdate", "only", "");
        page.next("update", "ready");
        assertThat(lock).hasContent(pinned);

        page.send("confirmUpdate");
        page.next("notice", "changed east");
        page.next("design", "\"text\"", "certified", "\"role\":\"locked\"");
        assertThat(Files.readString(lock)).isNotEqualTo(pinned);
    }

    @Test
    void anEditWithdrawsTheUpdateThatWasShown() throws Exception {
        OpenDocument document = open(TANKS);
        RecordingViewHost page = new RecordingViewHost(document);
        page.view.previewLockUpdate();
        page.next("update", "ready");

        edited(document, "rate = 3", "rate = 4");
        page.send("confirmUpdate");
        page.next("update", "none");
        page.next("plots", "\"text\"");
        assertThat(folder.resolve("plant.cascade.lock")).doesNotExist();
    }

    @Test
    void anUnsavedTableCountsUntilItIsDropped() throws Exception {
        Path table = save("a.csv", "-2\n");
        RecordingViewHost page = new RecordingViewHost(open(LAG.replace("-rate", "load(\"a.csv\")")));
        assertIsLag(page.next("plots"), 2);

        workspace.setUnsaved(table, Optional.of(() -> "-6\n"));
        page.next("pending");
        assertIsLag(page.next("plots"), 6);
        workspace.setUnsaved(table, Optional.empty());
        page.next("pending");
        assertIsLag(page.next("plots"), 2);
    }

    /** Returns the ids by their labels. */
    private static Map<String, String> sliders(RecordingViewHost page) throws InterruptedException {
        return page.next("sliders").getAsJsonArray("sliders").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .collect(Collectors.toMap(
                        slider -> slider.get("label").getAsString(),
                        slider -> slider.get("id").getAsString()));
    }

    /** The step response of 1/(s + rate) is (1 - exp(-rate t)) / rate. */
    private static void assertIsLag(JsonObject plots, double rate) {
        assertThat(numbers(plots.getAsJsonObject("poles"), "real")).containsExactly(new double[] {-rate}, within(1e-9));
        JsonObject response = plots.getAsJsonObject("response");
        double[] exact = Arrays.stream(numbers(response, "time"))
                .map(t -> -Math.expm1(-rate * t) / rate)
                .toArray();
        assertThat(numbers(response.getAsJsonArray("outputs").get(0).getAsJsonObject(), "values"))
                .hasSizeGreaterThan(20)
                .containsExactly(exact, within(1e-6));
    }

    private static double[] numbers(JsonObject owner, String name) {
        return owner.getAsJsonArray(name).asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }
}
