package org.cascadelang.generator.internal.lowering;

import java.util.List;
import java.util.OptionalDouble;
import org.cascadelang.generator.internal.law.NetworkLaw;
import org.cascadelang.generator.internal.program.ControlProgram;
import org.cascadelang.generator.internal.program.ControllerUnit;
import org.cascadelang.generator.internal.program.Precision;

/** Turns control laws into the program that runs them. */
public final class ProgramLowering {
    private ProgramLowering() {}

    /** Returns the program. The design must have a period if a controller has states. */
    public static ControlProgram lower(NetworkLaw law, Claims claims, Precision precision) {
        OptionalDouble period = law.network().design().period();
        List<Kernel> kernels =
                law.laws().stream().map(each -> Kernel.of(each, precision)).toList();
        List<ControllerUnit> subsystems = kernels.stream()
                .map(kernel -> new SubsystemLowering(kernel).unit(period))
                .toList();
        return new ControlProgram(
                law.network().name(), precision, subsystems, new NetworkLowering(law, kernels).unit(claims));
    }
}
