package org.cascadelang.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.cascadelang.core.Sketch.codes;
import static org.cascadelang.core.Sketch.head;
import static org.cascadelang.core.Sketch.paper;
import static org.cascadelang.core.Sketch.replaced;
import static org.cascadelang.core.Sketch.solve;
import static org.cascadelang.core.Sketch.steps;
import static org.cascadelang.core.Sketch.subsystem;
import static org.cascadelang.core.Sketch.tail;
import static org.cascadelang.core.Sketch.with;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeploymentTest {
    private static Network locked(Network network, Lock lock) {
        return network.toBuilder().lock(lock).build();
    }

    private static Network drifted(double a) {
        return replaced(paper(), subsystem("s2", "A = " + a, "Bv = 1", "Bw = 1", "Bu = 1", "C = 1"));
    }

    @Test
    void aLockKeepsItsGainsThroughAnAppendAndASmallChange() {
        Result deployed = solve(head(paper(), 3));
        Result grown = solve(locked(drifted(3.1), deployed.lock()));
        Textbook.confirm(grown);
        assertThat(steps(grown)).containsExactly(Step.LOCKED, Step.LOCKED, Step.LOCKED, Step.P2);
        assertThat(grown.gains())
                .filteredOn(gain -> !gain.to().equals("s4") && !gain.from().equals("s4"))
                .isEqualTo(deployed.gains());
    }

    @Test
    void lockedGainsGetANewStorageIfNeedBe() {
        Lock lock = solve(paper()).lock();
        Subsystem otherPort = subsystem("s2", "A = 3", "Bv = 1", "Bw = 1", "Bu = 1", "C = 1.2");
        Result result = solve(locked(replaced(paper(), otherPort), lock));
        Textbook.confirm(result);
        assertThat(result.gains()).isEqualTo(lock.gains());
    }

    @Test
    void lockedGainsThatFailAreBlamedWithTheCommandThatMendsThem() {
        Lock lock = solve(paper()).lock();
        Result result = solve(locked(drifted(50), lock));
        assertThat(result.isCertified()).isFalse();
        assertThat(result.findings().get(0).subsystems()).containsExactly("s2");
        assertThat(result.findings().get(0).message()).contains("--update s2`");

        Result updated = solve(locked(drifted(50), lock.releasing(List.of("s2"))));
        Textbook.confirm(updated);
        assertThat(updated.gains())
                .containsAll(lock.gains().stream()
                        .filter(gain -> !gain.to().equals("s2"))
                        .toList());
    }

    @Test
    void aUnitPlugsIntoALockedTreeAnywhere() {
        for (long seed = 0; seed < 6; seed++) {
            Network tree = new Planted(seed).actuated(1).margin(2).tree(9);
            Result deployed = solve(head(tree, 8));
            Result grown = solve(locked(tree, deployed.lock()));
            Textbook.confirm(grown);
            assertThat(grown.gains()).containsAll(deployed.gains());
        }
    }

    @Test
    void aFixedGainFixesTheWholeController() {
        Result result =
                solve(paper().toBuilder().fixGain("s2", "s2", Matrix.of(-20)).build());
        Textbook.confirm(result);
        assertThat(result.gains())
                .filteredOn(gain -> gain.to().equals("s2"))
                .containsExactly(new Gain("s2", "s2", Matrix.of(-20)));
        assertThat(codes(solve(with(result.network(), design -> design.withMaxGain(10)))))
                .containsExactly("pinned-gain-bound");
    }

    @ParameterizedTest
    @EnumSource(Goal.class)
    void twoOwnersTogetherCertifyTheWholeNetwork(Goal goal) {
        Network whole =
                with(paper(), design -> design.withGoal(goal).withGamma(20).withDecay(0.05));
        Result first = solve(head(whole, 3));
        Result second = solve(tail(whole, first.handoff()));
        assertThat(codes(second)).contains("rests-on-handoff");
        Textbook.confirm(
                whole,
                Stream.concat(first.stages().stream(), second.stages().stream()).toList(),
                List.of(),
                Stream.concat(first.gains().stream(), second.gains().stream()).toList(),
                20);

        Reply reply = second.reply();
        Result back = solve(
                first.network().toBuilder().lock(first.lock()).downstream(reply).build());
        assertThat(back.isCertified()).isTrue();
        assertThat(back.gains()).containsAll(first.gains());
        assertThat(back.gains().contains(reply.gain()))
                .isEqualTo(!reply.gain().k().isZero());
    }

    @Test
    void anOutdatedOrEditedReplyIsRefused() {
        Result first = solve(head(paper(), 2));
        Reply reply = solve(tail(paper(), first.handoff())).reply();
        Network changed = head(drifted(2.5), 2).toBuilder().downstream(reply).build();
        assertThat(codes(solve(changed))).containsExactly("outdated-reply");

        Gain wild = new Gain("s2", "s3", Matrix.of(500));
        Reply edited = new Reply(
                reply.name(),
                reply.fingerprint(),
                reply.signals(),
                reply.x0(),
                reply.couplings(),
                wild,
                reply.m(),
                reply.qF());
        assertThat(codes(solve(first.network().toBuilder().downstream(edited).build())))
                .containsExactly("reply-fails");
    }

    @Test
    void aReplyHoldsOnlyForTheClaimThatItAnswered() {
        Network whole = with(
                replaced(Sketch.lags(2, 0.3), subsystem("s1", "A = -2", "Bv = 1")),
                design -> design.withGoal(Goal.L2_GAIN).withGamma(10));
        Result first = solve(head(whole, 1));
        Reply reply = solve(tail(whole, first.handoff())).reply();
        Network back =
                first.network().toBuilder().lock(first.lock()).downstream(reply).build();
        assertThat(solve(back).isCertified()).isTrue();
        assertThat(codes(solve(with(back, design -> design.withGamma(0.01))))).containsExactly("outdated-reply");
    }

    @Test
    void anUpstreamWithAFixedControllerTakesNoGain() {
        Handoff closed = solve(head(paper(), 2).toBuilder()
                        .fixGain("s2", "s2", Matrix.of(-20))
                        .build())
                .handoff();
        Network theirs = tail(paper(), closed);
        assertThat(solve(theirs).gains())
                .isNotEmpty()
                .noneMatch(gain -> gain.to().equals("s2"));
        assertThat(codes(solve(
                        theirs.toBuilder().fixGain("s2", "s3", Matrix.of(1e6)).build())))
                .containsExactly("pinned-gain-bound");
    }

    @Test
    void theToleranceOfAFastModeHidesNoSlowGrowthAcrossOwners() {
        String[] slots = {"A = -1e6 0; 0 -0.1", "Bv = 0; 1"};
        Network whole = Network.builder("Stiff")
                .design(Design.DEFAULT.withGoal(Goal.PASSIVE))
                .add(subsystem("a", slots))
                .add(subsystem("b", slots))
                .couple("a", "b", Matrix.row(0, 0.11))
                .couple("b", "a", Matrix.row(0, 0.11))
                .build();
        assertThat(solve(tail(whole, solve(head(whole, 1)).handoff())).isCertified())
                .isFalse();
    }

    @Test
    void ownersMustProveTheSameClaim() {
        Network theirs = tail(paper(), solve(head(paper(), 2)).handoff());
        assertThat(codes(solve(with(theirs, design -> design.withDecay(0.1))))).containsExactly("handoff-mismatch");
        assertThat(codes(solve(with(theirs, design -> design.withPeriod(0.01)))))
                .containsExactly("period-unknown");
    }

    @Test
    void aRepairThatWouldNeedTheOtherOwnerSaysSo() {
        Network pair = Sketch.lags(2, 1.5);
        Result second = solve(tail(pair, solve(head(pair, 1)).handoff()));
        assertThat(second.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(codes(second)).containsExactly("needs-upstream");
        assertThatIllegalStateException().isThrownBy(second::reply);
    }
}
