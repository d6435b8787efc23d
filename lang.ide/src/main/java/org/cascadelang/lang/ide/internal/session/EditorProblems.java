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
import org.cascadelang.lang.ide.internal.explain.CheckedVersion;
import org.cascadelang.lang.ide.internal.text.Spans;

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

    static List<QuickFix> fixes(SourceText document, CheckedVersion outcome, Span span) {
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
        outcome.evaluation().ifPresent(evaluation -> fixes.addAll(CouplingStubs.of(evaluation, span)));
        return fixes;
    }
}
