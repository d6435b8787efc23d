package org.cascadelang.lang.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What version 3.17 of the Language Server Protocol demands of every server. */
class SpecificationTest extends EditorTest {
    private static final String DOCUMENT = "textDocument: {uri: 'untitled:a'}";
    private static final String HOVER = "{" + DOCUMENT + ", position: {line: 2, character: 11}}";
    private static final String FIXES = "{" + DOCUMENT
            + ", range: {start: {line: 0, character: 0}, end: {line: 99, character: 0}}, context: {diagnostics: []%s}}";
    private static final String TRANSPOSED = Plants.PAIR.replace("C  = [1 0]", "C  = [1; 0]");

    private WireClient editor;

    @BeforeEach
    void connect() throws IOException {
        editor = new WireClient(workspace);
    }

    @AfterEach
    void hangUp() throws IOException {
        editor.close();
    }

    private int errorOf(String method, String params) throws IOException {
        return editor.call(method, params).getAsJsonObject("error").get("code").getAsInt();
    }

    private JsonArray listOf(String method, String params) throws IOException {
        return editor.call(method, params).getAsJsonArray("result");
    }

    @Test
    void requestsOutOfTurnGetTheSpecifiedErrors() throws Exception {
        editor.open("untitled:a", Plants.PAIR);
        assertThat(errorOf("textDocument/hover", HOVER)).isEqualTo(-32002);
        assertThat(errorOf("shutdown", "")).isEqualTo(-32002);

        editor.initialize("{}");
        assertThat(editor.call("textDocument/hover", HOVER).toString()).contains("is not open");
        assertThat(errorOf("initialize", "{capabilities: {}}")).isEqualTo(-32600);
        assertThat(errorOf("textDocument/signatureHelp", HOVER)).isEqualTo(-32601);
        assertThat(errorOf("$/unheardOf", "{}")).isEqualTo(-32601);
        assertThat(errorOf("textDocument/hover", "")).isEqualTo(-32602);

        assertThat(editor.call("shutdown", "").get("result").isJsonNull()).isTrue();
        editor.open("untitled:a", Plants.PAIR);
        assertThat(errorOf("textDocument/hover", HOVER)).isEqualTo(-32600);
        assertThat(errorOf("shutdown", "")).isEqualTo(-32600);
        editor.tell("exit", "");
        assertThat(editor.exitStatus()).isZero();
        assertThat(engines.solves).hasValue(0);
    }

    @Test
    void exitNeedsNoInitialize() throws Exception {
        editor.tell("exit", "");
        assertThat(editor.exitStatus()).isOne();
    }

    @Test
    void anEditorThatStatesNothingGetsTheOldestForms() throws IOException {
        JsonObject offered = editor.initialize("{}");
        assertThat(offered.get("renameProvider").toString()).isEqualTo("true");
        assertThat(offered.get("codeActionProvider").toString()).isEqualTo("false");

        editor.open("untitled:a", Plants.CONFLICT);
        JsonObject published = editor.hear("textDocument/publishDiagnostics");
        while (published.getAsJsonArray("diagnostics").isEmpty()) {
            published = editor.hear("textDocument/publishDiagnostics");
        }
        assertThat(published.toString()).doesNotContain("relatedInformation");
        assertThat(editor.call("textDocument/hover", HOVER).toString()).contains("plaintext");
        assertThat(listOf("textDocument/documentSymbol", "{" + DOCUMENT + "}"))
                .isNotEmpty()
                .allSatisfy(symbol -> {
                    assertThat(symbol.getAsJsonObject().keySet())
                            .contains("location")
                            .doesNotContain("children");
                    assertThat(symbol.getAsJsonObject().get("kind").getAsInt()).isLessThanOrEqualTo(18);
                });
        JsonObject proposals =
                editor.call("textDocument/completion", "{" + DOCUMENT + ", position: {line: 5, character: 9}}");
        assertThat(proposals.getAsJsonObject("result").getAsJsonArray("items"))
                .isNotEmpty()
                .allSatisfy(item -> {
                    assertThat(item.getAsJsonObject().keySet()).doesNotContain("labelDetails");
                    assertThat(item.getAsJsonObject().get("kind").getAsInt()).isLessThanOrEqualTo(18);
                });
    }

    @Test
    void withoutLiteralsAQuickFixIsACommandThatHasTheEditorApplyIt() throws IOException {
        editor.initialize("{workspace: {applyEdit: true}}");
        editor.open("untitled:a", TRANSPOSED);
        JsonObject command =
                listOf("textDocument/codeAction", FIXES.formatted("")).get(0).getAsJsonObject();

        editor.ask("workspace/executeCommand", command.toString());
        assertThat(editor.hear("workspace/applyEdit").get("edit"))
                .isEqualTo(command.getAsJsonArray("arguments").get(0));
    }

    @Test
    void whatTheEditorStatesIsHonoured() throws IOException {
        editor.initialize("""
                {textDocument: {
                    hover: {contentFormat: ['plaintext', 'markdown']},
                    foldingRange: {rangeLimit: 1},
                    documentSymbol: {hierarchicalDocumentSymbolSupport: true},
                    codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: []}}}}}""");
        editor.open("untitled:a", TRANSPOSED + "design {\n decay = 1\n}");

        assertThat(editor.call("textDocument/hover", HOVER.replace("2, character: 11", "3, character: 4"))
                        .toString())
                .contains("plaintext");
        assertThat(listOf("textDocument/foldingRange", "{" + DOCUMENT + "}")).hasSize(1);
        assertThat(listOf("textDocument/documentSymbol", "{" + DOCUMENT + "}").toString())
                .contains("children");
        assertThat(listOf("textDocument/codeAction", FIXES.formatted("")).toString())
                .contains("Transpose", "newText");
        assertThat(listOf("textDocument/codeAction", FIXES.formatted(", only: ['refactor']")))
                .isEmpty();
    }

    @Test
    void aFileOnLocalhostFindsItsDataSavedOrNot() throws IOException {
        String data = save("a.csv", "-1").toUri().toString();
        editor.initialize("{}");
        editor.open(
                "file://localhost" + folder.resolve("lag.cascade").toUri().getRawPath(),
                "cascade Lag\nsubsystem s { A = load(\"a.csv\")  Bw = 1  C = 1 }");
        assertThat(nextVerdict()).isEqualTo("certified");

        editor.tell("cascade/unsavedData", "{uri: '%s', text: '1'}".formatted(data));
        assertThat(verdictOtherThan("certified")).isEqualTo("impossible");
        editor.tell("cascade/unsavedData", "{uri: '%s'}".formatted(data));
        assertThat(verdictOtherThan("impossible")).isEqualTo("certified");
    }

    private String nextVerdict() throws IOException {
        JsonObject status = editor.hear("cascade/status");
        return status.has("verdict") ? status.get("verdict").getAsString() : nextVerdict();
    }

    private String verdictOtherThan(String old) throws IOException {
        String verdict = nextVerdict();
        return verdict.equals(old) ? verdictOtherThan(old) : verdict;
    }
}
