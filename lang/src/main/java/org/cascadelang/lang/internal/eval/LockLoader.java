package org.cascadelang.lang.internal.eval;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Network;
import org.cascadelang.core.Reply;
import org.cascadelang.core.Severity;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.frontend.evaluation.SourceMap;
import org.cascadelang.lang.frontend.source.Encoding;
import org.cascadelang.lang.frontend.source.FileAccess;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.internal.deploy.DeployFileException;
import org.cascadelang.lang.internal.deploy.LockFile;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.ProblemCollector;

/** Adds the gains of {@code FILE.lock} to a network. */
final class LockLoader {
    private LockLoader() {}

    /** Returns the network with its lock, or none if the lock is unusable. */
    static Optional<Network> apply(
            Network network, EvaluationRequest request, EvaluationContext context, SourceMap map) {
        if (!request.honoursLock()) {
            return Optional.of(network);
        }
        Path path = LockFile.pathFor(request.path());
        String name = String.valueOf(path.getFileName());
        ProblemCollector report = context.report();
        try {
            LockFile file = LockFile.parse(Encoding.decode(context.inputs().read(path)));
            LockFile.Match match = file.match(network, request.released());
            match.findings().forEach(finding -> report.add(placed(finding, map)));
            return report.hasErrors()
                    ? Optional.empty()
                    : Optional.of(network.toBuilder().lock(match.lock()).build());
        } catch (NoSuchFileException unlocked) {
            network.downstream().ifPresent(reply -> report.add(missing(reply, name, map)));
            return Optional.of(network);
        } catch (IOException failure) {
            report.add(ProblemCode.UNREADABLE_FILE.error(
                    map.header(), "cannot read " + name + ": " + FileAccess.reason(failure)));
        } catch (DeployFileException flaw) {
            report.add(Problem.of(Severity.ERROR, flaw.code(), map.header(), name + " " + flaw.getMessage()));
        }
        return Optional.empty();
    }

    private static Problem missing(Reply reply, String lock, SourceMap map) {
        return ProblemCode.MISSING_LOCK.error(
                map.nameOf(reply.name()),
                "a reply adds to the locked controller of " + reply.gain().to() + ", but there is no " + lock
                        + "; restore the lock that the hand-off was made with");
    }

    private static Problem placed(Finding finding, SourceMap map) {
        List<String> names = finding.subsystems();
        Location place = names.isEmpty() ? map.header() : map.nameOf(names.get(0));
        return Problem.of(finding.severity(), finding.code(), place, finding.message())
                .withSubsystems(names);
    }
}
