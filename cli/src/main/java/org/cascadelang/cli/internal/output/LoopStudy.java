package org.cascadelang.cli.internal.output;

import java.util.Optional;
import org.cascadelang.core.analysis.DelayLimit;
import org.cascadelang.core.analysis.Indices;
import org.cascadelang.core.analysis.LoopFigures;
import org.cascadelang.core.analysis.PeriodLimit;
import org.cascadelang.core.analysis.Pole;

/** The analyses of a certified loop. Each is there if it was asked for and the loop has it. */
public record LoopStudy(
        Optional<PeriodLimit> period,
        Optional<DelayLimit> delay,
        Optional<Pole> slowest,
        Optional<LoopFigures> figures,
        Optional<Indices> indices) {
    static final LoopStudy NONE =
            new LoopStudy(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
}
