package org.cascadelang.lang.ide.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.frontend.EditorProblem;
import org.cascadelang.lang.ide.frontend.QuickFix;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ide.internal.assist.CouplingStubs;
import org.cascadelang.lang.ide.internal.assist.StartingCost;
import org.cascadelang.lang.ide.internal.explain.CheckedVersion;
import org.cascadelang.lang.ide.internal.text.Spans;
import org.cascadelang.lang.ide.internal.tree.ParsedDocument;

/** Puts the validator's problems into an editor's terms. */
final class EditorProblems {
    private EditorProblems() {}

    /** One whose cause is in another file is marked on the import, and leads there. */
    static EditorProblem of(SourceText document, org.cascadelang.lang.frontend.source.Problem found) {
        boolean elsewhere = !found.location().equals(found.anchor());
        List<EditorProblem.Related> related = new ArrayList<>();
        if (elsewhere) {
            related.add(new EditorProblem.Related(Spans.seenFrom(document, found.location()), "the cause is here"));
        }
        found.related()
                .forEach(part -> related.add(
                        new EditorProblem.Related(Spans.seenFrom(document, part.location()), part.message())));
        String origin = elsewhere
                ? found.location().file().name() + ":" + found.location().line() + ": "
                : "";
        return new EditorProblem(
                found.severity(), found.code(), origin + found.message(), Spans.of(found.anchor()), related);
    }

    static List<QuickFix> fixes(ParsedDocument tree, CheckedVersion outcome, Span span) {
        SourceText document = tree.source();
        List<QuickFix> fixes = new ArrayList<>();
        for (var problem : outcome.problems()) {
            for (var fix : problem.fixes()) {
                if (span.touches(Spans.of(problem.anchor()))
                        && fix.location().file().path().equals(document.path())) {
                    Edit edit = new Edit(Spans.of(fix.location()), fix.replacement());
                    fixes.add(new QuickFix(fix.title(), Optional.of(of(document, problem)), List.of(edit)));
                }
            }
        }
        startingCost(tree, outcome, span).ifPresent(fixes::add);
        outcome.evaluation().ifPresent(evaluation -> fixes.addAll(CouplingStubs.of(evaluation, span)));
        return fixes;
    }

    /** Offers a first cost on a warning that one can mend. */
    private static Optional<QuickFix> startingCost(ParsedDocument tree, CheckedVersion outcome, Span span) {
        return outcome.problems().stream()
                .filter(problem ->
                        StartingCost.CODES.contains(problem.code()) && span.touches(Spans.of(problem.anchor())))
                .findFirst()
                .map(problem -> new QuickFix(
                        "Add a starting cost",
                        Optional.of(of(tree.source(), problem)),
                        StartingCost.of(
                                tree,
                                outcome.evaluation().orElseThrow(),
                                outcome.result().orElseThrow())))
                .filter(fix -> !fix.edits().isEmpty());
    }
}
