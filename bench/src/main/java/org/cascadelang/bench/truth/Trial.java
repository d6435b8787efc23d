package org.cascadelang.bench.truth;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Result;
import org.cascadelang.core.Verdict;
import org.cascadelang.core.analysis.Analysis;

/**
 * One seed's plant, its verdict, and what is wrong with that.
 *
 * @param fault a verdict against the planted answer, or a certified figure that the oracle refutes
 */
record Trial(long seed, Family family, Verdict verdict, Optional<String> fault) {
    /** The longest period costs more than the design, so only one plant in this many is asked for it. */
    private static final int SAMPLED = 13;

    static Trial of(long seed) {
        Family family = Family.of(seed);
        Result result = new Engine().solve(family.plant(seed));
        return new Trial(seed, family, result.verdict(), fault(seed, family, result));
    }

    private static Optional<String> fault(long seed, Family family, Result result) {
        if (result.verdict() == Verdict.UNDECIDED) {
            return Optional.empty();
        }
        if (result.verdict() == Verdict.INVALID || result.isCertified() != family.isSolvable) {
            return Optional.of("the verdict is false: " + result.findings());
        }
        if (!result.isCertified()) {
            return Optional.empty();
        }
        Oracle oracle = new Oracle(result);
        return oracle.fault().or(() -> seed % SAMPLED == 0 ? unstablePeriod(seed, result, oracle) : Optional.empty());
    }

    private static Optional<String> unstablePeriod(long seed, Result result, Oracle oracle) {
        return Analysis.of(result).periodLimit(Monitor.NONE).maxPeriod().stream()
                .flatMap(longest -> DoubleStream.of(longest, longest * new SplittableRandom(seed).nextDouble()))
                .filter(period -> !oracle.isStableAt(period))
                .mapToObj(period -> "the loop is unstable at the period " + period)
                .findFirst();
    }
}
