package org.cascadelang.lang;

import static org.cascadelang.lang.Texts.coupling;
import static org.cascadelang.lang.Texts.error;
import static org.cascadelang.lang.Texts.evaluate;
import static org.cascadelang.lang.Texts.matrix;
import static org.cascadelang.lang.Texts.network;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Subsystem;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.source.Problem;
import org.junit.jupiter.api.Test;

class TemplatesTest {
    private static final String PARTS = "cascade Parts\nparam r = 3\nmodel Lag(k = 1) { A = -r/k }";

    private static List<Double> poles(Network network) {
        return network.subsystems().stream().map(s -> s.a().get(0, 0)).toList();
    }

    private static Evaluation set(String name, String value, String statements, String... files) {
        return evaluate(Texts.request("cascade T\n" + statements, files).withOverrides(Map.of(name, value)));
    }

    @Test
    void argumentsGoByPositionOrNameAndDefaultsSeeTheOthers() {
        assertEquals(List.of(-2.0, -15.0, -6.0), poles(network("""
                subsystem a = M(1)
                subsystem b = M(gain = 5, rate = 3)
                subsystem c = M(2, 3,)
                model M(rate, gain = 2*rate) { A = -rate*gain }
                """)));
    }

    @Test
    void theInnermostDeclarationOfANameWins() {
        assertEquals(List.of(-7.0, -5.0, -2.0, -3.0, -4.0), poles(network("""
                import "parts.cascade"
                param k = 2  param pi = 4
                model M(k = k) { A = -k }
                subsystem a = M(7)
                for k in 5..5 { subsystem b { A = -k } }
                subsystem c = M
                subsystem d { A = -r }
                subsystem e { A = -pi }
                """, "parts.cascade", PARTS)));
    }

    @Test
    void anImportedModelKeepsTheParamsOfItsOwnFile() {
        Evaluation evaluation =
                evaluate("import \"parts.cascade\"\nparam r = 100\nsubsystem a = Lag()", "parts.cascade", PARTS);
        assertEquals(List.of(-3.0), poles(evaluation.network().orElseThrow()));
        assertEquals(
                List.of("unused-param"),
                evaluation.problems().stream().map(Problem::code).toList());
    }

    @Test
    void anInstanceAddsReplacesAndRemovesSlots() {
        Subsystem made = network("model M { A = -1  Bu = 1 }\nsubsystem s = M { A = -2  Bu = []  maxGain = 5 }")
                .subsystems()
                .get(0);
        assertEquals(Subsystem.builder("s", Matrix.of(-2)).maxGain(5).build(), made);
    }

    @Test
    void aParamOfTheBranchThatIsTakenServesAboveAndBelowIt() {
        assertEquals(List.of(-10.0, -20.0, -30.0), poles(network("""
                for i in 1..3 {
                    subsystem s[i] { A = -k }
                    if i == 1 { param k = 10 } else if i < 3 && 1/(i-1) > 0 { param k = 20 } else { param k = 30 }
                }
                if 1 > 2 { subsystem never { A = 1/0 } }
                """)));
    }

    @Test
    void loopsRunOverVectorsAndNestedOnesGiveTwoIndices() {
        Network network = network("for i in [3 1] { for j in 1..i-1 { subsystem g[i, j] { A = -j } } }");
        assertEquals(
                List.of("g[3,1]", "g[3,2]"),
                network.nodes().stream().map(Node::name).toList());
    }

    @Test
    void couplingsAddUpInAnyOrderAndMayPrecedeTheirSubsystems() {
        Network network = network("""
                coupling a <- a += 1
                coupling a <- a = 10
                subsystem a { A = -1  Bv = 1 }
                coupling a <- a += 100
                """);
        assertEquals(matrix("111"), coupling(network, "a", "a"));
    }

