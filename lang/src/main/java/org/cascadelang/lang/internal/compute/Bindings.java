package org.cascadelang.lang.internal.compute;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cascadelang.lang.cascade.Block;
import org.cascadelang.lang.cascade.Branch;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.cascade.Conditional;
import org.cascadelang.lang.cascade.Container;
import org.cascadelang.lang.cascade.Expression;
import org.cascadelang.lang.cascade.Loop;
import org.cascadelang.lang.cascade.Model;
import org.cascadelang.lang.cascade.Param;
import org.cascadelang.lang.cascade.Parameter;
import org.cascadelang.lang.cascade.Symbol;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.internal.scoping.LinkedFile;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.ProblemCollector;
import org.cascadelang.lang.internal.source.Spelling;
import org.cascadelang.lang.internal.source.StatementException;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Finds the values of names. A param is computed when it is first needed, so it may be used above its line. */
public final class Bindings {
    /** Cells that wait on one another beyond this depth are resumed from a loop, so no chain overflows the stack. */
    private static final int DEEPEST = 4;

    private static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TooDeep() {
            super(null, null, false, false);
        }
    }

    private final ExpressionEvaluator expressions;
    private final EvaluationLimits budget;
    private final ProblemCollector report;
    private final ValueProbe probe;
    private final Map<EObject, Environment> files = new HashMap<>();
    private final Map<Symbol, Param> overrides = new HashMap<>();
    private final List<LazyValue> waiting = new ArrayList<>();
    private int depth;

    Bindings(ExpressionEvaluator expressions, EvaluationLimits budget, ProblemCollector report, ValueProbe probe) {
        this.expressions = expressions;
        this.budget = budget;
        this.report = report;
        this.probe = probe;
    }

    /** Makes a file's params available, and returns its outermost frame. */
    public Environment open(LinkedFile unit) {
        return files.computeIfAbsent(unit.tree().root(), root -> Environment.ofFile(unit));
    }

    /** Gives a param the value of one in another opened unit. */
    public void override(Symbol param, Param replacement) {
        overrides.put(param, replacement);
    }

    /** Returns the frame of a model's body, with the arguments that the instance gives. */
    public Environment instantiate(Model model, Map<Parameter, Value> arguments, String instance) {
        Environment frame = fileOf(model).enterModel(model, instance);
        for (Map.Entry<Parameter, Value> argument : arguments.entrySet()) {
            LazyValue cell = frame.cell(argument.getKey());
            cell.value = argument.getValue();
            cell.state = LazyValue.State.DONE;
            probe.observe(argument.getKey(), argument.getValue(), frame);
        }
        return frame;
    }

    /** Returns the value of a param, an argument or a loop variable, as it is seen from a frame. */
    Value valueOf(Symbol symbol, Environment from, Location use) {
        EObject owner = symbol.eContainer();
        if (owner instanceof Loop loop) {
            return Value.of(Objects.requireNonNull(from.running(loop.getBody())).position());
        }
        Environment home = owner instanceof CascadeFile
                ? fileOf(symbol)
                : from.running(owner instanceof Model model ? model.getBody() : owner);
        return force(home != null ? home.cell(symbol) : fromBranch(symbol, from, use), use)
                .value();
    }

    /** Returns the frame of the branch that is taken, if any is. */
    @Nullable
    Environment branchOf(Conditional conditional, Environment frame, Location use) {
        return force(frame.cell(conditional), use).branch;
    }

    private Environment fileOf(Symbol topLevel) {
        return Objects.requireNonNull(files.get(topLevel.eContainer()));
    }

    /** Finds a param that is used outside the if that declares it: the one in the branch that is taken. */
    private LazyValue fromBranch(Symbol symbol, Environment from, Location use) {
        LazyValue found = null;
        for (EObject outer = symbol.eContainer(); outer != null && found == null; outer = outer.eContainer()) {
            Environment host = outer instanceof Container ? from.running(outer) : null;
            found = host == null ? null : inBranches(symbol.getName(), host, use);
        }
        if (found == null) {
            throw ProblemCode.UNTAKEN_BRANCH.failure(
                    use,
                    symbol.getName()
                            + " is declared only in a branch that is not taken; give it a value in an 'else' too");
        }
        return found;
    }

    private @Nullable LazyValue inBranches(String name, Environment host, Location use) {
        LazyValue found = null;
        for (Conditional conditional : host.unit().names().conditionalsDeclaring(name, host.block())) {
            Environment branch = branchOf(conditional, host, use);
            LazyValue cell = branch == null ? null : declaredIn(name, branch, use);
            if (cell != null && found != null) {
                throw ProblemCode.DUPLICATE.failure(
                        use,
                        name + " is declared in two branches that are both taken, on lines "
                                + host.place(found.owner).line() + " and "
                                + host.place(cell.owner).line());
            }
            found = cell == null ? found : cell;
        }
        return found;
    }

    private @Nullable LazyValue declaredIn(String name, Environment branch, Location use) {
        Symbol param = branch.unit().names().declaredBy(branch.block()).get(name);
        return param != null ? branch.cell(param) : inBranches(name, branch, use);
    }

    private LazyValue force(LazyValue cell, Location use) {
        if (cell.state == LazyValue.State.BUSY) {
            throw cycle(cell, use);
        }
        if (cell.state == LazyValue.State.NEW) {
            cell.state = LazyValue.State.BUSY;
            waiting.add(cell);
            if (depth == DEEPEST) {
                throw new TooDeep();
            }
            if (depth > 0) {
                completeLast();
            } else {
                completeAll();
            }
        }
        if (cell.state == LazyValue.State.FAILED) {
            throw StatementException.followUp();
        }
        return cell;
    }

    private void completeAll() {
        while (!waiting.isEmpty()) {
            try {
                completeLast();
            } catch (TooDeep unwound) {
                // The cells still wait, and the one that was too deep is now the last.
            }
        }
    }

    private void completeLast() {
        LazyValue cell = waiting.get(waiting.size() - 1);
        depth++;
        try {
            compute(cell);
            cell.state = LazyValue.State.DONE;
        } catch (StatementException failure) {
            cell.state = LazyValue.State.FAILED;
            report.add(failure, cell.frame.occasion());
        } finally {
            depth--;
        }
        waiting.remove(waiting.size() - 1);
    }

    private void compute(LazyValue cell) {
        if (cell.owner instanceof Conditional conditional) {
            Block taken = choose(conditional, cell.frame);
            cell.branch = taken == null ? null : cell.frame.enter(taken);
            return;
        }
        Param override = overrides.get(cell.owner);
        Expression definition =
                cell.owner instanceof Param param ? param.getValue() : ((Parameter) cell.owner).getFallback();
        cell.value = override == null
                ? expressions.evaluate(definition, cell.frame).value()
                : valueOf(override, cell.frame, cell.frame.namePlace(cell.owner));
        if (cell.owner.eContainer() instanceof CascadeFile && cell.value instanceof Value.Numbers numbers) {
            budget.keep(numbers.matrix(), cell.frame.namePlace(cell.owner));
        }
        probe.observe(cell.owner, cell.value, cell.frame);
    }

    private @Nullable Block choose(Conditional conditional, Environment frame) {
        for (Branch branch : conditional.getBranches()) {
            if (expressions.evaluate(branch.getCondition(), frame).scalar("a condition") != 0) {
                return branch.getBody();
            }
        }
        return conditional.getOtherwise();
    }

    private StatementException cycle(LazyValue cell, Location use) {
        List<String> names = waiting.subList(waiting.indexOf(cell), waiting.size()).stream()
                .map(link -> link.owner instanceof Symbol symbol
                        ? symbol.getName()
                        : "the 'if' on line " + link.frame.place(link.owner).line())
                .toList();
        String hint = cell.owner instanceof Symbol
                ? "; a param has one value, so a new value needs a new name"
                : ": its condition uses a param from its own branches";
        return ProblemCode.CYCLE.failure(
                use,
                names.get(0) + " depends on itself"
                        + (names.size() == 1
                                ? hint
                                : ", in a cycle through " + Spelling.list(names.subList(1, names.size()), 6)));
    }
}
