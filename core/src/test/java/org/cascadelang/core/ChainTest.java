package org.cascadelang.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.cascadelang.core.Sketch.subsystem;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChainTest {
    /** Returns the chain after each append. */
    private static List<Chain> grow(Network network) {
        List<Chain> chains = new ArrayList<>(List.of(Chain.of(Sketch.head(network, 1))));
        for (int i = 1; i < network.subsystems().size(); i++) {
            int index = i;
            List<Coupling> link = network.couplings().stream()
                    .filter(term -> Sketch.last(network, term) == index)
                    .toList();
            chains.add(chains.get(i - 1).append(network.subsystems().get(i), link));
        }
        return chains;
    }

    @Test
    void anAppendSolvesOneSubsystemAndTheWholeKeepsItsGains() {
        List<Chain> chains = grow(Sketch.paper());
        assertThat(chains)
                .flatMap(chain -> Sketch.steps(chain.latest()))
                .containsExactly(Step.P2, Step.P2, Step.P1, Step.P2);
        Result whole = chains.get(3).result();
        Textbook.confirm(whole);
        assertThat(chains).flatMap(chain -> chain.latest().gains()).containsExactlyInAnyOrderElementsOf(whole.gains());
    }

    @Test
    void aFailedStepIsRepaired() {
        List<Chain> chains = grow(new Planted(2).actuated(0).margin(1e-3).chain(40));
        assertThat(chains)
                .allMatch(Chain::isCertified)
                .anyMatch(chain -> chain.latest().stages().size() > 1);
        assertThat(chains.get(39).size()).isEqualTo(40);
        Textbook.confirm(chains.get(39).result());
    }

    @Test
    void aSelfCouplingOfThePredecessorIsAdded() {
        Chain chain = Chain.of(Sketch.lags(1, 0).toBuilder()
                        .couple("s1", "s1", Matrix.of(-1))
                        .build())
                .append(
                        subsystem("s2", "A = -1", "Bv = 1"),
                        List.of(new Coupling("s1", "s1", Matrix.of(-2)), new Coupling("s2", "s1", Matrix.of(1))));
        assertThat(chain.result().network().couplings()).contains(new Coupling("s1", "s1", Matrix.of(-3)));
        Textbook.confirm(chain.result());
    }

    @Test
    void aNameIsUsedOnceInEachBranch() {
        List<Chain> chains = grow(Sketch.lags(4, 0.1));
        Subsystem again = subsystem("s2", "A = -1");
        assertThatIllegalArgumentException().isThrownBy(() -> chains.get(3).append(again, List.of()));
        Chain branch = chains.get(0).append(subsystem("other", "A = -1"), List.of());
        assertThat(branch.append(again, List.of()).result().stages()).hasSize(3);
    }

    @Test
    void aChainWithoutACertificateCannotGrow() {
        Chain failed = grow(Sketch.lags(2, 1.5)).get(1);
        assertThat(failed.latest().verdict()).isEqualTo(Verdict.IMPOSSIBLE);
        assertThatIllegalStateException().isThrownBy(() -> failed.append(subsystem("s3", "A = -1"), List.of()));
    }

    @Test
    void aSubsystemThatNeedsLargeGainsCanBeAppended() {
        Chain chain = Chain.of(Sketch.lags(1, 0))
                .append(
                        Sketch.subsystem("weak", "A = 1 0; 0 -1", "Bv = 1; 0", "Bw = 1; 0", "Bu = 1e-5; 0", "C = 1 0"),
                        List.of(
                                new Coupling("weak", "s1", Matrix.of(0.1)),
                                new Coupling("s1", "weak", Matrix.row(0.1, 0))));
        Textbook.confirm(chain.result());
    }
}
