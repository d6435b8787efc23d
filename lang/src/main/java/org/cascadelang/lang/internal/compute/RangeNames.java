package org.cascadelang.lang.internal.compute;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.cascade.Argument;
import org.cascadelang.lang.cascade.Assignment;
import org.cascadelang.lang.cascade.Call;
import org.cascadelang.lang.cascade.Derivative;
import org.cascadelang.lang.cascade.Instance;
import org.cascadelang.lang.cascade.Parameter;
import org.cascadelang.lang.cascade.Statement;
import org.cascadelang.lang.cascade.Symbol;
import org.eclipse.emf.ecore.EObject;

/** Names each range after what it is given to, such as {@code unit[2].L}, or {@code flow[3]} in a loop. */
final class RangeNames {
    private final Map<String, Integer> uses = new HashMap<>();

    String of(Call call, Environment frame) {
        String owner = frame.occasion().subsystem();
        String positions = frame.loopPositions();
        return (owner.isEmpty() ? "" : owner + ".")
                + receiver(call, frame)
                + (positions.isEmpty() ? "" : "[" + positions + "]");
    }

    /** Returns the index of an entry, as it would be written. */
    static String entry(Matrix shape, int row, int column) {
        if (shape.rows() > 1 && shape.columns() > 1) {
            return "[" + (row + 1) + "," + (column + 1) + "]";
        }
        return shape.rows() * shape.columns() == 1 ? "" : "[" + (row + column + 1) + "]";
    }

    /** Numbers the second and later ranges of one name. */
    String unique(String name) {
        int use = uses.merge(name, 1, Integer::sum);
        return use == 1 ? name : name + "#" + use;
    }

    private static String receiver(Call call, Environment frame) {
        for (EObject outer = call.eContainer(); outer != null; outer = outer.eContainer()) {
            if (outer instanceof Argument argument && argument.eContainer() instanceof Instance instance) {
                int position = instance.getArguments().indexOf(argument);
                List<Parameter> parameters = instance.getModel().getParameters();
                return frame.name(argument).isEmpty() ? parameters.get(position).getName() : frame.name(argument);
            }
            if (outer instanceof Symbol symbol) {
                return symbol.getName();
            }
            if (outer instanceof Assignment line) {
                return line.getKey();
            }
            if (outer instanceof Derivative line) {
                return frame.name(line.getState());
            }
            if (outer instanceof Statement) {
                break;
            }
        }
        return frame.occasion().subsystem().isEmpty() ? "coupling" : "range";
    }
}
