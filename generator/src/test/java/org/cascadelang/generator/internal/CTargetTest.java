package org.cascadelang.generator.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.cascadelang.generator.internal.ctarget.CTarget;
import org.cascadelang.generator.internal.output.GeneratedFiles;
import org.cascadelang.generator.internal.output.OutputFolder;
import org.cascadelang.generator.internal.printing.NumberLiterals;
import org.cascadelang.generator.internal.program.Precision;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

class CTargetTest {
    @TempDir
    Path scratch;

    @Test
    @EnabledIf(CompiledC.NEEDS_GCC)
    void noNameCanBreakTheCode() throws Exception {
        RandomLaws laws = RandomLaws.chain(
                "int*/ ??/",
                "abC",
                "ab_c",
                "A",
                "a",
                "a_controller_b",
                "b_controller",
                "controllers",
                "水",
                "_",
                "__1",
                "*/ /* \\",
                "sT".repeat(200));
        List<String> signals = List.of(
                "x",
                "u",
                "x_a",
                "self",
                "restrict",
                "bool",
                "DBL_MAX",
                "linux",
                "__LINE__",
                "_Bool",
                "is_finite",
                "NULL",
                "DEMO_CONTROLLERS_H",
                "true");
        Subsystem named = laws.add(Subsystem.builder("named", Matrix.zeros(signals.size(), signals.size()))
                .actuator(Matrix.zeros(signals.size(), 1))
                .signals(new Signals(signals, List.of(), List.of(), List.of("*/\n\\"), List.of()))
                .build());
        laws.reads(named, named).gain("named", "A", Matrix.row(1, 2)).gain("a", "b_controller", Matrix.row(1, 2));
        GeneratedFiles generated = laws.generate(new CTarget(), Precision.DOUBLE, false);
        assertThat(generated.texts().keySet())
                .hasSize(28)
                .allMatch(name -> name.matches("demo(_[a-z0-9]+)+\\.[ch]") && name.length() < 200);

        // With all headers at once, a type, function or macro that is named twice shows.
        Map<String, String> files = new HashMap<>(generated.texts());
        files.keySet()
                .removeIf(name -> name.endsWith(".c") && !name.matches("demo_(controllers|named_controller)\\.c"));
        String includes = files.keySet().stream()
                .filter(name -> name.endsWith(".h"))
                .map(name -> "#include \"" + name + "\"\n")
                .collect(Collectors.joining());
        files.put("main.c", includes + "int main(void) { return DEMO_NAMED_CONTROLLER_STATES; }\n");
        assertThat(new CompiledC(files, scratch).run("").status()).isEqualTo(signals.size());
    }

    @Test
    @EnabledIf(CompiledC.NEEDS_GCC)
    void compilesWithoutActuatorsAndWithoutGains() throws Exception {
        RandomLaws laws = new RandomLaws("Bare");
        for (int controls : new int[] {0, 2}) {
            laws.add("s" + controls, 2, controls);
            Map<String, String> files = new HashMap<>(
                    laws.generate(new CTarget(), Precision.DOUBLE, false).texts());
            files.put(
                    "main.c",
                    "#include \"demo_controllers.h\"\nint main(void) { return DEMO_CONTROLLERS_CONTROLS; }\n");
            assertThat(new CompiledC(files, scratch).run("").status()).isEqualTo(controls);
        }
    }

    @Test
    void theDefaultPrefixIsTheNameInSnakeCase() {
        assertThat(Stream.of("DcMicrogrid", "HVACPlant2", "_1", "Größe").map(new CTarget()::defaultPackage))
                .containsExactly("dc_microgrid", "hvac_plant2", "n1", "grosse");
    }

    @Test
    void removesItsStaleFilesButNotThoseOfAnotherPrefixOrOfTheUser() throws IOException {
        OutputFolder folder = new OutputFolder(scratch);
        RandomLaws before = RandomLaws.chain("Line", "a", "b");
        folder.update(before.generate(new CTarget(), Precision.DOUBLE, true), Map.of());
        folder.update(new CTarget().print(before.program(Precision.SINGLE), List.of(), "single"), Map.of());
        Files.writeString(scratch.resolve("my_controller.c"), "int mine;");

        folder.update(RandomLaws.chain("Line", "a").generate(new CTarget(), Precision.DOUBLE, false), Map.of());
        assertThat(scratch.toFile().list())
                .contains("my_controller.c", "single_b_controller.h")
                .filteredOn(name -> name.startsWith("demo"))
                .containsExactlyInAnyOrder(
                        "demo_a_controller.c", "demo_a_controller.h", "demo_controllers.c", "demo_controllers.h");
    }

    @Test
    void literalsInSinglePrecisionAreTheVeryFloats() {
        new Random(1)
                .ints(2000)
                .mapToObj(Float::intBitsToFloat)
                .filter(Float::isFinite)
                .forEach(value -> assertThat(Float.valueOf(NumberLiterals.real(value, Precision.SINGLE)))
                        .isEqualTo(value));
        assertThat(NumberLiterals.real(0.1, Precision.SINGLE)).isEqualTo("0.1f");
    }
}
