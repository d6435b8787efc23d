package org.cascadelang.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cascadelang.core.Sketch.head;
import static org.cascadelang.core.Sketch.replaced;
import static org.cascadelang.core.Sketch.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Steps from an earlier solve, or from another thread, save time and change no bit. */
class StepReuseTest {
    static LongStream seeds() {
        return LongStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void editsAnywhereGiveWhatAFreshEngineGives(long seed) {
        Planted planted = new Planted(seed).margin(0.05).actuated(seed < 6 ? 0.9 : 0.3);
        Network network = seed % 3 == 0 ? planted.chain(40) : seed % 3 == 1 ? planted.tree(40) : planted.ring(20);
        Random random = new Random(seed);
        Engine engine = new Engine();
        engine.solve(network);
        for (int edit = 0; edit < 8; edit++) {
            int index = random.nextInt(network.subsystems().size());
            network = edit % 2 == 0 ? withFasterPoles(network, index) : withWeakerLinks(network, index);
            assertSame(engine.solve(network), solve(network));
        }
    }

    @Test
    void anEditAtTheStartOfAChainLeavesMostStepsAsTheyWere() {
        Network chain = new Planted(1).actuated(1).chain(200);
        Engine engine = new Engine();
        engine.solve(chain);
        AtomicInteger taken = new AtomicInteger();
        Result edited = engine.solve(withFasterPoles(chain, 0), new Monitor() {
            @Override
            public void progress(int done, int total) {
                taken.incrementAndGet();
            }
        });
        assertThat(edited.isCertified()).isTrue();
        assertThat(taken.get()).isBetween(1, 50);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.5})
    void aLongChainAtOnceIsTheChainThatGrewBitByBit(double actuated) {
        Network chain = new Planted(2).actuated(actuated).chain(700);
        // Fifty new steps are too few to start other threads.
        Engine growing = new Engine();
        for (int count = 50; count < 700; count += 50) {
            growing.solve(head(chain, count));
        }
        Result grown = growing.solve(chain);
        assertThat(grown.isCertified()).isTrue();
        assertSame(solve(chain), grown);
    }

    private static void assertSame(Result actual, Result expected) {
        assertThat(actual.verdict()).isEqualTo(expected.verdict());
        assertThat(actual.stages()).isEqualTo(expected.stages());
        assertThat(actual.gains()).isEqualTo(expected.gains());
        assertThat(actual.findings()).isEqualTo(expected.findings());
    }

    private static Network withFasterPoles(Network network, int index) {
        Subsystem old = network.subsystems().get(index);
        double[][] a = old.a().toArray();
        for (int i = 0; i < a.length; i++) {
            a[i][i] -= 0.01;
        }
        return replaced(
                network,
                Subsystem.builder(old.name(), Matrix.of(a))
                        .couplingInput(old.bv())
                        .port(old.bw(), old.c())
                        .feedthrough(old.d())
                        .actuator(old.bu())
                        .build());
    }

    private static Network withWeakerLinks(Network network, int index) {
        List<Subsystem> subsystems = network.subsystems();
        String name = subsystems.get(index).name();
        Network.Builder copy = Network.builder(network.name());
        subsystems.forEach(copy::add);
        for (Coupling term : network.couplings()) {
            double factor = term.to().equals(name) ? 0.99 : 1;
            double[] h = Arrays.stream(term.h().toRowMajor())
                    .map(entry -> factor * entry)
                    .toArray();
            copy.couple(
                    term.to(),
                    term.from(),
                    Matrix.rowMajor(term.h().rows(), term.h().columns(), h));
        }
        return copy.build();
    }
}
