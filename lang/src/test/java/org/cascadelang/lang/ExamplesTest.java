package org.cascadelang.lang;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cascadelang.lang.Texts.coupling;
import static org.cascadelang.lang.Texts.evaluate;
import static org.cascadelang.lang.Texts.matrix;
import static org.cascadelang.lang.Texts.network;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Result;
import org.cascadelang.lang.frontend.Formatter;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.frontend.source.SourceText;
import org.junit.jupiter.api.Test;

class ExamplesTest {
    private static final Map<String, String> EXAMPLES = Texts.examples();

    private static Network example(String name) {
        return network(evaluate(Texts.request(EXAMPLES.get(name + ".cascade"))));
    }

    private static void assertClose(Matrix due, Matrix found) {
        assertEquals(due.shape(), found.shape());
        assertArrayEquals(due.toRowMajor(), found.toRowMajor(), 1e-13 * due.maxAbs());
    }

    @Test
    void eachIsShortTidyAndFreeOfProblems() {
        EXAMPLES.forEach((name, text) -> {
            assertTrue(text.lines().count() < 50, name);
            assertEquals(
                    text, Formatter.format(new SourceText(Path.of(name), text)).text());
            assertEquals(List.of(), evaluate(Texts.request(text)).problems());
        });
    }

    @Test
    void theCanalAndTheBuildingAreCertifiedCloseToTheBestCentralController() {
        for (String name : List.of("canal", "building")) {
            Result result = new Engine().solve(example(name));
            assertTrue(result.isCertified(), name);
            assertTrue(result.costRatio().orElseThrow() < 1.2, name);
        }
    }

    @Test
    void theBuildingsOperatingPointIsAnEquilibriumInFrost() {
        for (var room : example("building").subsystems()) {
            for (int i = 0; i < room.states(); i++) {
                double rate = room.bu().get(i, 0) * room.u0().get(0, 0);
                for (int j = 0; j < room.states(); j++) {
                    rate += room.a().get(i, j) * room.x0().get(j, 0);
                }
                assertEquals(0, rate, 1e-15, room.name());
            }
        }
    }

    @Test
    void theMicrogridsAreTheirCircuits() {
        Network row = example("dc-microgrid");
        assertClose(
                Matrix.of(new double[][] {{-0.1 / 2.2e-3, -1 / 2.2e-3}, {1 / 1.7e-3, -1 / (8 * 1.7e-3)}}),
                row.subsystems().get(3).a());
        assertEquals(matrix("0 0 1; 0 0 0"), coupling(row, "unit[2]", "unit[1]"));
        Network ring = example("ring-microgrid");
        assertEquals(
                (200.0 / (48 * 48) - 1.0 / 6) / 1.9e-3,
                ring.subsystems().get(1).a().get(1, 1),
                1e-10);
        assertEquals(matrix("0 0 0; 0 1 0"), coupling(ring, "unit[4]", "unit[1]"));
    }

    @Test
    void aTrainThatMovesAsAWholeFeelsOnlyItsRunningResistance() {
        Network train = example("train");
        for (var car : train.subsystems()) {
            double acceleration = car.a().get(0, 0);
            for (var link : train.couplings()) {
                for (int input = 0; link.to().equals(car.name()) && input < car.inputs(); input++) {
                    acceleration += car.bv().get(0, input) * link.h().get(input, 0);
                }
            }
            assertEquals(-2e-4, acceleration, 1e-13, car.name());
        }
    }

    @Test
    void theWallConductsFromTheMiddleOfOneLayerToThatOfTheNext() {
        Network wall = example("wall");
        assertClose(Matrix.of(0.03 / 0.05), coupling(wall, "layer[3]", "layer[4]"));
        assertEquals(
                List.of(0, 0, 0, 0, 0, 1, 0),
                wall.nodes().stream().map(Node::controls).toList());
    }

    @Test
    void howAFileIsSavedChangesNothing() {
        EXAMPLES.values().forEach(text -> {
            Network plain = network(evaluate(Texts.request(text)));
            for (byte[] saved : List.of(
                    ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
                    text.replace('\n', '\r').replace(' ', '\t').getBytes(UTF_16),
                    (text.replace(' ', '\u00a0') + "% Gr\u00f6\u00dfe\n").getBytes(Charset.forName("windows-1252")))) {
                assertEquals(
                        plain,
                        network(evaluate(EvaluationRequest.of(Texts.MAIN)
                                .withFiles(path -> saved)
                                .ignoringLock())));
            }
        });
    }
}
