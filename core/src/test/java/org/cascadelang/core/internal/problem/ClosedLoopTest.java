package org.cascadelang.core.internal.problem;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalDouble;
import org.cascadelang.core.Design;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.junit.jupiter.api.Test;

class ClosedLoopTest {
    @Test
    void aNetworkWithAnotherOwnerIsRefused() {
        Matrix one = Matrix.of(1);
        Handoff theirs = new Handoff(
                "theirs", "", Design.DEFAULT, Signals.UNNAMED, Matrix.of(0), one, one, one, OptionalDouble.empty());
        Network part = Network.builder("Part")
                .upstream(theirs)
                .add(Subsystem.builder("ours", one).build())
                .build();
        assertThatThrownBy(() -> ClosedLoop.of(part, List.of()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("another owner");
    }
}
