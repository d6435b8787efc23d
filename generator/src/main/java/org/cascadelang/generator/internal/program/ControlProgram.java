package org.cascadelang.generator.internal.program;

import java.util.ArrayList;
import java.util.List;

/**
 * All that generated code does, in no particular language. A target prints it, and decides nothing about control.
 *
 * @param name the network's, in any characters
 * @param subsystems a controller for each subsystem that has controls or states; none knows another
 * @param network the controller that runs them all, through their kernels
 */
public record ControlProgram(
        String name, Precision precision, List<ControllerUnit> subsystems, ControllerUnit network) {
    /** The method that runs one period. Its last parameter receives the controls. */
    public static final String STEP = "step";

    /** The method that prepares the states for given controls, with the parameters of {@link #STEP}. */
    public static final String TAKE_OVER = "takeOver";

    /** The method that writes the message for a subsystem's neighbours, and changes no state. */
    public static final String SHARE = "share";

    /** Returns all controllers, the network's last. */
    public List<ControllerUnit> units() {
        List<ControllerUnit> all = new ArrayList<>(subsystems);
        all.add(network);
        return all;
    }
}
