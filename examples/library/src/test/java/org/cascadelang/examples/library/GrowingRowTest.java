package org.cascadelang.examples.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.core.Result;
import org.junit.jupiter.api.Test;

class GrowingRowTest {
    @Test
    void theThirdTankAddsItsOwnGainsAndOneTermOfTheSecond() {
        List<String> lines = new ArrayList<>();
        Result whole = GrowingRow.run(lines::add);
        assertThat(lines.stream().map(line -> line.replaceAll(": .*", "").strip()))
                .containsExactly(
                        "certified, with u = + K x",
                        "first <- first",
                        "first <- second",
                        "second <- first",
                        "second <- second",
                        "certified, with u = + K x",
                        "second <- third",
                        "third <- second",
                        "third <- third");
        assertThat(whole.isCertified()).isTrue();
        assertThat(whole.gains()).hasSize(7);
    }
}
