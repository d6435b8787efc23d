package org.cascadelang.core.internal.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Network;
import org.cascadelang.core.UncertainEntry;
import org.cascadelang.core.UncertainParameter;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.core.internal.decision.Reason;
import org.cascadelang.core.internal.decision.Remark;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.problem.PassivityTolerance;
import org.cascadelang.core.internal.ranges.BreakingSearch;
import org.cascadelang.core.internal.ranges.RangeOutcome;

/** Says what is known of a network over its ranges. */
final class RangeWording {
    private final Network network;
    private final String goal;

    RangeWording(Network network) {
        this.network = network;
        goal = Wording.goal(network.design());
    }

    Finding of(Remark.HoldsOverRanges remark) {
        PassivityTolerance rates = new PassivityTolerance(network);
        double fastest = IntStream.range(0, network.nodes().size())
                .mapToDouble(rates::of)
                .max()
                .orElse(0);
        return FindingCode.RANGES_PROVED.aboutAll("Proved for every value in "
                + Wording.count(network.parameters().size(), "range")
                + (remark.isRedesigned() ? ", with other gains than the nominal plant alone would get" : "")
                + ". Q, the margins and all other figures are those of the nominal values."
                + (remark.mayGrow()
                        ? " Between the values that were tried, growth at a rate below "
                                + Wording.number(PassivityTolerance.TOLERANCE * fastest, 3) + " is not ruled out."
                        : ""));
    }

    List<Finding> of(Reason.AtValues reason) {
        String where = reason.isUnstable()
                ? "The loop is unstable with " + values(reason.values()) + ". "
                : reason.values().isEmpty() ? "At the nominal values: " : "With " + values(reason.values()) + ": ";
        List<Finding> findings = new ArrayList<>();
        for (Finding cause : new ReasonWording(network.at(reason.values())).of(reason.reason())) {
            String rest = findings.isEmpty() ? fraction(reason.fraction()) + repeating(reason.values()) : "";
            findings.add(new Finding(
                    cause.severity(),
                    cause.code(),
                    where + cause.message() + rest,
                    cause.subsystems(),
                    Optional.empty()));
        }
        return findings;
    }

    Finding of(Reason.NotOverRanges reason) {
        GainStructure structure = new GainStructure(network);
        boolean isDesigned = IntStream.range(0, network.nodes().size()).anyMatch(structure::hasFreeGain);
        if (reason.instability().isPresent()) {
            BreakingSearch.Instability found = reason.instability().get();
            String loop = found.isSampled() ? "sampled loop" : "loop";
            return FindingCode.UNSTABLE_IN_RANGE.about(
                    concerned(found.values()),
                    (isDesigned
                                    ? "No gains were found that serve all values in the ranges. Under those for the"
                                            + " nominal plant, the " + loop
                                    : "The " + loop)
                            + " is unstable with " + values(found.values()) + "." + fraction(reason.fraction())
                            + repeating(found.values()));
        }
        return FindingCode.RANGES_UNPROVED.about(
                reason.gap().subsystems().isEmpty()
                        ? concerned(reason.hardest())
                        : reason.gap().subsystems(),
                missing(reason.gap())
                        + (reason.hardest().isEmpty() ? "" : " The hardest are " + values(reason.hardest()) + ".")
                        + fraction(reason.fraction())
                        + repeating(reason.hardest()));
    }

    private String missing(RangeOutcome.Unproved gap) {
        String claim = gap.isSampled()
                ? "In continuous time the loop is " + goal + " for all values in the ranges. What is missing is the"
                        + " proof that it stays stable for all of them with its period and delays"
                : "The nominal loop is " + goal + ", but that is not proved for all values in the ranges";
        String place = gap.subsystems().isEmpty() ? "" : " at " + Wording.list(gap.subsystems());
        return claim
                + switch (gap.obstacle()) {
                    case PORTS -> ": the ports force Q Bw = C', and C Bw is not seen to be symmetric for all of them.";
                    case NO_STORAGE ->
                        gap.isSampled()
                                ? ". That proof needs more room than the nominal one; a shorter period or delay gives it."
                                : ": for some, no storage was found" + place + ".";
                    case TOO_MUCH_WORK ->
                        ": the margin" + place + " is too thin to cover them. Fewer ranges in one subsystem may help.";
                }
                + " No values were found that make it unstable.";
    }

    private static String fraction(OptionalDouble fraction) {
        if (fraction.isEmpty()) {
            return "";
        }
        return fraction.getAsDouble() > 0
                ? " It is certified if each range shrinks to " + Wording.lowerBound(100 * fraction.getAsDouble())
                        + " % about its nominal value."
                : " Not even a thousandth of the ranges was certified.";
    }

    private List<UncertainParameter> named(Map<String, Double> values) {
        return network.parameters().stream()
                .filter(parameter -> values.containsKey(parameter.name()))
                .toList();
    }

    private String values(Map<String, Double> values) {
        List<String> each = named(values).stream()
                .map(parameter -> described(parameter, values))
                .toList();
        return each.isEmpty() ? "the nominal values" : String.join(", ", each);
    }

    private String described(UncertainParameter parameter, Map<String, Double> values) {
        String notes = Stream.of(parameter.origin(), opensLink(parameter, values) ? "the link is open" : "")
                .filter(note -> !note.isEmpty())
                .collect(Collectors.joining(": "));
        return parameter.name() + " = " + value(values, parameter) + (notes.isEmpty() ? "" : " (" + notes + ")");
    }

    private boolean opensLink(UncertainParameter parameter, Map<String, Double> values) {
        List<UncertainEntry> links = network.uncertainEntries().stream()
                .filter(entry -> !entry.from().equals(entry.subsystem())
                        && entry.value().parameters().contains(parameter))
                .toList();
        return values.getOrDefault(parameter.name(), parameter.nominal()) == 0
                && !links.isEmpty()
                && links.stream()
                        .allMatch(entry ->
                                entry.value().at(each -> values.getOrDefault(each.name(), each.nominal())) == 0);
    }

    private String repeating(Map<String, Double> values) {
        // A shell would take the brackets of an index for a pattern.
        String flags = named(values).stream()
                .map(parameter -> parameter.name() + "=" + value(values, parameter))
                .map(pair -> pair.matches("[\\w.=+-]+") ? "--at " + pair : "--at \"" + pair + "\"")
                .collect(Collectors.joining(" "));
        return flags.isEmpty() ? "" : " To check or simulate that plant, add `" + flags + "`.";
    }

    private static String value(Map<String, Double> values, UncertainParameter parameter) {
        double value = values.getOrDefault(parameter.name(), parameter.nominal());
        return IntStream.rangeClosed(1, 17)
                .mapToObj(digits -> Wording.number(value, digits))
                .filter(text -> Double.parseDouble(text) == value)
                .findFirst()
                .orElse(Double.toString(value));
    }

    private List<String> concerned(Map<String, Double> values) {
        return network.uncertainEntries().stream()
                .filter(entry -> entry.value().parameters().stream().anyMatch(p -> values.containsKey(p.name())))
                .map(UncertainEntry::subsystem)
                .distinct()
                .sorted(Comparator.comparingInt(network::indexOf))
                .toList();
    }
}
