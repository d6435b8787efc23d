package org.cascadelang.lang.internal.deploy;

import java.util.Set;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Reply;

/** The file that the next owner sends back. */
public final class ReplyFile {
    private ReplyFile() {}

    /** Returns the file's text. */
    public static String text(Reply reply) {
        return StoredFileKind.REPLY.write(file -> {
            file.addProperty("fingerprint", reply.fingerprint());
            file.addProperty("name", reply.name());
            file.add("signals", JsonValues.json(reply.signals()));
            file.add("x0", JsonValues.json(reply.x0()));
            file.add("gain", JsonValues.json(reply.gain()));
            file.add("couplings", JsonValues.list(reply.couplings(), JsonValues::json));
            file.add("M", JsonValues.json(reply.m()));
            file.add("QF", JsonValues.json(reply.qF()));
        });
    }

    /** Reads the file's text. */
    public static Reply parse(String text) throws DeployFileException {
        return StoredFileKind.REPLY.read(text, file -> {
            Matrix m = file.get("M").matrix();
            Reply reply = new Reply(
                    file.get("name").text(),
                    file.get("fingerprint").text(),
                    JsonValues.signals(file.get("signals")),
                    file.get("x0").matrix(),
                    file.get("couplings").list(JsonValues::coupling),
                    JsonValues.gain(file.get("gain"), m.rows()),
                    m,
                    file.get("QF").matrix());
            JsonValues.requireCount("states", reply.signals().states(), reply.states());
            requireOneLink(reply);
            return reply;
        });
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
