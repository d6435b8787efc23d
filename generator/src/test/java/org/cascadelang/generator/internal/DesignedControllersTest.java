package org.cascadelang.generator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cascadelang.core.Design;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Limit;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Readout;
import org.cascadelang.core.Result;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.core.analysis.SetPointChange;
import org.cascadelang.generator.CodeOptions;
import org.cascadelang.generator.Controllers;
import org.cascadelang.generator.Target;
import org.cascadelang.generator.internal.law.SinglePrecisionGains;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generates from results of the engine. */
class DesignedControllersTest {
    private static final double PERIOD = 0.05;
    private static final CodeOptions SINGLE = CodeOptions.of(Target.C).withSinglePrecision(true);
    private static final Design SAMPLED = Design.DEFAULT.withGoal(Goal.STABLE).withPeriod(PERIOD);

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void theSimulationRunsTheGeneratedCode(int periodsOfDelay) throws Throwable {
        Result result = new Engine().solve(rooms(SAMPLED.withDelay(periodsOfDelay * PERIOD)), Monitor.NONE);
        Controllers generated = Controllers.generate(result, CodeOptions.DEFAULT.withPackage("demo"), Monitor.NONE);
        CompiledJava.Instance code = new CompiledJava(generated.files(), scratch).create("RoomsControllers");
        List<double[][]> samples = new ArrayList<>();
        Analysis.of(result)
                .simulation()
                .change(new SetPointChange("a", 0, 30, 1.01))
                .change(new SetPointChange("a", 0, 0.5, 10.01))
                .change(new SetPointChange("b", 0, -30, 14.01))
                .until(400 * PERIOD)
                .rows(400)
                .run(
                        Monitor.NONE,
                        row -> samples.add(new double[][] {
                            row.x().clone(), row.r().clone(), row.u().clone()
                        }));
        assertThat(samples).hasSize(401);

        List<Double> heat = new ArrayList<>();
        for (int k = 0; k + periodsOfDelay < samples.size(); k++) {
            double[] x = samples.get(k)[0];
            double[] r = samples.get(k)[1];
            double[] applied = samples.get(k + periodsOfDelay)[2];
            double[] u = code.step(new double[] {20 + x[0], 20 + x[2]}, new double[] {20 + r[0], 20 + r[1]});
            assertThat(u)
                    .as("sample %d", k)
                    .containsExactly(new double[] {5 + applied[0], 5 + applied[1]}, within(1e-8));
            heat.addAll(List.of(u[0], u[1]));
        }
        assertThat(heat).as("both limits are reached").contains(0.0, 10.0);
    }

    @Test
    void aControllerWithStatesNeedsAPeriod() {
        Result result = new Engine().solve(rooms(Design.DEFAULT.withGoal(Goal.STABLE)), Monitor.NONE);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Controllers.generate(result, CodeOptions.DEFAULT, Monitor.NONE))
                .withMessageContaining("Give the design a period");
    }

    @Test
    void singlePrecisionCertifiesTheRoundedGains() {
        Result exact = new Engine().solve(rooms(SAMPLED), Monitor.NONE);
        Result rounded = SinglePrecisionGains.certify(exact, Monitor.NONE);
        assertThat(rounded.isCertified()).isTrue();
        assertThat(rounded.sampledGains())
                .isNotEqualTo(exact.sampledGains())
                .allSatisfy(gain -> assertThat(Arrays.stream(gain.k().toRowMajor()))
                        .allMatch(entry -> entry == entry.floatValue()));
        assertThat(Controllers.generate(exact, SINGLE, Monitor.NONE).files().get("rooms_controllers.h"))
                .contains("const float measured[")
                .doesNotContain("double");
    }

    @Test
    void singlePrecisionIsRefusedWhereRoundingLosesStability() {
        // The nearest float is -1, which leaves the pole at +1e-8.
        Result exact = new Engine().solve(withGain(1 + 1e-8, -1 - 5e-8), Monitor.NONE);
        assertThat(exact.isCertified()).isTrue();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Controllers.generate(exact, SINGLE, Monitor.NONE))
                .withMessageContaining("Rounded to single precision, the gains have no certificate");
        assertThat(Controllers.generate(new Engine().solve(withGain(1, -1.1), Monitor.NONE), SINGLE, Monitor.NONE)
                        .files()
                        .get("lag_controllers.c"))
                .contains("-1.1f * x1");
    }

    private static Network withGain(double a, double k) {
        return Network.builder("Lag")
                .design(Design.DEFAULT.withGoal(Goal.STABLE))
                .add(Subsystem.builder("s", Matrix.of(a)).actuator(Matrix.of(1)).build())
                .fixGain("s", "s", Matrix.of(k))
                .build();
    }

    /** Two rooms that are heated through their floors, and measure only the air. */
    private static Network rooms(Design design) {
        Network.Builder network = Network.builder("Rooms").design(design);
        for (String name : List.of("a", "b")) {
            network.add(Subsystem.builder(name, Matrix.rowMajor(2, 2, new double[] {-1, 1, 0, -2}))
                    .couplingInput(Matrix.column(1, 0))
                    .actuator(Matrix.column(0, 1))
                    .x0(Matrix.column(20, 25))
                    .u0(Matrix.of(5))
                    .measure(Readout.of(Matrix.row(1, 0)))
                    .regulate(Readout.of(Matrix.row(1, 0)))
                    .limits(List.of(new Limit(0, 10)))
                    .build());
        }
        return network.couple("a", "b", Matrix.row(0.3, 0))
                .couple("b", "a", Matrix.row(0.3, 0))
                .build();
    }
}
