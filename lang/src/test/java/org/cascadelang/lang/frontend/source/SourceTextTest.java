package org.cascadelang.lang.frontend.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SourceTextTest {
    @Test
    void eachKindOfLineEndCountsOnce() {
        String text = "a\rb\r\nc\n\rd\r\r\n\ne\r";
        SourceText source = new SourceText(Path.of("mixed.cascade"), text);
        assertThat(IntStream.rangeClosed(1, source.line(text.length())).mapToObj(source::lineText))
                .containsExactly("a", "b", "c", "", "d", "", "", "e", "");
    }
}
