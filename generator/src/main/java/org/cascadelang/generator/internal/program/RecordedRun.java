package org.cascadelang.generator.internal.program;

import java.util.ArrayList;
import java.util.List;

/**
 * Calls of one controller from its operating point on, with what they must give.
 *
 * @param lengths of the arrays of a call: one for each parameter of {@code step}, or for each of its rows
 * @param calls a section for each, which holds those arrays end to end. The last has the controls that a step gives,
 *     or that a take-over gets
 * @param takeOverAt the one call that is a take-over; all others are steps
 * @param tolerance for each call and control, how far another order of rounding may move it
 */
public record RecordedRun(
        ControllerUnit unit, List<Integer> lengths, NumberTable calls, int takeOverAt, NumberTable tolerance) {
    /** Returns the number of calls. */
    public int count() {
        return calls.sections().size();
    }

    /** Returns the numbers in a call. */
    public int width() {
        return lengths.stream().mapToInt(Integer::intValue).sum();
    }

    /** Returns where each array starts in a call, and last the numbers in a call. */
    public NumberTable starts() {
        List<Integer> starts = new ArrayList<>(List.of(0));
        lengths.forEach(length -> starts.add(starts.get(starts.size() - 1) + length));
        return NumberTable.ofIndices("START", "Where each argument starts in a call, and last its end.", starts);
    }

    /** Returns all tables of the run. */
    public List<NumberTable> tables() {
        return List.of(starts(), calls, tolerance);
    }

    /** Returns the parameters of a step before the controls. */
    public List<RoutineParameter> inputs() {
        List<RoutineParameter> all =
                unit.routine(ControlProgram.STEP).orElseThrow().parameters();
        return all.subList(0, all.size() - 1);
    }

    /** Returns the number of controls. */
    public int controls() {
        return lengths.get(lengths.size() - 1);
    }
}
