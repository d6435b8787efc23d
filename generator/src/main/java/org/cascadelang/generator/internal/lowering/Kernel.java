package org.cascadelang.generator.internal.lowering;

import java.util.List;
import org.cascadelang.generator.internal.law.GainBlock;
import org.cascadelang.generator.internal.law.SignalGroup;
import org.cascadelang.generator.internal.law.SubsystemLaw;
import org.cascadelang.generator.internal.program.Instruction;
import org.cascadelang.generator.internal.program.NumberTable;
import org.cascadelang.generator.internal.program.Precision;
import org.cascadelang.generator.internal.program.Routine;
import org.cascadelang.generator.internal.program.Slice;

/**
 * The arithmetic of one subsystem's law, on parts of its caller's arrays. Its controller and the network's share it.
 *
 * <p>A control beyond a limit is set to that limit. The next states then take on {@code E (applied - computed)}, so
 * that an observer sees the applied control, and an integral whose step would push the control further out keeps its
 * old value.
 */
sealed interface Kernel permits WrittenKernel, TabledKernel {
    String COMPUTE_SUMMARY = "Computes the law on parts of longer arrays, unchecked and without limits.";
    String LIMIT_SUMMARY = "Keeps the controls within their limits.";
    String WINDUP_SUMMARY = LIMIT_SUMMARY + " At a limit, the estimates see the control that is applied, and no"
            + " integral moves in the direction that would push the control further out.";

    /** Says where the caller has the signals. */
    @FunctionalInterface
    interface SignalPlaces {
        Slice of(GainBlock block, SignalGroup group);
    }

    static Kernel of(SubsystemLaw law, Precision precision) {
        return WrittenKernel.suits(law) ? new WrittenKernel(law, precision) : new TabledKernel(law, precision);
    }

    SubsystemLaw law();

    List<Routine> routines();

    List<NumberTable> tables();

    /** Returns whether a value of this signal that is not finite always shows in the results. */
    boolean propagates(GainBlock block, SignalGroup group, int signal);

    /** Returns the calls that fill u and next. */
    List<Instruction> compute(SignalPlaces places, Slice u, Slice next);

    /** Returns the calls that apply the limits to what was computed from the states c. */
    List<Instruction> limit(Slice c, Slice u, Slice next);
}
