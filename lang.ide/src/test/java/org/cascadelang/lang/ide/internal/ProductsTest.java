package org.cascadelang.lang.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.cascadelang.lang.ide.frontend.CodeSettings;
import org.cascadelang.lang.ide.frontend.GeneratedCode;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.junit.jupiter.api.Test;

class ProductsTest extends EditorTest {
    @Test
    void generatingWritesTheControllersAndSaysWhatChanged() {
        Snapshot snapshot = open(Plants.PAIR).snapshot();
        GeneratedCode first = snapshot.generate(new CodeSettings(folder, "java", "org.plant", false))
                .join();
        assertThat(first.mainClass()).isEqualTo(folder.resolve("org/plant/PairControllers.java"));
        assertThat(first.mainClass().resolveSibling("PumpController.java")).exists();
        assertThat(first.summary()).contains("PumpController");
        assertThat(snapshot.generate(new CodeSettings(folder, "java", "org.plant", false))
                        .join()
                        .summary())
                .contains("up to date");
    }

    @Test
    void nothingIsWrittenWithoutACertificateOrAValidPackage() {
        assertRefused(open(Plants.CONFLICT).snapshot().generate(javaIn(folder)), "impossible");
        assertRefused(open(Plants.PAIR + "param").snapshot().generate(javaIn(folder)), "invalid");
        assertRefused(open(Plants.PAIR).snapshot().generate(new CodeSettings(folder, "java", "../up", false)), "../up");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFolderThatCannotBeWrittenIsNamed() throws IOException {
        assertRefused(open(Plants.PAIR).snapshot().generate(javaIn(save("taken", ""))), "taken");
    }

    @Test
    void aFailureHasAReportButAnInvalidTextHasNone() {
        assertThat(open(Plants.CONFLICT).snapshot().report().join()).contains("<svg", "right");
        assertRefused(open(Plants.PAIR + "param").snapshot().report(), "Line 14");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void eachExampleIsDescribedAndNeedsNoOtherFile() {
        engines.held = true;
        assertThat(workspace.examples()).hasSizeGreaterThan(2).allSatisfy(example -> {
            assertThat(example.description()).isNotBlank().hasSizeLessThan(200);
            assertThat(errors(open(example.text()).snapshot())).isEmpty();
        });
    }

    private static void assertRefused(CompletableFuture<?> answer, String reason) {
        assertThatThrownBy(answer::join)
                .cause()
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(reason);
    }
}
