package org.cascadelang.core.internal.ranges;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cascadelang.core.internal.ranges.enclosure.ParameterBox;

/** The values at which a search looks at a box. They only guide it; the checker covers what lies between. */
final class Samples {
    /** Up to this many parameters all corners are taken, and beyond them as many as that gives. */
    private static final int FEW = 4;

    private Samples() {}

    /** Returns the nominal point first, then the centre and corners, each once. */
    static List<ParameterBox> of(ParameterBox box) {
        List<ParameterBox> points = new ArrayList<>(List.of(box.nominal()));
        add(points, box.centre());
        int sides = box.dimension();
        int bits = sides <= FEW ? sides : Math.max(FEW, Integer.SIZE - Integer.numberOfLeadingZeros(2 * sides - 1));
        // Masks of odd weight make an orthogonal array in which any three parameters meet in all of their corners.
        int[] masks = IntStream.range(1, 1 << bits)
                .boxed()
                .filter(mask -> Integer.bitCount(mask) % 2 == 1)
                .sorted(Comparator.comparingInt(Integer::bitCount))
                .mapToInt(mask -> mask)
                .toArray();
        for (int corner = 0; corner < 1 << bits; corner++) {
            int chosen = corner;
            add(points, box.point(k -> Integer.bitCount(chosen & masks[k]) % 2 == 0 ? -1 : 1));
        }
        return points;
    }

    /** Adds a point unless it is there already, and returns whether it was new. */
    static boolean add(List<ParameterBox> points, ParameterBox point) {
        return points.stream().noneMatch(point::contains) && points.add(point);
    }
}
