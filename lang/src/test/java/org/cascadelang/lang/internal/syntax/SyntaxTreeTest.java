package org.cascadelang.lang.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cascadelang.core.Monitor;
import org.cascadelang.lang.cascade.CascadePackage.Literals;
import org.cascadelang.lang.cascade.Param;
import org.cascadelang.lang.frontend.source.SourceText;
import org.junit.jupiter.api.Test;

class SyntaxTreeTest {
    private static final SourceText PARAMS = new SourceText(
            Path.of("params.cascade"),
            IntStream.rangeClosed(1, 500)
                    .mapToObj(i -> "param p" + i + " = 1\n")
                    .collect(Collectors.joining()));

    @Test
    void placesAreRightInAnyOrder() {
        SyntaxTree tree = SyntaxTree.parse(PARAMS, Monitor.NONE);
        List<Param> params = new ArrayList<>(tree.all(Literals.PARAM, Param.class));
        assertThat(params).hasSize(500);
        Collections.shuffle(params, new Random(0));
        for (Param param : params) {
            assertThat("p" + PARAMS.line(tree.place(param).start())).isEqualTo(param.getName());
        }
    }

    @Test
    void aFileWhoseTreeCannotFitIsRefusedBeforeItIsParsed() {
        assertThat(SyntaxTree.parse(PARAMS, Monitor.NONE, 1_000_000).problems()).isEmpty();
        SyntaxTree refused = SyntaxTree.parse(PARAMS, Monitor.NONE, 100_000);
        assertThat(refused.hasErrors()).isTrue();
        assertThat(refused.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.code()).isEqualTo("limit");
            assertThat(problem.message()).contains("memory", "-Xmx");
        });
    }
}
