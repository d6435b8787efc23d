package org.cascadelang.core.internal.ranges;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.ranges.enclosure.ParameterBox;
import org.cascadelang.core.internal.ranges.proof.InequalityPart;
import org.cascadelang.core.internal.ranges.proof.LinkPart;
import org.cascadelang.core.internal.ranges.proof.UnitPart;
import org.ejml.data.DMatrixRMaj;

/** Finds where a claim fails: with the storages allowed to grow just fast enough, some samples have nothing to spare. */
final class HardestValues {
    private static final int BISECTIONS = 7;

    /** The rates of growth that are searched, to either side of the typical rate. */
    private static final double SPAN = 4096;

    private HardestValues() {}

    /** Returns the worst sample of a unit: alone, with its links weakest and strongest, and then the next worst ones. */
    static List<Map<String, Double>> of(SampledClaim claim, ControlLaw law, Runnable poll) {
        double low = claim.scaling.typicalRate() / SPAN;
        double high = claim.scaling.typicalRate() * SPAN;
        Map<SampledClaim.Key, DMatrixRMaj> tightest = Map.of();
        for (int step = 0; step < BISECTIONS; step++) {
            double growth = Math.sqrt(low) * Math.sqrt(high);
            Optional<Map<SampledClaim.Key, DMatrixRMaj>> solution = claim.solve(law, growth, poll);
            tightest = solution.orElse(tightest);
            low = solution.isPresent() ? low : growth;
            high = solution.isPresent() ? growth : high;
        }
        return tightest.isEmpty() ? List.of() : worst(claim, law, tightest, high);
    }

    private static List<Map<String, Double>> worst(
            SampledClaim claim, ControlLaw law, Map<SampledClaim.Key, DMatrixRMaj> solution, double growth) {
        List<SampledClaim.Instance> units = claim.instances(law).stream()
                .filter(instance -> instance.part() instanceof UnitPart)
                .map(instance -> Map.entry(instance, instance.spare(solution, growth)))
                .sorted(Map.Entry.comparingByValue())
                .limit(2)
                .map(Map.Entry::getKey)
                .toList();
        SampledClaim.Instance first = units.get(0);
        return Stream.of(
                        first.point().values(),
                        withLinks(claim, first, -1),
                        withLinks(claim, first, 1),
                        units.get(units.size() - 1).point().values())
                .distinct()
                .toList();
    }

    private static Map<String, Double> withLinks(SampledClaim claim, SampledClaim.Instance unit, int end) {
        Map<String, Double> values = new LinkedHashMap<>(unit.point().values());
        for (InequalityPart part : claim.split.parts()) {
            if (part instanceof LinkPart
                    && part.subsystems().containsAll(unit.part().subsystems())) {
                ParameterBox.of(part.parameters(), 1)
                        .point(side -> end)
                        .values()
                        .forEach(values::putIfAbsent);
            }
        }
        return values;
    }
}
