package org.cascadelang.lang.internal.eval;

import java.util.List;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.frontend.source.Fix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.vocabulary.Slot;
import org.cascadelang.lang.internal.compute.ValuePrinter;

/**
 * Where a subsystem's slots stand.
 *
 * @param block the body, from brace to brace, to which a missing slot would be added
 */
record SlotLocations(Location block, boolean hasEquations) {
    /** Returns the fix that adds a slot of zeros, for the user to fill in. */
    Fix add(Slot slot, int rows, int columns) {
        String zeros = rows * columns > 16
                ? "zeros(" + rows + ", " + columns + ")"
                : ValuePrinter.of(Matrix.zeros(rows, columns), Integer.MAX_VALUE);
        return add("Add " + slot.word(), slot.word() + " = " + zeros);
    }

    /** Returns the fix that adds a statement at the end of the block, in the block's layout. */
    Fix add(String title, String statement) {
        return Fix.appendTo(block, title, List.of(statement));
    }
}
