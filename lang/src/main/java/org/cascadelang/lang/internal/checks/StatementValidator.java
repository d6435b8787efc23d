package org.cascadelang.lang.internal.checks;

import org.cascadelang.lang.cascade.Assignment;
import org.cascadelang.lang.cascade.CascadeFile;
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
import org.cascadelang.lang.cascade.Signals;
import org.cascadelang.lang.cascade.Statement;
import org.cascadelang.lang.cascade.Symbol;
import org.cascadelang.lang.cascade.TermList;
import org.cascadelang.lang.frontend.scoping.Statements;
import org.cascadelang.lang.frontend.source.Fix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.vocabulary.Setting;
import org.cascadelang.lang.frontend.vocabulary.Slot;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.jspecify.annotations.Nullable;

/** Checks what the permissive grammar lets through: where each statement stands, and whether it has a known form. */
public class StatementValidator extends ProblemValidator {
    @Check
    public void checkPlacement(Container block) {
        EObject host = Statements.hostOf(block);
        for (Statement statement : block.getStatements()) {
            String rule = brokenRule(statement, host);
            if (rule != null) {
                Location keyword = tree().keywordPlace(statement);
                reject(statement, ProblemCode.MISPLACED_STATEMENT.error(keyword, "'" + keyword.text() + "' " + rule));
            }
        }
    }

    @Check
    public void checkKeys(Container block) {
        EObject host = Statements.hostOf(block);
        boolean inFile = host instanceof CascadeFile;
        boolean inDesign = host instanceof Design;
        for (Statement statement : block.getStatements()) {
            if (statement instanceof Assignment line) {
                if (inFile) {
                    reject(line, new AssignmentHints(file()).strayAssignment(line));
                } else if (inDesign && Setting.named(line.getKey()).isEmpty()) {
                    reject(line, new AssignmentHints(file()).unknownSetting(line));
                } else if (!inDesign && Slot.named(line.getKey()).isEmpty()) {
                    reject(line, new AssignmentHints(file()).unknownSlot(line));
                }
            }
        }
    }

    @Check
    public void checkForm(Coupling coupling) {
        if (!(Statements.hostOf(coupling) instanceof CascadeFile)) {
            return;
        }
        Location to = tree().place(coupling.getTo());
        if ((coupling.getTo() instanceof Member) == (coupling.getFrom() != null)) {
            reject(
                    coupling,
                    ProblemCode.BAD_COUPLING.error(
                            to, "a coupling is either 'coupling to <- from = H' or 'coupling to.input += terms'"));
        } else if (coupling.getFrom() == null && !coupling.isAdding()) {
            int sign = to.file()
                    .text()
                    .lastIndexOf('=', tree().place(coupling.getValue()).start());
            Location place = to.file().at(sign, sign + 1);
            reject(
                    coupling,
                    ProblemCode.BAD_COUPLING
                            .error(place, "a coupling of signals takes +=, since several may add to one input")
                            .withFix(Fix.changeTo(place, "+=")));
        }
    }

    private static @Nullable String brokenRule(Statement statement, EObject host) {
        if (statement instanceof Assignment || statement instanceof Param || statement instanceof Conditional) {
            return null;
        }
        boolean inFile = host instanceof CascadeFile;
        if (statement instanceof Loop) {
            return host instanceof Design ? "cannot stand in the design block" : null;
        }
        if (statement instanceof Signals || statement instanceof Derivative || statement instanceof TermList) {
            return inFile || host instanceof Design ? "belongs inside a subsystem or model" : null;
        }
        if (!inFile) {
            String where = host instanceof Design ? "the design block" : ((Symbol) host).getName();
            return "cannot stand inside " + where + "; move it after the closing '}'";
        }
        boolean needsTop = statement instanceof Import || statement instanceof Model;
        return needsTop && statement.eContainer() != host ? "cannot stand inside a 'for' or an 'if'" : null;
    }

    private void reject(Statement statement, Problem problem) {
        report(problem);
        file().reject(statement);
        file().excuse(tree().name(statement));
        if (statement instanceof Signals list) {
            list.getSignals().forEach(signal -> file().excuse(signal.getName()));
        }
    }
}
