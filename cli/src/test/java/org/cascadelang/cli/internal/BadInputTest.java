package org.cascadelang.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "generate missing.cascade --out gen|missing.cascade",
                "generate syntax.cascade --out gen|syntax.cascade:2:",
                "lock shape.cascade|shape.cascade:2:",
                "report unknown.cascade --out r.html|unknown.cascade:3:",
                "format syntax.cascade|syntax.cascade:2:",
                "format missing.cascade|missing.cascade",
                "generate lag.cascade --out lag.cascade/gen|cannot generate into lag.cascade/gen",
                "generate lag.cascade --out gen --package a.int|cannot be a package",
                "report lag.cascade --out lag.cascade|which is an input",
                "simulate lag.cascade --out r.csv --initial 1,2|1 state",
                "simulate lag.cascade --out r.csv --step t=1|there is no subsystem 't'",
                "simulate lag.cascade --out r.csv --pulse s=1|PORT=SIZE,START,WIDTH",
                "simulate lag.cascade --out r.csv --until -1|--until",
                "simulate lag.cascade --out r.csv --period -1|--period",
                "lock lag.cascade --update t|--update names t",
                "handoff lag.cascade --out h.json|cascade lock",
                "handoff lag.cascade --reply --out h.json|upstream",
                "check lag.cascade --set m=1|--set m",
                "check lag.cascade --set m|NAME=VALUE",
                "check lag.cascade --time-limit soon|--time-limit",
                "generate lag.cascade --package com.acme.Aux|Windows",
                "generate lag.cascade --target c --package com.acme|prefix",
                "generate lag.cascade --target rust|java or c",
                "generate lag.cascade --float|target c",
                "new nul|Windows",
                "check lag.cascade --jsn|--json",
                "chek lag.cascade|Did you mean `check`?",
                "new lag|exists already",
                "check|FILE"
            })
    void isRefusedWithAMessageAndChangesNoFile(String command, String message, @TempDir Path folder)
            throws IOException {
        CommandSession session = new CommandSession(folder);
        session.write("lag.cascade", PlantTexts.LAG);
        session.write("syntax.cascade", "cascade T\nsubsystem s { A = = 1 }\n");
        session.write("shape.cascade", "cascade T\nsubsystem s { A = -1  Bu = [1; 2] }\n");
        session.write("unknown.cascade", "cascade T\nsubsystem s { A = -1  Bv = 1 }\ncoupling s <- t = 1\n");
        Map<String, String> before = session.files();

        assertThat(session.run(command).expect(2).err())
                .contains("error[", message)
                .doesNotContain("Exception");
        assertThat(session.files()).isEqualTo(before);
    }
}
