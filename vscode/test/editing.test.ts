import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { example, lineOf, Sitting } from "./sitting";
import { sees } from "./workbench";

const sitting = new Sitting({ "four-stage.cascade": example("four-stage") });

sitting.step("the paper's example is certified, with its steps and gains", async (code) => {
  await code.openFile("four-stage.cascade");

  await sees(code.verdict, "certified strictly passive");
  await sees(code.lines, /cascade FourStage.*certified.*maxPeriod/);
  await sees(code.lines, /subsystem s1 .*P2 designed, margin/);
  await sees(code.lines, /subsystem s3 .*P1 verified, margin/);
  await sees(await code.hover("subsystem s4"), /K s4 <- s4 = [^]*messenger[^]*closed-loop poles/);
  await code.photograph("out/vscode.png");
});

sitting.step("an output of the wrong sign is marked on its subsystem, and nothing is generated", async (code) => {
  await code.replace("2.1 0.6", "-2.1 -0.6");
  await sees(code.verdict, "impossible");
  await sees(code.lines, /subsystem s4 .*at fault/);
  await code.errorMarks.waitFor();
  await code.verdict.click();
  await sees(
    code.page.locator(".markers-panel .monaco-list-row"),
    new RegExp(`s4.*Ln ${lineOf(example("four-stage"), "subsystem s4")}, Col 11`),
  );

  await code.run("Cascade: Generate controllers");
  await sees(code.notifications, "Nothing was generated");
  assert.deepEqual(readdirSync(sitting.folder).sort(), [".vscode", "four-stage.cascade"]);
  await code.notifications.getByRole("button", { name: "Close" }).click();
  await code.page.keyboard.press("Control+j");
});

sitting.step("a quick fix mends a column that should be a row", async (code) => {
  await code.replace("-2.1 -0.6", "2.1; 0.6");
  await sees(code.verdict, "invalid, 1 error");
  await code.page.keyboard.press("Control+.");
  await sees(code.page.locator(".action-widget .focused"), "Transpose");
  await code.page.keyboard.press("Enter");
  await sees(code.verdict, "certified");
  await code.errorMarks.waitFor({ state: "detached" });
});

sitting.step("the mended text generates its controllers", async (code) => {
  await code.run("Cascade: Generate controllers");
  await code.acknowledge("S4Controller");
  assert.match(sitting.read("src-gen/fourstage/S4Controller.java"), /class S4Controller/);
});

sitting.step("the controllers of another file are replaced only if the user agrees", async (code) => {
  const first = sitting.read("src-gen/fourstage/S2Controller.java");
  sitting.write("copy.cascade", example("four-stage").replace("A = 3", "A = 30"));
  await code.openFile("copy.cascade");
  await code.run("Cascade: Generate controllers");
  await sees(code.notifications, /Nothing was generated.*four-stage\.cascade/);
  assert.equal(sitting.read("src-gen/fourstage/S2Controller.java"), first);
  await code.notifications.getByRole("button", { name: "Replace them" }).click();
  await code.acknowledge("S2Controller");
  assert.notEqual(sitting.read("src-gen/fourstage/S2Controller.java"), first);
});

sitting.step("a new cascade from an example is checked before it is saved, and completes", async (code) => {
  await code.run("Cascade: New cascade from example");
  await code.pick("dc-microgrid");
  await sees(code.lines, /cascade Microgrid.*certified/);

  await code.select("cascade Microgrid");
  await code.page.keyboard.press("End");
  // Just after the find widget has closed, the Enter key can still go to it.
  await code.page.keyboard.insertText("\n");
  await code.page.keyboard.type("desi");
  await sees(code.page.locator(".suggest-widget.visible .focused"), "design");
  await code.page.keyboard.press("Enter");
  await sees(code.lines, /goal = strictlyPassive/);
});

sitting.step("a Java that is not there is named, and the server comes back with the setting mended", async (code) => {
  sitting.write(".vscode/settings.json", JSON.stringify({ "cascade.java.home": join(sitting.folder, "no-jdk") }));
  await sees(code.notifications, /needs Java 17 or newer.*cascade\.java\.home.*no-jdk/);
  await sees(code.verdict, "Cascade is not running");

  sitting.write(".vscode/settings.json", JSON.stringify({ "cascade.generate.target": "c" }));
  await sees(code.verdict, "certified");
});

sitting.step("the target C writes a header", async (code) => {
  await code.openFile("copy.cascade");
  await code.run("Cascade: Generate controllers");
  await code.acknowledge("src-gen: Added");
  assert.match(sitting.read("src-gen/four_stage_controllers.h"), /four_stage_controllers_step/);
});
