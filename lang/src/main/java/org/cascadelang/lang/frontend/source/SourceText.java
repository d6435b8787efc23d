package org.cascadelang.lang.frontend.source;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The text of one file. Offsets count UTF-16 units from 0; lines and columns count from 1. */
public final class SourceText {
    private final Path path;
    private final String text;
    private volatile int @Nullable [] lineStarts;

    public SourceText(Path path, String text) {
        this.path = path;
        this.text = text;
    }

    public Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    /** Returns the file's name without its folders. */
    public String name() {
        return String.valueOf(path.getFileName());
    }

    public Location at(int start, int end) {
        return new Location(this, start, end);
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int column(int offset) {
        return offset - lineStart(line(offset)) + 1;
    }

    public int lineStart(int line) {
        return lineStarts()[line - 1];
    }

    /** Returns a line without its line end. */
    public String lineText(int line) {
        int end = lineStart(line);
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return text.substring(lineStart(line), end);
    }

    /** Returns the line end that the file uses. */
    public String lineEnd() {
        return text.contains("\r\n") ? "\r\n" : "\n";
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            IntStream.Builder found = IntStream.builder().add(0);
            int feed = text.indexOf('\n');
            int carriage = text.indexOf('\r');
            while (feed >= 0 || carriage >= 0) {
                if (carriage < 0 || (feed >= 0 && feed < carriage)) {
                    found.add(feed + 1);
                    feed = text.indexOf('\n', feed + 1);
                } else {
                    if (feed != carriage + 1) {
                        found.add(carriage + 1);
                    }
                    carriage = text.indexOf('\r', carriage + 1);
                }
            }
            starts = found.build().toArray();
            lineStarts = starts;
        }
        return starts;
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
