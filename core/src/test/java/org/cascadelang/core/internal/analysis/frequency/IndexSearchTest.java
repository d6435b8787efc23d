package org.cascadelang.core.internal.analysis.frequency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cascadelang.core.internal.analysis.KnownLoops.ported;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.analysis.Index;
import org.cascadelang.core.analysis.Indices;
import org.cascadelang.core.internal.analysis.KnownLoops;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexSearchTest {
    /** A blank is a figure without a finite value. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "1/(s+2), -2, 1, 1, 0, 0, 2, 0.5",
        "s/(s^2+0.2s+1): a zero at the origin, -0.2 -1; 1 0, 1; 0, 1 0, 0, 0, 0.2, 5",
        "a very sharp resonance, -2e-7 -1; 1 0, 1; 0, 1 0, 0, 0, 2e-7, 5e6",
        "2+6s/(s^2+4s+10), -4 -10; 1 0, 1; 0, 6 0, 2, 2, 0.2857143, 3.5",
        "1/(s+1)^2: too much lag, -2 -1; 1 0, 1; 0, 0 1, 0, -0.125, , 1",
        "(1-s)/(1+s): an unstable zero, -1, 1, 2, -1, -1, , 1",
        "-1/(s+1): the wrong sign, -1, 1, -1, 0, -1, , 1",
        "1/(s-2), 2, 1, 1, 0, , -2, ",
        "1.5+2/s, 0, 1, 2, 1.5, 1.5, 0, ",
        "-1/s, 0, 1, -1, 0, , , ",
        "s/(s^2+1): lossless, 0 -1; 1 0, 1; 0, 1 0, 0, 0, 0, ",
        "1/(s^2+1), 0 -1; 1 0, 1; 0, 0 1, 0, , , ",
        "(s^2+1)/(s^2+s+1): zeros on the axis, -1 -1; 1 0, 1; 0, -1 0, 1, 0, 1, 1",
        "a lossless mode out of reach, -2 1 0; 0 0 3; 0 -3 0, 1; 0; 0, 1 1 0, 0, 0, 2, 0.5",
        "stiff, -1 0; 0 -1e10, 1; 1e10, 1 1, 0, 0, 0.5, 2",
        "two ports and a gyrator, -3 4; -4 -3, 1 0; 0 1, 1 0; 0 1, 0 0; 0 0, 0, 3, 0.3333333",
        "springs that are not quite reciprocal, -1 0 -1 -1e-7; 0 -1 0 -1; 1 0 0 0; 0 1 0 0, 1 0; 0 1; 0 0; 0 0,"
                + " 1 0 0 0; 0 1 0 0, 0 0; 0 0, 0, , 1",
        "two ports on one state, -2, 1 1, 1; 1, 0 0; 0 0, 0, 1, 1",
        "a dead port, -2, 1 0, 1; 0, 0 0; 0 0, 0, 2, 0.5",
        "a port that only measures, -1, 1 0, 1; 1, 0 0; 0 0, -0.2071068, , 1.414214",
        "no response at all, -1, 0, 1, 0, 0, , 0",
    })
    void matchesTheClosedFormInAnyUnits(
            String plant, String a, String b, String c, String d, Double input, Double output, Double gain) {
        Random random = new Random(2);
        Network network = ported(a, b, c, d);
        for (Network loop : List.of(
                network, KnownLoops.rescaled(network, 1e-6, random), KnownLoops.rescaled(network, 1e6, random))) {
            Indices indices = exactly(loop);
            assertValue("input index", indices.inputIndex(), input);
            assertValue("output index", indices.outputIndex(), output);
            assertValue("gain", indices.l2Gain(), gain);
        }
    }

    @Test
    void namesTheWorstFrequencies() {
        Indices lags = exactly(ported("-2 -1; 1 0", "1; 0", "0 1", "0"));
        assertThat(lags.inputIndex().frequency().orElseThrow()).isCloseTo(Math.sqrt(3), withinPercentage(0.1));
        assertThat(lags.outputIndex().frequency()).hasValue(Double.POSITIVE_INFINITY);
        assertThat(lags.l2Gain().frequency()).hasValue(0);
        assertThat(exactly(ported("0 -9; 1 0", "1; 0", "1 0", "0")).l2Gain().frequency())
                .hasValue(3);
    }

    @Test
    void thePencilFindsWhereAGainIsCrossed() {
        TransferMatrix g = TransferMatrix.of(ported("-0.2 -1; 1 0", "1; 0", "1 0", "0"), List.of());
        // |G| = 5 / sqrt(2) where omega - 1 / omega = -0.2 or 0.2.
        double[] crossings = LevelCrossings.of(g, FrequencyMeasure.GAIN.supply(5 / Math.sqrt(2)), Monitor.NONE);
        assertThat(crossings)
                .containsExactly(new double[] {Math.sqrt(1.01) - 0.1, Math.sqrt(1.01) + 0.1}, within(1e-9));
        assertThat(LevelCrossings.of(g, FrequencyMeasure.GAIN.supply(6), Monitor.NONE))
                .isEmpty();
    }

    /** G is the inverse of {@code s + 3 - 1e-3 s / (s^2 + 1e-3 s + 49)}: no pole marks the dip of its real part. */
    @Test
    void findsADipBetweenGridPoints() {
        Indices indices = exactly(ported("-3 1e-3 0; 1 -1e-3 -49; 0 1 0", "1; 0; 0", "1 0 0", "0"));
        assertValue("output index", indices.outputIndex(), 2.0);
        assertThat(indices.outputIndex().frequency().orElseThrow()).isCloseTo(7, withinPercentage(0.01));
    }

    @Test
    void stopsWhenCancelled() {
        assertThatThrownBy(() -> IndexSearch.exactly(ported("-1", "1", "1", "0"), List.of(), KnownLoops.CANCELLED))
                .isInstanceOf(CancellationException.class);
    }

    private static Indices exactly(Network network) {
        return IndexSearch.exactly(network, network.fixedGains(), Monitor.NONE);
    }

    private static void assertValue(String name, Index index, Double due) {
        if (due == null) {
            assertThat(index.value()).as(name).isEmpty();
        } else {
            assertThat(index.value()).as(name).hasValueCloseTo(due, within(1e-5 * Math.abs(due)));
        }
    }
}
