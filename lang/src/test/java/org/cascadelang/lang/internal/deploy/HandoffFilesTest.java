package org.cascadelang.lang.internal.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import java.util.OptionalDouble;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Design;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Reply;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Strategy;
import org.junit.jupiter.api.Test;

class HandoffFilesTest {
    private static final Handoff HANDOFF = new Handoff(
            "a",
            "00ff",
            Design.DEFAULT
                    .withGoal(Goal.L2_GAIN)
                    .withDecay(0.1)
                    .withFeedback(Feedback.LOCAL)
                    .withStrategy(Strategy.JOINT)
                    .withInputIndex(-1)
                    .withOutputIndex(0.5)
                    .withMaxGain(9)
                    .withPeriod(0.01)
                    .withGamma(2),
            new Signals(List.of("V", "I"), List.of("line"), List.of(), List.of(), List.of()),
            Matrix.column(48, 0),
            Matrix.rowMajor(2, 2, 2, 0.1, 0.1, 3),
            Matrix.column(1, 0.5),
            Matrix.zeros(2, 0),
            OptionalDouble.of(5));

    @Test
    void readsAndWritesAHandoffOfFormat1() throws Exception {
        assertThat(HandoffFile.parse(Format1.HANDOFF)).isEqualTo(HANDOFF);
        assertThat(HandoffFile.text(HANDOFF)).isEqualTo(Format1.HANDOFF);
    }

    @Test
    void readsAndWritesAReplyOfFormat1() throws Exception {
        assertThat(ReplyFile.parse(Format1.REPLY)).isEqualTo(reply(Matrix.of(-0.75)));
        assertThat(ReplyFile.text(reply(Matrix.of(-0.75)))).isEqualTo(Format1.REPLY);
    }

    @Test
    void aReplyToASubsystemWithoutAnActuatorKeepsItsShape() throws Exception {
        Reply reply = reply(Matrix.zeros(0, 1));
        assertThat(ReplyFile.parse(ReplyFile.text(reply))).isEqualTo(reply);
    }

    @Test
    void tellsTheTwoApart() {
        assertThatExceptionOfType(DeployFileException.class)
                .isThrownBy(() -> HandoffFile.parse(Format1.REPLY))
                .withMessage("is a reply, for `downstream`, but here must be a hand-off, for `upstream`.");
    }

    @Test
    void refusesPartsThatDoNotFit() {
        assertThatExceptionOfType(DeployFileException.class)
                .isThrownBy(() -> HandoffFile.parse(Format1.HANDOFF.replace("[48.0],", "")))
                .withMessageContaining("x0 is 1x1, but must be 2x1");
        assertThatExceptionOfType(DeployFileException.class)
                .isThrownBy(() -> HandoffFile.parse(Format1.HANDOFF.replace("\"V\", ", "")))
                .withMessageContaining("names 1 states");
    }

    @Test
    void aMessengerIsSymmetric() {
        assertThatExceptionOfType(DeployFileException.class)
                .isThrownBy(() -> HandoffFile.parse(Format1.HANDOFF.replace("[0.1, 3.0]", "[1.0, 3.0]")))
                .withMessageStartingWith("is damaged: M is not symmetric.");
    }

    @Test
    void aReplyCannotReachBeyondTheLink() {
        assertThatExceptionOfType(DeployFileException.class)
                .isThrownBy(() -> ReplyFile.parse(Format1.REPLY.replace("\"to\": \"b\"", "\"to\": \"inner\"")))
                .withMessageContaining("inner <- a is no part of the link");
    }

    private static Reply reply(Matrix gain) {
        return new Reply(
                "b",
                "00ff",
                new Signals(List.of("θ"), List.of(), List.of(), List.of(), List.of()),
                Matrix.of(1),
                List.of(new Coupling("a", "b", Matrix.of(20)), new Coupling("b", "a", Matrix.row(20, 0))),
                new Gain("a", "b", gain),
                Matrix.of(4),
                Matrix.row(0.5, 0.25));
    }
}
