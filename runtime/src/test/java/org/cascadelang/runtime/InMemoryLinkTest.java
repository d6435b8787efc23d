package org.cascadelang.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class InMemoryLinkTest {
    @Test
    void deliversTheNewestStateOnce() {
        Link link = new InMemoryLink(1);
        double[] state = {0};
        assertThat(link.receive(state)).isFalse();
        link.send(new double[] {1});
        link.send(new double[] {2});
        assertThat(link.receive(state)).isTrue();
        assertThat(link.receive(state)).isFalse();
        assertThat(state).containsExactly(2);
    }

    @Test
    void refusesAnotherLength() {
        assertThatIllegalArgumentException().isThrownBy(() -> new InMemoryLink(2).send(new double[3]));
        assertThatIllegalArgumentException().isThrownBy(() -> new InMemoryLink(2).receive(new double[1]));
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void neverTearsOrReordersAState() throws InterruptedException {
        int last = 200_000;
        Link link = new InMemoryLink(64);
        Thread sender = new Thread(() -> {
            double[] state = new double[64];
            for (int k = 1; k <= last; k++) {
                Arrays.fill(state, k);
                link.send(state);
            }
        });
        sender.start();
        double[] state = new double[64];
        for (double previous = 0; previous < last; previous = state[0]) {
            if (link.receive(state)) {
                assertThat(state[0]).isGreaterThan(previous).isEqualTo(state[63]);
            } else {
                Thread.onSpinWait();
            }
        }
        sender.join();
    }
}
