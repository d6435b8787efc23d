package org.cascadelang.lang.frontend.source;

/** The characters of a file from {@code start} up to, but without, {@code end}. */
public record Location(SourceText file, int start, int end) {
    public int line() {
        return file.line(start);
    }

    public int column() {
        return file.column(start);
    }

    public int length() {
        return end - start;
    }

    public String text() {
        return file.text().substring(start, end);
    }

    /** Returns whether a cursor at this offset is in the range or touches it. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    /** Returns the range from this one's start to the other's end. */
    public Location through(Location last) {
        return new Location(file, start, last.end);
    }

    /** Returns the empty range at this one's end, where text can be inserted. */
    public Location after() {
        return new Location(file, end, end);
    }

    @Override
    public String toString() {
        return file + ":" + line() + ":" + column();
    }
}
