package org.cascadelang.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cascadelang.core.Sketch.VERIFY;
import static org.cascadelang.core.Sketch.single;
import static org.cascadelang.core.Sketch.solve;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Neither a tolerance nor the range of doubles may stand in for what the design asks. */
class ToleranceTest {
    private static final Design PASSIVE = VERIFY.withGoal(Goal.PASSIVE);

    private static Result lossless(Design design, double frequency) {
        return solve(single(design, "A = 0 " + frequency + "; " + -frequency + " 0", "Bw = 1; 0", "C = 1 0"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e3, 1e6, 1e9})
    void aLosslessModeIsPassiveWithNothingToSpare(double frequency) {
        assertThat(lossless(PASSIVE, frequency).isCertified()).isTrue();
        assertThat(lossless(PASSIVE.withDecay(1e-7 * frequency), frequency).isCertified())
                .isFalse();
        assertThat(lossless(PASSIVE.withOutputIndex(1e-7 * frequency), frequency)
                        .isCertified())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0.19, true", "0.21, false"})
    void aFastModeHasTheIndexOfItsDamping(double index, boolean holds) {
        Result result = solve(single(PASSIVE.withOutputIndex(index), "A = -0.2 1e6; -1e6 0", "Bw = 1; 0", "C = 1 0"));
        assertThat(result.isCertified()).isEqualTo(holds);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2e-100, 2e-155, 2e-162, 2e-170, 2e-300})
    void noBoundLiesBelowATinyGain(double gain) {
        Network plant = single(VERIFY.withGoal(Goal.L2_GAIN), "A = -1", "Bw = " + gain, "C = 1");
        Result result = solve(plant);
        assertThat(result.verdict()).isIn(Verdict.CERTIFIED, Verdict.UNDECIDED);
        assertThat(result.gamma().orElse(gain)).isGreaterThanOrEqualTo(gain);
        assertThat(solve(Sketch.with(plant, design -> design.withGamma(0.9 * gain)))
                        .isCertified())
                .isFalse();
    }
}
