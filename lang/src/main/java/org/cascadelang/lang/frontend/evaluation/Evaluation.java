package org.cascadelang.lang.frontend.evaluation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cascadelang.core.Network;
import org.cascadelang.lang.frontend.source.FileAccess;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.source.SourceText;

/**
 * What a file says.
 *
 * @param network absent if a problem is an error, and for a library
 * @param problems in the order of the text
 * @param sourceMap empty after a syntax error, and partial after other errors
 * @param dependencies the absolute paths of the imports, data and lock that were looked for, found or not
 */
public record Evaluation(
        EvaluationRequest request,
        SourceText source,
        Optional<Network> network,
        List<Problem> problems,
        SourceMap sourceMap,
        Set<Path> dependencies) {

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }

    /** Returns whether a file is the source or one that it reads, under whatever name. No output may replace it. */
    public boolean isInput(Path file) throws IOException {
        for (Path input :
                Stream.concat(Stream.of(request.path()), dependencies.stream()).toList()) {
            if (FileAccess.isSameFile(file, input)) {
                return true;
            }
        }
        return false;
    }
}
