package org.cascadelang.lang.internal.checks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.lang.cascade.Assignment;
import org.cascadelang.lang.cascade.Container;
import org.cascadelang.lang.cascade.Model;
import org.cascadelang.lang.cascade.Signals;
import org.cascadelang.lang.cascade.Subsystem;
import org.cascadelang.lang.frontend.scoping.SymbolTables;
import org.cascadelang.lang.frontend.source.Fix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.vocabulary.ListKind;
import org.cascadelang.lang.frontend.vocabulary.Setting;
import org.cascadelang.lang.frontend.vocabulary.Slot;
import org.cascadelang.lang.frontend.vocabulary.Term;
import org.cascadelang.lang.internal.scoping.LinkedFile;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.Spelling;
import org.cascadelang.lang.internal.syntax.SyntaxTree;

/** Says what a line {@code key = value} may have been meant for, where the key is no slot or setting. */
final class AssignmentHints {
    private static final Map<String, Slot> PAPER_SLOTS = Map.of("B1", Slot.BV, "B2", Slot.BW, "B3", Slot.BU);
    private static final String INPUT_SLOTS = "Bv for the coupling input, Bw for the disturbance or Bu for the control";

    private final SyntaxTree tree;
    private final SymbolTables names;

    AssignmentHints(LinkedFile file) {
        this.tree = file.tree();
        this.names = file.names();
    }

    /** Explains an assignment at the top of a file. */
    Problem strayAssignment(Assignment line) {
        String key = line.getKey();
        Location place = tree.namePlace(line);
        if (Setting.named(key).isPresent()) {
            return ProblemCode.MISPLACED_STATEMENT.error(
                    place, "a setting stands in the design block: design { " + key + " = ... }");
        }
        if (SymbolTables.find(names.values(line, false), key) != null) {
            return ProblemCode.MISPLACED_STATEMENT.error(place, key + " has one value, and cannot be assigned again");
        }
        String slot = Slot.named(key).isPresent() ? "; or, as a slot, it stands in subsystem name { ... }" : "";
        return ProblemCode.MISPLACED_STATEMENT
                .error(place, "a value is declared with its keyword: param " + key + " = ..." + slot)
                .withFix(new Fix("Declare a param", place, "param " + place.text()));
    }

    Problem unknownSetting(Assignment line) {
        String key = line.getKey();
        return Spelling.suggestOrList(
                ProblemCode.UNKNOWN_SETTING.error(tree.namePlace(line), "there is no setting " + key),
                key,
                "the settings are",
                Term.words(Setting.values()));
    }

    Problem unknownSlot(Assignment line) {
        String key = line.getKey();

        Location place = tree.namePlace(line);
        Slot meant = PAPER_SLOTS.get(key);
        if (meant != null) {
            return ProblemCode.UNKNOWN_SLOT
                    .error(place, "the paper's " + key + " is called " + meant.word() + " here")
                    .withFix(Fix.changeTo(place, meant.word()));
        }
        if (line.eContainer().eContainer() instanceof Subsystem subsystem
                && subsystem.getInstance() != null
                && SymbolTables.find(names.models(), tree.name(subsystem.getInstance())) instanceof Model model
                && names.declaredBy(model).containsKey(key)) {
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
}
