package org.cascadelang.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Reply;
import org.cascadelang.core.Result;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.internal.deploy.HandoffFile;
import org.cascadelang.lang.internal.deploy.ReplyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Locks, hand-offs and replies that release 0.1.0 wrote. Users have such files, so these are never made anew. */
class StoredExchangeTest {
    private static final String STRICT = "strictlyPassive";

    /** If this fails, a change to the checker's arithmetic has outdated every reply that holds only a fingerprint. */
    @ParameterizedTest
    @CsvSource({"stable, decay = 0.05", "passive, ''", "strictlyPassive, ''", "l2Gain, gamma = 5"})
    void aStoredReplyStillAnswersItsLock(String goal, String settings) throws Exception {
        Network ours = ours(goal, settings);
        Reply reply = ReplyFile.parse(stored(goal + "/c.reply.json"));

        assertThat(HandoffFile.text(new Engine().solve(ours).handoff())).isEqualTo(stored(goal + "/b.handoff.json"));
        assertThat(join(ours, reply).gains()).contains(reply.gain());
    }

    @Test
    void aReplyOutlivesAChangeOfArithmetic() throws Exception {
        Handoff today = handoff();
        Matrix roundedOtherwise = today.m().plus(Matrix.rowMajor(2, 2, -1e-9, 0, 0, -1e-9));
        Reply reply = replyTo(with(today, today.x0(), roundedOtherwise).fingerprinted());

        assertThat(reply.fingerprint()).isNotEqualTo(today.fingerprint());
        assertThat(join(ours(STRICT, ""), reply).isCertified()).isTrue();
    }

    @Test
    void theFirstOwnerRefusesAReplyToAnEditedHandoff() throws Exception {
        Handoff real = handoff();
        for (Handoff edited : new Handoff[] {
            with(real, Matrix.column(48.001, 2), real.m()),
            with(real, real.x0(), real.m().plus(real.m()))
        }) {
            Network theirs =
                    theirs(HandoffFile.text(real)).toBuilder().upstream(edited).build();
            Reply reply = new Engine().solve(theirs).reply();

            assertThat(reply.fingerprint()).isEqualTo(real.fingerprint());
            assertThat(join(ours(STRICT, ""), reply).findings())
                    .extracting(Finding::code)
                    .containsExactly("outdated-reply");
        }
    }

    @ParameterizedTest
    @CsvSource({"[48.0], [47.0]", "'\"decay\": 0.0', '\"decay\": 0.5'", "strictlyPassive, passive"})
    void theNextOwnerRefusesAnEditedHandoff(String real, String edited) {
        String text = stored(STRICT + "/b.handoff.json").replace(real, edited);
        Problem problem = Texts.error(Texts.evaluate(Texts.request(stored("theirs.cascade"), "b.handoff.json", text)));

        assertThat(problem.code()).isEqualTo("handoff-damaged");
        assertThat(problem.message()).contains("does not match its fingerprint");
    }

    @Test
    void theFirstOwnerRefusesAnEditedReply() throws Exception {
        Reply reply = replyTo(handoff());
        assertThat(reply.answered()).isEqualTo(Optional.of(handoff()));
        Problem problem = Texts.error(Texts.evaluate(Texts.request(
                stored("ours.cascade") + "downstream c = load(\"c.json\")",
                "c.json",
                ReplyFile.text(reply).replace("[7.0]", "[8.0]"))));

        assertThat(problem.code()).isEqualTo("reply-damaged");
        assertThat(problem.message()).contains("does not match its checksum");
    }

    private static Handoff handoff() throws Exception {
        return HandoffFile.parse(stored(STRICT + "/b.handoff.json"));
    }

    private static Handoff with(Handoff real, Matrix x0, Matrix m) {
        return new Handoff(
                real.name(),
                real.fingerprint(),
                real.design(),
                real.signals(),
                x0,
                m,
                real.qBv(),
                real.qBu(),
                real.maxGain());
    }

    private static Reply replyTo(Handoff handoff) throws Exception {
        return ReplyFile.parse(ReplyFile.text(
                new Engine().solve(theirs(HandoffFile.text(handoff))).reply()));
    }

    private static Result join(Network ours, Reply reply) {
        return new Engine().solve(ours.toBuilder().downstream(reply).build());
    }

    private static Network ours(String goal, String settings) {
        String text = stored("ours.cascade") + "design { goal = " + goal + " " + settings + " }";
        return Texts.network(
                Texts.evaluate(Texts.request(text, "plant.cascade.lock", stored(goal + "/ours.cascade.lock"))));
    }

    private static Network theirs(String handoff) {
        return Texts.network(Texts.evaluate(Texts.request(stored("theirs.cascade"), "b.handoff.json", handoff)));
    }

    private static String stored(String name) {
        return Texts.resource("internal/deploy/format1/exchange/" + name);
    }
}
