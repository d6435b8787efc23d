package org.cascadelang.lang.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.frontend.FileSpan;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationTest extends EditorTest {
    private static final String PARTS = "param r = 1\nmodel Cell(c) { A = -r / c }\n";
    private static final String USER = "cascade U\nimport \"lib/parts.cascade\"\nsubsystem a = Cell(c = r)\n";

    private String renamed(String text, String fragment, String name) {
        Snapshot snapshot = open(text).snapshot();
        return applied(
                text,
                snapshot.rename(at(snapshot, fragment), name).stream()
                        .map(place -> new Edit(place.span(), name))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1..‸n             | param ‸n
            / Ω‸              | param ‸Ω
            = U‸nit           | model ‸Unit
            Unit(‸L =         | Unit(‸L,
            L = ‸i            | for ‸i in 1
            / ‸Cap            | ‸Cap = 2
            der(‸I)           | V, ‸I
            coupling u‸nit    | subsystem ‸unit
            ].l‸ine           | input ‸line
            [i-1].‸V          | state ‸V
            """)
    void aUseLeadsToItsDeclaration(String use, String declaration) {
        for (String text : List.of(
                Plants.GRID, "\uFEFF" + Plants.GRID.replace("\n", "\r\n"), "param broken = (\n" + Plants.GRID)) {
            Snapshot snapshot = open(text).snapshot();
            assertThat(snapshot.definition(at(snapshot, use))
                            .orElseThrow()
                            .span()
                            .offset())
                    .isEqualTo(at(snapshot, declaration));
        }
    }

    @Test
    void aNameInAHalfTypedStatementStillLeadsToItsDeclaration() {
        Snapshot snapshot = open(Plants.PAIR + "coupling tank <- tank [").snapshot();
        assertThat(snapshot.definition(at(snapshot, "<- ‸tank ["))
                        .orElseThrow()
                        .span()
                        .offset())
                .isEqualTo(at(snapshot, "subsystem ‸tank"));
    }

    @ParameterizedTest
    @CsvSource({"state ‸V, V", "coupling ‸unit, unit", "Unit(‸L =, L", "param ‸Ω, Ω", "= ‸Unit, Unit"})
    void renamingChangesEveryUseAndNothingElse(String place, String old) {
        assertThat(renamed(Plants.GRID, place, "größe"))
                .isEqualTo(Plants.GRID.replaceAll("(?U)(?<!LC )\\b" + old + "\\b(?! filter| resistance)", "größe"));
    }

    @Test
    void anInnerNameIsNotTheOuterOne() {
        assertThat(renamed("param c = 1\nmodel M(c) { A = c }\nsubsystem s = M(c = c)", "param ‸c", "k"))
                .isEqualTo("param k = 1\nmodel M(c) { A = c }\nsubsystem s = M(c = k)");
    }

    @Test
    void declarationsThatShareANameAreRenamedTogether() {
        String text = """
                if 1 { param k = 1 } else { param k = 2  param twice = 2 * k }
                model Head { state v  input f }
                model Tail { state v  input f }
                subsystem car[1] = Head
                subsystem car[2] = Tail
                coupling car[2].f += k * car[1].v
                """;
        assertThat(renamed(text, "2 * ‸k", "q")).isEqualTo(text.replace("k", "q"));
        assertThat(renamed(text, "‸car[2] =", "wagon")).isEqualTo(text.replace("car", "wagon"));
        assertThat(renamed(text, "state ‸v", "speed")).isEqualTo(text.replace("v", "speed"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            param ‸n   | for   | cannot be a name
            param ‸n   | 2x    | cannot be a name
            param ‸n   | Ω     | Ω is taken
            param ‸Ω   | i     | i is taken
            state ‸V   | I     | I is taken
            state ‸V   | Cap   | Cap is taken
            ‸der(V)    | d     | Only what a file declares
            """)
    void aRenameThatWouldChangeTheMeaningIsRefused(String place, String name, String reason) {
        assertThatThrownBy(() -> renamed(Plants.GRID, place, name))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aRenameThatMightMissAUseIsRefused() {
        assertThatThrownBy(() -> renamed(Plants.GRID + "param m = * n", "param ‸n", "count"))
                .hasMessageContaining("Mend line 22 of plant.cascade first");
    }

    @Test
    void namesAreFollowedIntoImportsAndTheirOtherUsers() throws IOException {
        Path parts = save("lib/parts.cascade", PARTS);
        Path other = save("other.cascade", USER);
        save("unrelated.cascade", "param r = 2");
        workspace.setFolders(List.of(folder));
        Snapshot snapshot = open(USER).snapshot();

        assertThat(snapshot.definition(at(snapshot, "= ‸Cell")))
                .contains(new FileSpan(Optional.of(parts), PARTS, new Span(PARTS.indexOf("Cell"), 4)));
        assertThat(snapshot.definition(at(snapshot, "lib/‸parts")).flatMap(FileSpan::otherFile))
                .contains(parts);
        assertThat(snapshot.rename(at(snapshot, "c = ‸r"), "R"))
                .extracting(place -> place.otherFile().orElse(folder))
                .containsExactlyInAnyOrder(parts, parts, other, folder);
    }

    @Test
    void anUnsavedImportIsReadAsTheEditorHasIt() throws IOException {
        save("lib/parts.cascade", PARTS);
        open("lib/parts.cascade", "\n\n" + PARTS);
        Snapshot snapshot = open(USER).snapshot();
        assertThat(snapshot.definition(at(snapshot, "c = ‸r")).orElseThrow().span())
                .isEqualTo(new Span(8, 1));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a link takes a privilege there.")
    void aRenameReachesEachFileUnderALinkedFolderOnce() throws IOException {
        String parts = "cascade Parts\nmodel Tank { A = -1  Bw = 1  C = 1 }";
        save("store/parts.cascade", parts);
        save("store/deep/farm.cascade", "cascade Farm\nimport \"../parts.cascade\"\nsubsystem east = Tank");
        Path work = Files.createDirectory(folder.resolve("work"));
        Files.createSymbolicLink(work.resolve("one"), folder.resolve("store"));
        Files.createSymbolicLink(work.resolve("two"), folder.resolve("store"));
        Files.createSymbolicLink(work.resolve("loop"), work);
        workspace.setFolders(List.of(Files.createSymbolicLink(folder.resolve("root"), work)));

        Snapshot snapshot = open("store/parts.cascade", parts).snapshot();
        assertThat(snapshot.rename(at(snapshot, "model ‸Tank"), "Vessel"))
                .map(FileSpan::otherFile)
                .containsExactly(Optional.empty(), Optional.of(folder.resolve("root/one/deep/farm.cascade")));
    }
}
