package org.cascadelang.core.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import org.cascadelang.core.Handoff;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Reply;
import org.cascadelang.core.Sketch;
import org.junit.jupiter.api.Test;

class HandoffComparisonTest {
    private static Network upstream(double slowRate) {
        return Sketch.single(Sketch.VERIFY, "A = -1e6 0; 0 " + -slowRate, "Bv = 0; 1", "Bw = 1 0; 0 1", "C = 1 0; 0 1");
    }

    @Test
    void aFastStateDoesNotHideTheChangeOfASlowOne() {
        Handoff first = Sketch.solve(upstream(1)).handoff();
        Reply reply = Sketch.solve(Network.builder("Next")
                        .design(Sketch.VERIFY)
                        .upstream(first)
                        .add(Sketch.subsystem("b", "A = -1", "Bv = 1", "Bw = 1", "C = 1"))
                        .couple("b", "s", Matrix.row(0, 0.3))
                        .couple("s", "b", Matrix.of(0.3))
                        .build())
                .reply();
        assertThat(HandoffComparison.answers(
                        reply, Sketch.solve(upstream(1 + 1e-9)).handoff()))
                .isTrue();
        assertThat(HandoffComparison.answers(reply, Sketch.solve(upstream(0.1)).handoff()))
                .isFalse();
    }
}
