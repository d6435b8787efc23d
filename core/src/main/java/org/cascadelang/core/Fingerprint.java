package org.cascadelang.core;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** The hash of a hand-off's content. Stored files hold it, so neither what goes in nor its order may ever change. */
final class Fingerprint {
    private static final int BYTES = 16;

    private Fingerprint() {}

    static String of(Handoff handoff) {
        Design design = handoff.design();
        Matrix claim = Matrix.row(
                design.decay(),
                design.inputIndex(),
                design.outputIndex(),
                design.gamma().orElse(0));
        MessageDigest digest = sha256();
        digest.update((handoff.name() + " " + design.goal().keyword()).getBytes(StandardCharsets.UTF_8));
        for (Matrix matrix : List.of(claim, handoff.x0(), handoff.m(), handoff.qBv(), handoff.qBu())) {
            double[] entries = matrix.toRowMajor();
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (entries.length + 1));
            bytes.putLong(entries.length).asDoubleBuffer().put(entries);
            digest.update(bytes.array());
        }
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new AssertionError(everyJavaHasIt);
        }
    }
}
