package org.cascadelang.lang.ide.internal.tree;

import java.util.Locale;
import java.util.stream.Collectors;
import org.cascadelang.lang.cascade.LoopVariable;
import org.cascadelang.lang.cascade.Model;
import org.cascadelang.lang.cascade.Neighbour;
import org.cascadelang.lang.cascade.Parameter;
import org.cascadelang.lang.cascade.Signals;
import org.cascadelang.lang.cascade.Symbol;

/** Says in a few words what a declaration is. */
public final class Declarations {
    private Declarations() {}

    /** Returns the word for what it declares, such as {@code param} or {@code state}. */
    public static String role(Symbol symbol) {
        if (symbol.eContainer() instanceof Signals list) {
            return list.getKind();
        }
        if (symbol instanceof Neighbour neighbour) {
            return neighbour.isUpstream() ? "upstream" : "downstream";
        }
        if (symbol instanceof Parameter) {
            return "argument";
        }
        return symbol instanceof LoopVariable
                ? "loop variable"
                : symbol.eClass().getName().toLowerCase(Locale.ROOT);
    }

    /** Returns a model's name with its arguments and their defaults. */
    public static String signature(ParsedDocument tree, Model model) {
        return model.getParameters().stream()
                .map(parameter -> Outline.brief(tree.place(parameter)))
                .collect(Collectors.joining(", ", model.getName() + "(", ")"));
    }
}
