package org.cascadelang.core.internal.refutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.cascadelang.core.Design;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.refutation.check.Refutation;
import org.cascadelang.core.internal.support.Cancellation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each plant has a known limit. A witness must be found beyond it, in any units, and none may pass within it. */
class DualSearchTest {
    private static final Design GAIN = Design.DEFAULT.withGoal(Goal.L2_GAIN);
    private static final Design STABLE = Design.DEFAULT.withGoal(Goal.STABLE);

    // A lag; a resonance; a disturbance that the actuator's zero at 1 lets through, and the same beside a zero at -2.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A = -2, Bw = 1, C = 1                                                      | 0.5
            A = 0 1; -1 -0.02, Bw = 0; 1, C = 0 1                                      | 50
            A = -1 0; 0 -3, Bw = 1; 0, Bu = -1; 2, C = 1 1                             | 0.5
            A = -1 0 0; 0 -3 0; 0 0 -4, Bw = 1; 0; 0, Bu = -1; -6; 10, C = 1 1 1       | 0.5
            """)
    void gammaIsRefutedUpToItsLimit(String slots, double limit) {
        NetworkDraft plant = NetworkDraft.single(slots.split(", "));
        Random random = new Random(1);
        for (int units = 0; units < 5; units++) {
            NetworkDraft same = units == 0 ? plant : plant.rescaled(random);
            assertThat(anyStorage(same, GAIN.withGamma(0.999 * limit))).isTrue();
            assertThat(anyStorage(same, GAIN.withGamma(1.001 * limit))).isFalse();
        }
    }

    @Test
    void twoZerosRuleOutMoreThanEachAlone() {
        // From u, (s - 1)(s - 2) / ((s + 1)(s + 3)(s + 4)); from w, 1 / (s + 1). Pick's matrix is positive above 0.729.
        NetworkDraft plant =
                NetworkDraft.single("A = -1 0 0; 0 -3 0; 0 0 -4", "Bw = 1; 0; 0", "Bu = 1; -10; 10", "C = 1 1 1");
        assertThat(anyStorage(plant, GAIN.withGamma(0.72))).isTrue();
        assertThat(anyStorage(plant, GAIN.withGamma(0.74))).isFalse();
    }

    @Test
    void aDirectPortLimitsTheDecay() {
        // z = (1, -1) misses the actuator and has z A = -2 z - 4 C. With z X z' above 1 / 16, the decay stays below 34.
        NetworkDraft plant = NetworkDraft.single("A = -9 1; 5 7", "Bw = 1; 0.5", "Bu = 1; 1", "C = 3 2");
        assertThat(anyStorage(plant, Design.DEFAULT.withDecay(34.01))).isTrue();
        assertThat(anyStorage(plant, Design.DEFAULT.withDecay(33.99))).isFalse();
    }

    @Test
    void aLongChainIsRefutedAtOneFrequency() {
        // The gain of 60 lags with links of 0.4 is 1 / (1 - 0.8 cos(pi / 61)) = 4.974.
        assertThat(anyStorage(NetworkDraft.lags(60).chain(0, 59, 0.4), GAIN.withGamma(4.97)))
                .isTrue();
        // That of 4 is 2.835.
        NetworkDraft few = NetworkDraft.lags(4).chain(0, 3, 0.4);
        assertThat(anyStorage(few, GAIN.withGamma(2.83))).isTrue();
        assertThat(anyStorage(few, GAIN.withGamma(2.84))).isFalse();
    }

    @Test
    void aStableLoopCanHaveNoLocalStorage() {
        NetworkDraft held = NetworkDraft.single("A = 1", "Bv = 1")
                .add("A = -3", "Bv = 1")
                .couple(0, 1, Matrix.of(2))
                .couple(1, 0, Matrix.of(-2));
        assertThat(anyStorage(held, STABLE)).isFalse();
        assertThat(localStorage(held, STABLE)).contains(Refutation.Scope.LOCAL_STORAGE);
    }

    @Test
    void aRingWithNegativeFeedbackHasALocalStorageJustWhereItIsStable() {
        // The secant condition for three equal lags: the product of the links is below 8.
        for (double link : new double[] {1.99, 2.01}) {
            NetworkDraft ring = NetworkDraft.lags(3)
                    .couple(1, 0, Matrix.of(link))
                    .couple(2, 1, Matrix.of(link))
                    .couple(0, 2, Matrix.of(-link));
            assertThat(localStorage(ring, STABLE).isPresent()).isEqualTo(link > 2);
        }
    }

    @Test
    void aRingOfUnequalLagsLosesItsLocalStorageWhileStillStable() {
        // With rates 1, 10 and 100, the loop is stable up to a gain of 122, and the secant condition still ends at 8.
        for (double gain : new double[] {7.9, 8.1}) {
            NetworkDraft ring = NetworkDraft.single("A = -1", "Bv = 1")
                    .add("A = -10", "Bv = 10")
                    .add("A = -100", "Bv = 100")
                    .couple(1, 0, Matrix.of(1))
                    .couple(2, 1, Matrix.of(1))
                    .couple(0, 2, Matrix.of(-gain));
            assertThat(localStorage(ring.rescaled(new Random(4)), STABLE).isPresent())
                    .isEqualTo(gain > 8);
        }
    }

    @Test
    void aControllablePlantHasNoWitnessHoweverBadlyItIsConditioned() {
        NetworkDraft close = NetworkDraft.single("A = 1 0 0; 0 1.000000000001 0; 0 0 1.000000000002", "Bu = 1; 1; 1");
        assertThat(anyStorage(close, STABLE)).isFalse();
        NetworkDraft nearlyParallel = NetworkDraft.single("A = 1 0; 0 1", "Bu = 1 1; 1 1.0000000000000002");
        assertThat(nearlyParallel.blame(STABLE)).isEmpty();
        assertThat(anyStorage(nearlyParallel, STABLE)).isFalse();
    }

    private static boolean anyStorage(NetworkDraft plant, Design design) {
        Network network = plant.network(design);
        return search(network).againstAnyStorage(names(network)).isPresent();
    }

    private static Optional<Refutation.Scope> localStorage(NetworkDraft plant, Design design) {
        Network network = plant.network(design);
        return search(network).againstLocalStorage(names(network)).map(Refutation::scope);
    }

    private static DualSearch search(Network network) {
        return new DualSearch(network, new Cancellation(Monitor.NONE, false));
    }

    private static List<String> names(Network network) {
        return network.subsystems().stream().map(Subsystem::name).toList();
    }
}
