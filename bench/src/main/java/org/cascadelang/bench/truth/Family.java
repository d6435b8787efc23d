package org.cascadelang.bench.truth;

import java.util.function.Function;
import org.cascadelang.core.Network;

/** Kinds of random plants whose answer is known by construction. Each is drawn in random units of state and time. */
@SuppressWarnings("ImmutableEnumChecker")
enum Family {
    /** Upper Hessenberg with one actuator on top, and so controllable. */
    CONTROLLABLE(25, true, draw -> draw.hessenberg(0)),
    /** The same, with links up to eight decades weaker than the rest. */
    BARELY_CONTROLLABLE(4, true, draw -> draw.hessenberg(8)),
    /** Distinct unstable modes under one actuator, two of which agree in up to ten digits. */
    CLOSE_MODES(1, true, PlantDraw::closeModes),
    /** Chains that are built around a storage, under each of the goals. */
    PLANTED(30, true, draw -> draw.planted(0.5)),
    /** The same, in states that make that storage's condition up to 1e8. */
    PLANTED_SKEWED(5, true, draw -> draw.planted(4)),
    /** Strictly passive lags in companion form, with a residue of rounding in C. */
    RESIDUE(5, true, PlantDraw::residue),
    /** A gamma that is above the true gain by as little as 1e-12 of it. */
    GAMMA_ABOVE(8, true, draw -> draw.nearGain(1)),
    GAMMA_BELOW(7, false, draw -> draw.nearGain(-1)),
    /** A mode out of reach that grows at a rate down to 1e-12 of the others. */
    UNREACHABLE(15, false, PlantDraw::unreachable);

    /** Its share of the plants, in per cent. */
    private final int share;

    final boolean isSolvable;
    private final Function<PlantDraw, Network> drawing;

    Family(int share, boolean isSolvable, Function<PlantDraw, Network> drawing) {
        this.share = share;
        this.isSolvable = isSolvable;
        this.drawing = drawing;
    }

    static Family of(long seed) {
        long rest = Math.floorMod(seed, 100);
        for (Family family : values()) {
            rest -= family.share;
            if (rest < 0) {
                return family;
            }
        }
        throw new IllegalStateException("the shares add up to less than 100");
    }

    Network plant(long seed) {
        return drawing.apply(new PlantDraw(seed));
    }
}