    @Test
    void aLongChainOfParamsMayRunBackwards() {
        String chain = IntStream.range(0, 3000)
                .mapToObj(i -> "param p" + i + " = p" + (i + 1) + " + 1\n")
                .collect(Collectors.joining());
        assertEquals(List.of(-3000.0), poles(network(chain + "param p3000 = 0\nsubsystem s { A = -p0 }")));
        assertEquals(
                "cycle",
                error(chain + "param p3000 = p0\nsubsystem s { A = -p0 }").code());
    }

    @Test
    void anErrorInAnImportedModelIsAtItsLineAndMarksTheImport() {
        Problem problem = error(
                "import \"lib/parts.cascade\"\nfor i in 1..2 { subsystem s[i] = Lag(0) }", "lib/parts.cascade", PARTS);
        assertEquals("parts.cascade", problem.location().file().name());
        assertEquals(3, problem.location().line());
        assertEquals("import \"lib/parts.cascade\"", problem.anchor().text());
        assertEquals(List.of("s[1]", "s[2]"), problem.subsystems());
    }

    @Test
    void filesAreFoundRelativeToTheFileThatNamesThem() {
        Evaluation evaluation = evaluate(
                "import \"lib\\a.cascade\"\nsubsystem s { A = -a }",
                "lib/a.cascade",
                "import \"b.cascade\"\nparam a = b * load(\"k.csv\")",
                "lib/b.cascade",
                "param b = 2",
                "lib/k.csv",
                "4");
        assertEquals(List.of(-8.0), poles(network(evaluation)));
        assertEquals(
                List.of("a.cascade", "b.cascade", "k.csv", "plant.cascade.lock"),
                evaluation.dependencies().stream()
                        .map(path -> path.getFileName().toString())
                        .toList());
    }

    @Test
    void oneFileImportedTwiceIsNoConflictButTwoFilesAre() {
        String[] files = {"a.cascade", PARTS, "b.cascade", PARTS};
        String use = "\nsubsystem s { A = -r }";
        assertEquals(List.of(-3.0), poles(network("import \"a.cascade\" import \"./a.cascade\"" + use, files)));
        assertEquals(
                "ambiguous-import",
                error("import \"a.cascade\" import \"b.cascade\"" + use, files).code());
    }

    @Test
    void aCycleOfImportsIsNamed() {
        assertEquals(
                "the imports form a cycle: plant.cascade imports a.cascade imports plant.cascade",
                error("import \"a.cascade\"", "a.cascade", "import \"plant.cascade\"")
                        .message());
    }

    @Test
    void anOverrideIsAnExpressionAndReplacesEvenAFaultyValue() {
        assertEquals(
                List.of(-6.0), poles(network(set("k", "2*m", "param k = 1/0 param m = 3 subsystem s { A = -k }"))));
    }

    @Test
    void anOverrideReachesImportedParams() {
        Evaluation evaluation = set("r", "5", "import \"p.cascade\" subsystem s = Lag", "p.cascade", PARTS);
        assertEquals(List.of(-5.0), poles(network(evaluation)));
    }

    @Test
    void anOverriddenStringNeedsNoQuotes() {
        String text = "param aim = \"passive\" design { goal = aim } subsystem s { A = -1 }";
        assertEquals(Goal.STABLE, network(set("aim", "stable", text)).design().goal());
    }

    @Test
    void aFaultyOverrideIsQuotedAtItsParam() {
        String text = "param count = 1 subsystem s { A = -count }";
        for (String value : List.of("1,5", "", "two", "1/0", "1 param b = 2", "count + 1")) {
            Problem problem = error(set("count", value, text));
            assertEquals("bad-override", problem.code());
            assertEquals("count", problem.location().text());
            assertTrue(problem.message().startsWith("--set count=" + value + ": "), problem.message());
        }
        assertTrue(error(set("cuont", "1", text)).message().endsWith("did you mean count?"));
    }

    @Test
    void aLibraryIsAnErrorOnlyWhereANetworkIsWanted() {
        assertEquals("no-subsystem", error(evaluate(Texts.request(PARTS))).code());
        assertEquals(List.of(), evaluate(Texts.request(PARTS).allowingLibrary()).problems());
    }
}
