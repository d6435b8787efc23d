package org.cascadelang.lang.frontend.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * How a text file was saved.
 *
 * @param markLength the number of bytes of its byte order mark, or 0
 */
public record Encoding(Charset charset, int markLength) {
    /** Returns the text of a file, without its byte order mark. */
    public static String decode(byte[] bytes) {
        Encoding encoding = of(bytes);
        return new String(bytes, encoding.markLength, bytes.length - encoding.markLength, encoding.charset);
    }

    /** Recognises UTF-16 and UTF-8; whatever is neither counts as Windows-1252. */
    public static Encoding of(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return new Encoding(UTF_8, 3);
        }
        if (startsWith(bytes, 0xFF, 0xFE)) {
            return new Encoding(UTF_16LE, 2);
        }
        if (startsWith(bytes, 0xFE, 0xFF)) {
            return new Encoding(UTF_16BE, 2);
        }
        if (bytes.length >= 4 && (bytes[0] == 0) != (bytes[1] == 0) && (bytes[0] == 0 ? bytes[2] : bytes[3]) == 0) {
            return new Encoding(bytes[0] == 0 ? UTF_16BE : UTF_16LE, 0);
        }
        return new Encoding(isUtf8(bytes) ? UTF_8 : Charset.forName("windows-1252"), 0);
    }

    /** Returns the bytes of a text saved in the same way, mark included. */
    public byte[] encode(String text) {
        return (markLength > 0 ? "\uFEFF" + text : text).getBytes(charset);
    }

    private static boolean isUtf8(byte[] bytes) {
        for (byte b : bytes) {
            if (b < 0) {
                return Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
            }
        }
        return true;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }
}
