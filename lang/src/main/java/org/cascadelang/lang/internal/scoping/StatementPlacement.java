package org.cascadelang.lang.internal.scoping;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cascadelang.lang.cascade.Assignment;
import org.cascadelang.lang.cascade.Block;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.cascade.CascadePackage.Literals;
import org.cascadelang.lang.cascade.Conditional;
import org.cascadelang.lang.cascade.Container;
import org.cascadelang.lang.cascade.Coupling;
import org.cascadelang.lang.cascade.Derivative;
import org.cascadelang.lang.cascade.Design;
import org.cascadelang.lang.cascade.Import;
import org.cascadelang.lang.cascade.Loop;
import org.cascadelang.lang.cascade.Member;
import org.cascadelang.lang.cascade.Model;
import org.cascadelang.lang.cascade.Param;
import org.cascadelang.lang.cascade.Parameter;
import org.cascadelang.lang.cascade.Signals;
import org.cascadelang.lang.cascade.Statement;
import org.cascadelang.lang.cascade.Subsystem;
import org.cascadelang.lang.cascade.Symbol;
import org.cascadelang.lang.cascade.TermList;
import org.cascadelang.lang.frontend.scoping.Statements;
import org.cascadelang.lang.frontend.scoping.SymbolTables;
import org.cascadelang.lang.frontend.source.Fix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.vocabulary.ListKind;
import org.cascadelang.lang.frontend.vocabulary.Setting;
import org.cascadelang.lang.frontend.vocabulary.Slot;
import org.cascadelang.lang.frontend.vocabulary.Term;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.ProblemCollector;
import org.cascadelang.lang.internal.source.Spelling;
import org.cascadelang.lang.internal.syntax.SyntaxTree;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Checks what the permissive grammar lets through: where each statement stands, and what it is called. */
final class StatementPlacement {
    private static final Map<String, Slot> PAPER_SLOTS = Map.of("B1", Slot.BV, "B2", Slot.BW, "B3", Slot.BU);
    private static final String INPUT_SLOTS = "Bv for the coupling input, Bw for the disturbance or Bu for the control";

    private final LinkedFile unit;
    private final SyntaxTree tree;
    private final ProblemCollector report;
    private final Set<String> strays = new HashSet<>();

    StatementPlacement(LinkedFile unit, ProblemCollector report) {
        this.unit = unit;
        this.tree = unit.tree();
        this.report = report;
    }

    /** Returns the names that faulty statements meant to declare; their uses are no further errors. */
    Set<String> check() {
        checkBlock(tree.root(), tree.root());
        for (Block block : tree.all(Literals.BLOCK, Block.class)) {
            checkBlock(block, Statements.hostOf(block));
        }
        tree.all(Literals.PARAM, Param.class).forEach(this::requireUnique);
        tree.all(Literals.PARAMETER, Parameter.class).forEach(this::requireUnique);
        tree.all(Literals.MODEL, Model.class).forEach(this::requireUnique);
        return strays;
    }

    private void checkBlock(Container block, EObject host) {
        for (Statement statement : block.getStatements()) {
            check(statement, host);
        }
    }

    private void check(Statement statement, EObject host) {
        Problem fault = misplaced(statement, host);
        if (fault == null && statement instanceof Assignment line) {
            fault = host instanceof Design ? unknownSetting(line) : unknownSlot(line);
        }
        if (fault == null && statement instanceof Coupling coupling) {
            fault = malformed(coupling);
        }
        if (fault != null) {
            report.add(fault);
            unit.reject(statement);
            strays.add(tree.name(statement));
            if (statement instanceof Signals list) {
                list.getSignals().forEach(signal -> strays.add(signal.getName()));
            }
        }
    }

    private @Nullable Problem misplaced(Statement statement, EObject host) {
        boolean inFile = host instanceof CascadeFile;
        if (statement instanceof Param || statement instanceof Conditional) {
            return null;
        }
        if (statement instanceof Assignment line) {
            return inFile ? strayAssignment(line) : null;
        }
        if (statement instanceof Loop) {
            return host instanceof Design ? misplaced(statement, "cannot stand in the design block") : null;
        }
        if (statement instanceof Signals || statement instanceof Derivative || statement instanceof TermList) {
            return inFile || host instanceof Design
                    ? misplaced(statement, "belongs inside a subsystem or model")
                    : null;
        }
        if (!inFile) {
            String where = host instanceof Design ? "the design block" : ((Symbol) host).getName();
            return misplaced(statement, "cannot stand inside " + where + "; move it after the closing '}'");
        }
        boolean needsTop = statement instanceof Import || statement instanceof Model;
        return needsTop && statement.eContainer() != host
                ? misplaced(statement, "cannot stand inside a 'for' or an 'if'")
                : null;
    }

    private Problem misplaced(Statement statement, String rule) {
        Location keyword = tree.keywordPlace(statement);
        return ProblemCode.MISPLACED_STATEMENT.error(keyword, "'" + keyword.text() + "' " + rule);
    }

