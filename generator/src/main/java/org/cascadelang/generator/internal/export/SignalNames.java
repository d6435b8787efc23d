package org.cascadelang.generator.internal.export;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cascadelang.core.Subsystem;

/** The signals of one kind, stacked in the order of the subsystems. */
final class SignalNames {
    private static final int PER_LINE = 6;
    private static final Pattern OTHER_CHARACTERS = Pattern.compile("[^\\p{L}\\p{Nd}]+");

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> offsets = new HashMap<>();

    /** @param taken the names that these must differ from, to which they are added */
    SignalNames(
            List<Subsystem> subsystems,
            ToIntFunction<Subsystem> count,
            BiFunction<Subsystem, Integer, String> name,
            Set<String> taken) {
        for (Subsystem subsystem : subsystems) {
            offsets.put(subsystem.name(), names.size());
            for (int i = 0; i < count.applyAsInt(subsystem); i++) {
                String plain = plain(subsystem.name() + "_" + name.apply(subsystem, i));
                String distinct = plain;
                for (int copy = 2; !taken.add(distinct); copy++) {
                    distinct = plain + "_" + copy;
                }
                names.add(distinct);
            }
        }
    }

    SignalNames(List<Subsystem> subsystems, ToIntFunction<Subsystem> count) {
        this(subsystems, count, (subsystem, i) -> "v" + (i + 1), new HashSet<>());
    }

    /** Leaves letters, digits and _, which end no string or comment. python-control takes dots and brackets for syntax. */
    static String plain(String text) {
        return OTHER_CHARACTERS.matcher(text).replaceAll("_").replaceAll("^_|_$", "");
    }

    /** Joins the items of a list literal, a few to a line. */
    static String wrapped(List<String> items, String separator, String lineBreak) {
        return Lists.partition(items, PER_LINE).stream()
                .map(line -> String.join(separator, line))
                .collect(Collectors.joining(lineBreak));
    }

    List<String> names() {
        return names;
    }

    int size() {
        return names.size();
    }

    int offset(String subsystem) {
        return Objects.requireNonNull(offsets.get(subsystem));
    }
}
