package org.cascadelang.core.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cascadelang.core.internal.analysis.KnownLoops.matrix;

import java.util.List;
import java.util.Random;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Pole;
import org.junit.jupiter.api.Test;

class PolesTest {
    private final Network oscillator = KnownLoops.controlled("0 1; -4 0", "0; 1", "-1 -2");

    @Test
    void gainsMoveThePoles() {
        assertThat(Poles.ofSubsystem(oscillator, List.of(), "s")).hasToString("[0 + 2i, 0 - 2i]");
        assertThat(Poles.ofSubsystem(oscillator, oscillator.fixedGains(), "s")).hasToString("[-1 + 2i, -1 - 2i]");
    }

    @Test
    void unitsOfStateDoNot() {
        Network scaled = KnownLoops.rescaled(oscillator, 1e9, new Random(1));
        assertThat(Poles.ofNetwork(scaled, scaled.fixedGains()).orElseThrow())
                .hasToString("[-1e9 + 2e9i, -1e9 - 2e9i]");
    }

    @Test
    void aCascadeOfEqualStagesKeepsItsRepeatedPoles() {
        Network.Builder cascade = Network.builder("Cascade");
        for (int i = 0; i < 30; i++) {
            cascade.add(Subsystem.builder("s" + i, matrix("0 1; -5 -2"))
                    .couplingInput(matrix("0; 1"))
                    .build());
            if (i > 0) {
                cascade.couple("s" + i, "s" + (i - 1), matrix("5 1"));
            }
        }
        assertThat(Poles.ofNetwork(cascade.build(), List.of()).orElseThrow())
                .hasSize(60)
                .extracting(Pole::toString)
                .containsOnly("-1 + 2i", "-1 - 2i");
    }

    @Test
    void aLargeNetworkHasOnlyThoseOfItsSubsystems() {
        Network ring = KnownLoops.ring(500, 1, -3, 0.5);
        assertThat(Poles.ofNetwork(ring, ring.fixedGains())).isEmpty();
        assertThat(Poles.ofEachSubsystem(ring, ring.fixedGains())).hasSize(500).containsOnly(new Pole(-3, 0));
    }
}
