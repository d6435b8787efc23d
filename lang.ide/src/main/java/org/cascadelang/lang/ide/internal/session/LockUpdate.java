package org.cascadelang.lang.ide.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Result;
import org.cascadelang.lang.frontend.deploy.LockRevision;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.cascadelang.lang.ide.internal.explain.CheckedVersion;
import org.cascadelang.lang.ide.internal.view.LockDifference;
import org.cascadelang.lang.ide.internal.view.ViewMessage;

/** Gains that were designed anew for one version of a file, and that replace those of its lock if the user agrees. */
final class LockUpdate {
    private final DocumentVersion version;
    private final LockRevision old;
    private final CompletableFuture<CheckedVersion> design;

    /** Starts the design, for one subsystem or, if the name is empty, for all. */
    LockUpdate(DocumentVersion version, String only, TrialSolver solver) {
        this.version = version;
        old = version.lockRevision();
        EvaluationRequest request = version.requestFor(version.text());
        // A lock that cannot be read stays in, so that it is reported and not overwritten.
        design = solver.solve(
                !old.isUsable() ? request : only.isEmpty() ? request.ignoringLock() : request.releasing(Set.of(only)));
    }

    CompletableFuture<CheckedVersion> design() {
        return design.exceptionally(failure -> CheckedVersion.failed(version.source(), Optional.empty(), failure));
    }

    void cancel() {
        design.cancel(false);
    }

    /** Returns what the page lists about a certified design. */
    ViewMessage difference(Result certified) {
        List<Gain> pinned = version.checked()
                .flatMap(CheckedVersion::evaluation)
                .flatMap(Evaluation::network)
                .map(network -> network.lock().gains())
                .orElse(List.of());
        return LockDifference.message(pinned, certified.lock().gains(), old.changes(certified));
    }

    /** Writes exactly the design that was shown, and returns a sentence on it. */
    String write() {
        if (!design.isDone() || design.isCompletedExceptionally()) {
            throw new RefusedException("Nothing was locked, since there is no new design yet.");
        }
        return version.pin(design.join(), old);
    }

    Path path() {
        return old.path();
    }
}
