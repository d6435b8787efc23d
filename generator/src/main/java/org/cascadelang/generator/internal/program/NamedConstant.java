package org.cascadelang.generator.internal.program;

/**
 * A number that a controller states for its users.
 *
 * @param name in capitals
 * @param value a {@link Expr.Whole} or a {@link Expr.Real}
 */
public record NamedConstant(String name, String meaning, Expr value) {
    /** Returns the constant of a size. */
    public static NamedConstant of(Expr.Size size, String meaning) {
        return new NamedConstant(size.name(), meaning, new Expr.Whole(size.value()));
    }
}
