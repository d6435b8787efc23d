package org.cascadelang.lang.internal.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Reply;

/** The file that the next owner sends back. */
public final class ReplyFile {
    private static final int CHECKSUM_DIGITS = 32;

    private ReplyFile() {}

    /** Returns the file's text. */
    public static String text(Reply reply) {
        int format = reply.m().rows() > reply.states()
                ? 2
                : reply.answered().map(HandoffFile::format).orElse(1);
        return StoredFileKind.REPLY.write(format, file -> {
            file.put("fingerprint", reply.fingerprint());
            file.put("name", reply.name());
            file.put("signals", JsonValues.json(reply.signals()));
            JsonValues.putControllerStates(file, reply.m(), reply.states());
            file.put("x0", reply.x0());
            file.put("gain", JsonValues.json(reply.gain()));
            file.put(
                    "couplings",
                    reply.couplings().stream().map(JsonValues::json).toList());
            file.put("M", reply.m());
            file.put("QF", reply.qF());
            reply.answered().ifPresent(handoff -> {
                file.put("answers", HandoffFile.members(handoff));
                file.put("checksum", checksum(reply));
            });
        });
    }

    /** Reads the file's text. */
    public static Reply parse(String text) throws DeployFileException {
        return StoredFileKind.REPLY.read(text, file -> {
            Matrix m = file.get("M").symmetricMatrix();
            Matrix x0 = JsonValues.operatingPoint(file, m);
            Optional<JsonField> answered = file.find("answers");
            Reply reply = new Reply(
                    file.get("name").text(),
                    file.get("fingerprint").text(),
                    JsonValues.signals(file.get("signals")),
                    x0,
                    file.get("couplings").list(JsonValues::coupling),
                    JsonValues.gain(file.get("gain"), x0.rows()),
                    m,
                    file.get("QF").matrix(),
                    answered.map(HandoffFile::handoff));
            JsonValues.requireCount("states", reply.signals().states(), reply.states());
            requireOneLink(reply);
            if ((answered.isPresent() || file.find("checksum").isPresent())
                    && !file.get("checksum").text().equals(checksum(reply))) {
                throw new IllegalArgumentException("its content does not match its checksum, so it has been edited");
            }
            return reply;
        });
    }

    /** Covers what its reader has to take on trust. The gain is not among that: the checker proves it, or rejects it. */
    private static String checksum(Reply reply) {
        Hasher hash = Hashing.sha256().newHasher();
        Stream.of(
                        Stream.of(reply.name(), reply.fingerprint()),
                        reply.signals().states().stream(),
                        reply.couplings().stream().flatMap(coupling -> Stream.of(coupling.to(), coupling.from())))
                .flatMap(names -> names)
                .forEach(name -> hash.putString(name + "\n", UTF_8));
        Stream.concat(
                        Stream.of(reply.x0(), reply.m(), reply.qF()),
                        reply.couplings().stream().map(Coupling::h))
                .flatMapToDouble(matrix -> Arrays.stream(matrix.toRowMajor()))
                .forEach(entry -> hash.putDouble(entry + 0.0));
        return hash.hash().toString().substring(0, CHECKSUM_DIGITS);
    }

    /** A reply speaks of the link alone: it must not be able to rewire the rest of its reader's network. */
    private static void requireOneLink(Reply reply) {
        Gain gain = reply.gain();
        if (!gain.from().equals(reply.name()) || gain.to().equals(reply.name())) {
            throw new IllegalArgumentException("its gain is not one from " + reply.name() + " to a neighbour");
        }
        Set<String> ends = Set.of(gain.to(), gain.from());
        for (Coupling coupling : reply.couplings()) {
            if (!ends.contains(coupling.to()) || !ends.contains(coupling.from())) {
                throw new IllegalArgumentException(
                        "its coupling " + coupling.to() + " <- " + coupling.from() + " is no part of the link");
            }
        }
    }
}
