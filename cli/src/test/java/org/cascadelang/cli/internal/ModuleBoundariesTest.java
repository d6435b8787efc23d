package org.cascadelang.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Reads the main sources of all modules, since no class path holds them all. */
class ModuleBoundariesTest {
    private static final Path PROJECT = Path.of("..");
    private static final Pattern INTERNAL_NAME =
            Pattern.compile("org\\.cascadelang\\.([a-z]+(?:\\.ide|\\.ui)?)[a-z.]*?\\.internal\\b");

    private static List<Path> sources;

    @BeforeAll
    static void findSources() throws IOException {
        sources = new ArrayList<>();
        try (DirectoryStream<Path> modules =
                Files.newDirectoryStream(PROJECT, module -> Files.isDirectory(module.resolve("src/main/java")))) {
            for (Path module : modules) {
                try (Stream<Path> files = Files.walk(module.resolve("src/main/java"))) {
                    files.filter(file -> file.getFileName().toString().matches("[A-Z].*\\.(java|xtend)"))
                            .forEach(sources::add);
                }
            }
        }
        assertThat(sources.stream().map(ModuleBoundariesTest::module)).contains("core", "lang.ui", "maven-plugin");
    }

    private static String module(Path source) {
        return PROJECT.relativize(source).getName(0).toString();
    }

    @Test
    void noModuleNamesTheInternalPackagesOfAnother() throws IOException {
        for (Path source : sources) {
            assertThat(INTERNAL_NAME.matcher(Files.readString(source)).results().map(name -> name.group(1)))
                    .as("%s", source)
                    .allMatch(owner -> owner.equals(module(source).replace("-plugin", "")));
        }
    }

    @Test
    void noClassNameIsUsedTwice() {
        assertThat(sources.stream()
                        .map(source -> source.getFileName().toString().split("\\.", 2)[0]))
                .doesNotHaveDuplicates();
    }
}
