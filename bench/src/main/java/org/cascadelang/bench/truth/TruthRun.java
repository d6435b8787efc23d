package org.cascadelang.bench.truth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cascadelang.core.Verdict;

/** Tries plants with planted answers, and prints each fault and a table of the verdicts. It takes a count and a first seed. */
public final class TruthRun {
    private static final int PLANTS = 100_000;
    private static final int PROGRESS = 10_000;
    private static final List<Verdict> SHOWN =
            List.of(Verdict.CERTIFIED, Verdict.IMPOSSIBLE, Verdict.NO_LOCAL_CERTIFICATE, Verdict.UNDECIDED);

    private TruthRun() {}

    public static void main(String[] arguments) {
        long count = arguments.length > 0 ? Long.parseLong(arguments[0]) : PLANTS;
        long first = arguments.length > 1 ? Long.parseLong(arguments[1]) : 0;
        Map<Family, List<Verdict>> verdicts = new EnumMap<>(Family.class);
        int faults = 0;
        for (long seed = first; seed < first + count; seed++) {
            Optional<String> fault;
            try {
                Trial trial = Trial.of(seed);
                verdicts.computeIfAbsent(trial.family(), family -> new ArrayList<>())
                        .add(trial.verdict());
                fault = trial.fault();
            } catch (RuntimeException crash) {
                fault = Optional.of(crash + " at "
                        + Arrays.stream(crash.getStackTrace()).limit(6).toList());
            }
            if (fault.isPresent()) {
                faults++;
                System.out.println("seed " + seed + " (" + Family.of(seed) + "): " + fault.get());
            }
            if ((seed + 1 - first) % PROGRESS == 0) {
                System.err.println(seed + 1 - first + " of " + count);
            }
        }
        System.out.println(row("family", SHOWN.stream().map(Verdict::keyword)));
        verdicts.forEach((family, found) -> System.out.println(
                row(family.name(), SHOWN.stream().map(verdict -> Collections.frequency(found, verdict)))));
        System.out.println(count + " plants, " + faults + " faults");
        System.exit(faults == 0 ? 0 : 1);
    }

    private static String row(String name, Stream<?> cells) {
        return "%-20s".formatted(name)
                + cells.map(cell -> "%20s".formatted(cell)).collect(Collectors.joining());
    }
}
