package org.cascadelang.lang.frontend.source;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.core.Severity;

/**
 * A diagnostic at its place.
 *
 * @param code stays the same from release to release
 * @param location where the cause is, which may be in an imported file
 * @param anchor where an editor marks it in the evaluated file: the location, or else the import that leads there
 * @param subsystems those at fault
 */
public record Problem(
        Severity severity,
        String code,
        String message,
        Location location,
        Location anchor,
        List<String> subsystems,
        List<RelatedLocation> related,
        List<Fix> fixes) {

    public Problem {
        subsystems = List.copyOf(subsystems);
        related = List.copyOf(related);
        fixes = List.copyOf(fixes);
    }

    public static Problem of(Severity severity, String code, Location location, String message) {
        return new Problem(severity, code, message, location, location, List.of(), List.of(), List.of());
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public Problem withFix(Fix fix) {
        return new Problem(severity, code, message, location, anchor, subsystems, related, plus(fixes, fix));
    }

    public Problem withRelated(Location place, String remark) {
        List<RelatedLocation> all = plus(related, new RelatedLocation(place, remark));
        return new Problem(severity, code, message, location, anchor, subsystems, all, fixes);
    }

    public Problem withSubsystems(List<String> names) {
        return new Problem(severity, code, message, location, anchor, names, related, fixes);
    }

    public Problem withAnchor(Location place) {
        return new Problem(severity, code, message, location, place, subsystems, related, fixes);
    }

    public Problem asWarning() {
        return new Problem(Severity.WARNING, code, message, location, anchor, subsystems, related, fixes);
    }

    public Problem withMessage(String text) {
        return new Problem(severity, code, text, location, anchor, subsystems, related, fixes);
    }

    private static <T> List<T> plus(List<T> list, T last) {
        List<T> all = new ArrayList<>(list);
        all.add(last);
        return all;
    }

    @Override
    public String toString() {
        return location + ": " + severity.keyword() + "[" + code + "]: " + message;
    }
}
