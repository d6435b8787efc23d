package org.cascadelang.lang.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.cascadelang.core.Verdict;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.frontend.Proposal;
import org.cascadelang.lang.ide.frontend.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest extends EditorTest {
    private List<Proposal> proposals(String marked) {
        return open(marked.replace(CURSOR, "")).snapshot().proposals(marked.indexOf(CURSOR));
    }

    private List<String> labels(String marked) {
        return proposals(marked).stream().map(Proposal::label).toList();
    }

    private String accepted(String marked, Proposal proposal) {
        return applied(marked.replace(CURSOR, ""), List.of(new Edit(proposal.replaced(), proposal.text())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            design { ‸ }                                 | goal decay maxGain period | A subsystem
            design { goal = ‸ }                          | strictlyPassive stable    | n eye local
            design { feedback = ‸                        | neighbours local none     | stable
            subsystem s { A = 1  ‸ }                     | Bv Bw Bu C state          | goal coupling
            subsystem s { A = ‸ }                        | n Ω eye pi                | L V Bv
            subsystem s { A = [1 ‸                       | n Ω                       | Bv
            subsystem s = ‸                              | Unit                      | n eye
            subsystem s = Unit(‸                         | L= Cap= n                 | V
            coupling ‸                                   | unit                      | n Unit
            coupling unit[1] <- ‸                        | unit                      | n
            coupling unit[1].‸                           | line                      | V u
            coupling unit[1].line += 2 * unit[n - 1].‸   | V I                       | line
            for k in 1..3 { param p = ‸ }                | k n                       | i
            model M(a) { state q, r  der(‸               | q r                       | a V
            model M(a) { state q  der(q) = ‸ }           | q a n                     | V
            model M(a) { state q  ‸ }                    | cost measure regulate Qx  | goal
            model M(a) { state q  control c  cost ‸ }    | q c integral a            | eye state
            model M { state q  control c  cost q/2, ‸ }  | q c integral              | state
            model M { state q  cost integral(‸           | q                         | eye
            model M { state q  control c  measure ‸ }    | q                         | c integral
            model M { state q  input v  regulate q, ‸ }  | q                         | v
            model M { control c = 1 ‸ }                  | in state                  | goal
            model M { control c in [0, 1] ‸ }            | state                     | in
            design { period = 1  ‸ }                     | delay linkDelay           | cost
            if n > 1 { } ‸                               | else subsystem            | A
            ‸                                            | subsystem coupling model  | cascade else
            """)
    void whatIsOfferedFitsThePlace(String line, String offered, String withheld) {
        // In the middle too, where the half-typed line must not hide what follows it.
        for (String text : List.of(Plants.GRID + line, Plants.GRID.replace("param n = 4", line + "\nparam n = 4"))) {
            assertThat(labels(text))
                    .map(label -> label.replace(" ", ""))
                    .contains(offered.split(" "))
                    .doesNotContain(withheld.split(" "));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"// sub‸", "/* ‸ */", "param ‸", "subsystem ne‸", "param k = 1.‸", "model M { state ‸ }"})
    void nothingIsOfferedInCommentsNumbersAndNewNames(String line) {
        assertThat(labels(Plants.GRID + line)).isEmpty();
    }

    @Test
    void theBegunWordIsReplaced() {
        String marked = "design { mG‸ }";
        assertThat(accepted(marked, proposals(marked).get(0))).isEqualTo("design { maxGain =  }");
    }

    @Test
    void aModelComesWithAFieldForEachArgumentWithoutADefault() {
        Proposal unit = proposals(Plants.GRID + "subsystem s = U‸").get(0);
        assertThat(unit.text()).isEqualTo("Unit(L = L)");
        assertThat(unit.fields()).containsExactly(new Span("Unit(L = ".length(), 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"by matrices", "by equations"})
    void aSubsystemFromASnippetIsCertifiedAsItComes(String form) {
        String marked = "cascade New\nsub‸";
        Proposal snippet = proposals(marked).stream()
                .filter(proposal -> proposal.detail().equals(form))
                .findFirst()
                .orElseThrow();
        assertThat(solved(accepted(marked, snippet)).status().verdict()).contains(Verdict.CERTIFIED);
    }

    @Test
    void importsOfferSourcesAndLoadOffersData() throws IOException {
        save("lib/parts.cascade", "param shared = 1");
        save("lib/cells.csv", "1");
        assertThat(labels("import \"‸\"")).containsExactly("lib/");
        assertThat(labels("import \"lib/‸\"")).containsExactly("parts.cascade");
        assertThat(labels("param c = load(\"lib/c‸")).containsExactly("cells.csv");
        assertThat(labels("import \"lib/parts.cascade\"\nparam k = sha‸")).containsExactly("shared");
    }
}
