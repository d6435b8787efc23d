package org.cascadelang.lang.frontend.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.cascadelang.lang.cascade.Block;
import org.cascadelang.lang.cascade.Branch;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.cascade.CascadePackage.Literals;
import org.cascadelang.lang.cascade.Conditional;
import org.cascadelang.lang.cascade.Container;
import org.cascadelang.lang.cascade.Expression;
import org.cascadelang.lang.cascade.Loop;
import org.cascadelang.lang.cascade.MatrixLiteral;
import org.cascadelang.lang.cascade.Signed;
import org.cascadelang.lang.cascade.Statement;
import org.eclipse.emf.ecore.EObject;

/** Walks over statements, of half-typed files too. */
public final class Statements {
    private Statements() {}

    /** Visits the statements of a block, and those in its loops and in all its branches. */
    public static void forEach(Container block, Consumer<Statement> visitor) {
        for (Statement statement : block.getStatements()) {
            visitor.accept(statement);
            for (Block inner : blocksOf(statement)) {
                forEach(inner, visitor);
            }
        }
    }

    /** Returns the subsystem, model, design or file whose block holds an element, whatever loops and branches it is in. */
    public static EObject hostOf(EObject element) {
        EObject host = element;
        while (!(host instanceof CascadeFile)) {
            EObject outer = host.eContainer();
            if (host instanceof Block && !(outer instanceof Loop || isBranch(host))) {
                return outer;
            }
            host = outer;
        }
        return host;
    }

    /** Returns whether an element is the block of an {@code if} or an {@code else}. */
    public static boolean isBranch(EObject element) {
        return element instanceof Block
                && (element.eContainer() instanceof Branch || element.eContainer() instanceof Conditional);
    }

    /** Returns the body of a loop, or the branches of a conditional. */
    public static List<Block> blocksOf(Statement statement) {
        if (statement instanceof Loop loop && loop.getBody() != null) {
            return List.of(loop.getBody());
        }
        if (!(statement instanceof Conditional conditional)) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>();
        conditional.getBranches().forEach(branch -> blocks.add(branch.getBody()));
        blocks.add(conditional.getOtherwise());
        blocks.removeIf(Objects::isNull);
        return blocks;
    }

    /** Returns whether an expression is, but for its sign, an entry in the brackets of {@code control u in [lo, hi]}. */
    public static boolean isLimit(Expression entry) {
        EObject row = (entry.eContainer() instanceof Signed signed ? signed : entry).eContainer();
        return row.eContainer() instanceof MatrixLiteral brackets
                && brackets.eContainingFeature() == Literals.SIGNAL__LIMITS;
    }
}