    private Problem strayAssignment(Assignment line) {
        String key = line.getKey();
        Location place = tree.namePlace(line);
        if (Setting.named(key).isPresent()) {
            return ProblemCode.MISPLACED_STATEMENT.error(
                    place, "a setting stands in the design block: design { " + key + " = ... }");
        }
        if (SymbolTables.find(unit.names().values(line, false), key) != null) {
            return ProblemCode.MISPLACED_STATEMENT.error(place, key + " has one value, and cannot be assigned again");
        }
        String slot = Slot.named(key).isPresent() ? "; or, as a slot, it stands in subsystem name { ... }" : "";
        return ProblemCode.MISPLACED_STATEMENT
                .error(place, "a value is declared with its keyword: param " + key + " = ..." + slot)
                .withFix(new Fix("Declare a param", place, "param " + place.text()));
    }

    private @Nullable Problem unknownSetting(Assignment line) {
        String key = line.getKey();
        return Setting.named(key).isPresent()
                ? null
                : Spelling.suggestOrList(
                        ProblemCode.UNKNOWN_SETTING.error(tree.namePlace(line), "there is no setting " + key),
                        key,
                        "the settings are",
                        Term.words(Setting.values()));
    }

    private @Nullable Problem unknownSlot(Assignment line) {
        String key = line.getKey();
        if (Slot.named(key).isPresent()) {
            return null;
        }
        Location place = tree.namePlace(line);
        Slot meant = PAPER_SLOTS.get(key);
        if (meant != null) {
            return ProblemCode.UNKNOWN_SLOT
                    .error(place, "the paper's " + key + " is called " + meant.word() + " here")
                    .withFix(Fix.changeTo(place, meant.word()));
        }
        if (line.eContainer().eContainer() instanceof Subsystem subsystem
                && subsystem.getInstance() != null
                && SymbolTables.find(unit.names().models(), tree.name(subsystem.getInstance())) instanceof Model model
                && unit.names().declaredBy(model).containsKey(key)) {
            return ProblemCode.UNKNOWN_SLOT.error(
                    place, key + " is an argument, not a slot; write " + model.getName() + "(" + key + " = ...)");
        }
        if (key.equals("B")) {
            return ProblemCode.UNKNOWN_SLOT
                    .error(place, "B does not say which input it is for; write " + INPUT_SLOTS)
                    .withFix(Fix.changeTo(place, "Bu"))
                    .withFix(Fix.changeTo(place, "Bw"))
                    .withFix(Fix.changeTo(place, "Bv"));
        }
        if (Setting.named(key).isPresent()) {
            return ProblemCode.UNKNOWN_SLOT.error(
                    place, key + " is a setting of the whole network; move it to design { ... }");
        }
        Optional<ListKind> list = ListKind.named(key);
        if (list.isPresent()) {
            return ProblemCode.UNKNOWN_SLOT.error(
                    place,
                    "'" + key + "' takes no '=': it is followed by signals. With matrices, write "
                            + list.get().slotWords());
        }
        Problem unknown = ProblemCode.UNKNOWN_SLOT.error(place, "there is no slot " + key);
        if (((Container) line.eContainer()).getStatements().stream().anyMatch(Signals.class::isInstance)
                && Spelling.nearest(key, List.of(Slot.MAX_GAIN.word(), Slot.U_MIN.word(), Slot.U_MAX.word()))
                        .isEmpty()) {
            return unknown.withMessage("an equation begins with its keyword: 'der(state) =' for a state, 'output " + key
                            + " =' for an output, or 'param " + key + " =' for a value in between")
                    .withFix(new Fix("Declare an output", place, "output " + place.text()))
                    .withFix(new Fix("Declare a param", place, "param " + place.text()));
        }
        List<String> slots = Term.words(Slot.values());
        return Spelling.suggest(unknown, key, slots)
                .orElseGet(() -> unknown.withMessage(
                                unknown.message() + "; the slots are " + Spelling.list(slots, slots.size())
                                        + ", and a value of your own is declared as: param " + key + " = ...")
                        .withFix(new Fix("Declare a param", place, "param " + place.text())));
    }

    private @Nullable Problem malformed(Coupling coupling) {
        Location to = tree.place(coupling.getTo());
        if ((coupling.getTo() instanceof Member) == (coupling.getFrom() != null)) {
            return ProblemCode.BAD_COUPLING.error(
                    to, "a coupling is either 'coupling to <- from = H' or 'coupling to.input += terms'");
        }
        if (coupling.getFrom() != null || coupling.isAdding()) {
            return null;
        }
        int sign = to.file()
                .text()
                .lastIndexOf('=', tree.place(coupling.getValue()).start());
        Location place = to.file().at(sign, sign + 1);
        return ProblemCode.BAD_COUPLING
                .error(place, "a coupling of signals takes +=, since several may add to one input")
                .withFix(Fix.changeTo(place, "+="));
    }

    private void requireUnique(Symbol symbol) {
        EObject owner = symbol.eContainer();
        Symbol first = symbol instanceof Model
                ? unit.names().models().get(0).get(symbol.getName())
                : unit.names().declaredBy(owner).get(symbol.getName());
        if (first == symbol && symbol instanceof Param && owner.eContainer() instanceof Model model) {
            first = unit.names().declaredBy(model).get(symbol.getName());
        }
        if (first != null && first != symbol) {
            Location earlier = tree.namePlace(first);
            String hint = symbol instanceof Param ? "; a param has one value, and cannot be assigned again" : "";
            report.add(ProblemCode.DUPLICATE
                    .error(
                            tree.namePlace(symbol),
                            symbol.getName() + " is already declared on line " + earlier.line() + hint)
                    .withRelated(earlier, "the first declaration"));
        }
    }
}
