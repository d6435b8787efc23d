/** One sitting in a real VS Code, with the packaged extension. Each step goes on from the one before. */
import assert from "node:assert/strict";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { startCodeServer, type CodeServer } from "./codeServer";
import { SETTINGS } from "./settings";
import { sees, Workbench } from "./workbench";

const home = mkdtempSync(join(tmpdir(), "cascade-vscode-"));
const folder = join(home, "my plants");
let server: CodeServer | undefined;
let code: Workbench;
let failed = false;

/** After a failure, leaves a picture of it, and spares the later steps their long waits. */
function step(name: string, actions: () => Promise<void>): void {
  test(name, async () => {
    assert.ok(!failed, "an earlier step failed");
    await actions().catch(async (failure: unknown) => {
      failed = true;
      await code.photograph("out/failure.png");
      throw failure;
    });
  });
}

before(async () => {
  mkdirSync(join(folder, ".vscode"), { recursive: true });
  copyFileSync("../examples/four-stage.cascade", join(folder, "four-stage.cascade"));
  server = await startCodeServer(home, "cascade.vsix", SETTINGS);
  code = await Workbench.open(server.url, folder);
});

after(async () => {
  try {
    await code.close();
  } finally {
    await server?.stop();
    rmSync(home, { recursive: true, maxRetries: 5 });
  }
});

step("the paper's example is certified, with its steps and gains", async () => {
  await code.openFile("four-stage.cascade");
  await code.page.keyboard.press("Control+b");
  await sees(code.verdict, "certified strictly passive");
  await sees(code.lines, /cascade FourStage.*certified.*maxPeriod/);
  await sees(code.lines, /subsystem s1 .*P2 designed, margin/);
  await sees(code.lines, /subsystem s3 .*P1 verified, margin/);
  await sees(await code.hover("subsystem s4"), /K s4 <- s4 = [^]*messenger[^]*closed-loop poles/);
  await code.photograph("out/vscode.png");
});

step("an output of the wrong sign is marked on its subsystem, and nothing is generated", async () => {
  await code.replace("2.1 0.6", "-2.1 -0.6");
  await sees(code.verdict, "impossible");
  await sees(code.lines, /subsystem s4 .*at fault/);
  await code.errorMarks.waitFor();
  await code.verdict.click();
  await sees(code.page.locator(".markers-panel .monaco-list-row"), /s4.*Ln 16, Col 11/);

  await code.run("Cascade: Generate controllers");
  await sees(code.notifications, "Nothing was generated");
  assert.deepEqual(readdirSync(folder).sort(), [".vscode", "four-stage.cascade"]);
  await code.notifications.getByRole("button", { name: "Close" }).click();
  await code.page.keyboard.press("Control+j");
});

step("a quick fix mends a column that should be a row", async () => {
  await code.replace("-2.1 -0.6", "2.1; 0.6");
  await sees(code.verdict, "invalid, 1 error");
  await code.page.keyboard.press("Control+.");
  await sees(code.page.locator(".action-widget .focused"), "Transpose");
  await code.page.keyboard.press("Enter");
  await sees(code.verdict, "certified");
  await code.errorMarks.waitFor({ state: "detached" });
});

step("the mended text generates its controllers", async () => {
  await code.run("Cascade: Generate controllers");
  await sees(code.notifications, "S4Controller");
  const controller = readFileSync(join(folder, "src-gen", "fourstage", "S4Controller.java"), "utf8");
  assert.match(controller, /class S4Controller/);
});

step("the report opens beside the text, and says when it is out of date", async () => {
  await code.run("Cascade: Open report");
  const report = code.page.frameLocator("iframe.webview").frameLocator("#active-frame");
  await sees(report.locator("h1"), "FourStage");
  await report.locator("svg").first().waitFor();

  await code.page.getByRole("tab", { name: "four-stage.cascade" }).click();
  await code.replace("A = 3", "A = 4");
  await sees(code.page.getByRole("tab"), "before the last edits");
});

step("a new cascade from an example is checked before it is saved, and completes", async () => {
  await code.run("Cascade: New cascade from example");
  await code.pick("dc-microgrid");
  await sees(code.lines, /cascade Microgrid.*certified/);

  await code.select("cascade Microgrid");
  await code.page.keyboard.press("End");
  await code.page.keyboard.type("\ndesi");
  await sees(code.page.locator(".suggest-widget.visible .focused"), "design");
  await code.page.keyboard.press("Enter");
  await sees(code.lines, /goal = strictlyPassive/);
});

step("a Java that is not there is named, and the server comes back with the setting mended", async () => {
  const settings = join(folder, ".vscode", "settings.json");
  writeFileSync(settings, JSON.stringify({ "cascade.java.home": join(home, "no-jdk") }));
  await sees(code.notifications, /needs Java 17 or newer.*cascade\.java\.home.*no-jdk/);
  await sees(code.verdict, "Cascade is not running");

  writeFileSync(settings, "{}");
  await sees(code.verdict, "certified");
});
