package org.cascadelang.generator.internal.program;

import java.util.List;

/** A statement of a control program. */
public sealed interface Instruction {
    /** An empty line. */
    Instruction BREAK = new Comment("");

    /** A remark in any characters; a target makes them safe. */
    record Comment(String text) implements Instruction {}

    /** Introduces a floating-point variable. */
    record Declare(String name, Expr value) implements Instruction {}

    /** Sets a variable or an entry. */
    record Assign(Expr place, Expr value) implements Instruction {}

    /** Runs one list or the other. */
    record If(Expr condition, List<Instruction> then, List<Instruction> otherwise) implements Instruction {
        public If(Expr condition, Instruction... then) {
            this(condition, List.of(then), List.of());
        }
    }

    /** Runs the body with the index going from 0 to below the count. */
    record Repeat(Expr.Variable index, Expr count, List<Instruction> body) implements Instruction {}

    /** Calls a routine that returns nothing. */
    record Call(Routine routine, List<Argument> arguments) implements Instruction {}

    /** Ends a routine, and says whether it did its work. */
    record Return(boolean done) implements Instruction {}

    /** Returns the assignment that adds to a variable or an entry. */
    static Instruction add(Expr place, Expr amount) {
        return new Assign(place, new Expr.Operation(place, Expr.Operator.PLUS, amount));
    }
}
