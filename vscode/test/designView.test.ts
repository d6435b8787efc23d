import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { assertLegible } from "./legibility";
import { example, lineOf, Sitting } from "./sitting";
import { sees, type Workbench } from "./workbench";

const LOCK = "microgrid.cascade.lock";
const sitting = new Sitting({
  // At its nominal values, since a network with ranges cannot be handed off.
  "microgrid.cascade": example("dc-microgrid")
    .replace(/tolerance\((.*), 0\.2\)/g, "$1")
    .replace(/between\(\d+, \d+, (.*)\)/g, "$1"),
  "lag.cascade": 'cascade Lag\nsubsystem lag { A = load("rate.csv")  Bw = 1  C = 1 }\n',
  "rate.csv": "-2\n",
  "row.cascade": `cascade Row
for i in 1..1000 { subsystem cell[i] { A = 1  Bv = 1  Bw = 1  Bu = 1  C = 1 } }
for i in 2..1000 { coupling cell[i] <- cell[i-1] = 0.5 }
`,
  ".vscode/settings.json": JSON.stringify({ "cascade.generate.folder": "${workspaceFolder}/firmware" }),
});

/** Waits until the view has a response, and marks nothing as a preview or as out of date. */
async function settled({ view }: Workbench): Promise<void> {
  await view.locator("body:has(#outputs .curve):not(:has(.stale, #state:not(:empty)))").waitFor();
}

sitting.step("the view opens beside the microgrid, with its network, figures and response", async (code) => {
  await code.openFile("microgrid.cascade");
  await code.run("Cascade: Open design view");
  await sees(code.view.locator("#figures"), "cost ratio");
  await sees(code.view.locator("#figures"), "damping");
  await sees(code.view.locator("#legend"), "unit[1].voltage");
  await settled(code);
  assert.equal(await code.view.getByRole("listbox").getByRole("option").count(), 4);
});

sitting.step("a drag previews, and letting go is one edit to undo", async (code) => {
  await code.select("cost V/");
  const { x, y, width, height } = (await code.view.getByLabel("Cost of Unit: V /").boundingBox()) ?? assert.fail();
  await code.page.mouse.move(x + width / 2, y + height / 2);
  await code.page.mouse.down();
  await code.page.mouse.move(x + width / 4, y + height / 2, { steps: 3 });
  await sees(code.view.locator("#state"), "preview: V /");
  await code.view.locator("#outputs .previous").first().waitFor({ state: "attached" });
  await sees(code.lines, /cost V\/0\.5,/);

  await code.page.mouse.up();
  await sees(code.lines, /cost V\/0\.[01]/);
  await code.page.keyboard.press("Control+z");
  await sees(code.lines, /cost V\/0\.5,/);
});

sitting.step("the keyboard moves a slider, and goes from a subsystem to its text", async (code) => {
  await code.view.locator('input[aria-label="Cost of Unit: V /"][aria-valuetext="0.5"]').waitFor();
  await code.view.getByLabel("Cost of Unit: V /").press("PageDown");
  await sees(code.lines, /cost V\/0\.3\d*,/);
  await settled(code);

  await code.view.getByRole("listbox").press("End");
  await sees(code.view.locator("#selection"), "unit[4]");
  await code.page.keyboard.press("Enter");
  await sees(code.page.locator(".active-line-number"), String(lineOf(example("dc-microgrid"), "subsystem unit")));
});

sitting.step("it is legible in a narrow pane, in both themes", async (code) => {
  await code.useTheme("Light Modern");
  await assertLegible(code.view, "light");
  await code.photograph("out/design-light.png");
  await code.useTheme("Dark Modern");
  await assertLegible(code.view, "dark");
  await code.photograph("out/design-dark.png");
  await code.run("View: Toggle Primary Side Bar Visibility");
  await code.page.locator(".part.sidebar").waitFor({ state: "hidden" });
  await code.photograph("out/design-view.png");
  await code.run("View: Toggle Primary Side Bar Visibility");
});

sitting.step("an update of the lock is shown before it is written", async (code) => {
  await code.view.getByRole("button", { name: "Lock", exact: true }).click();
  await code.acknowledge("added unit[1]");
  await sees(code.view.locator("#roles"), "4 locked");
  const locked = sitting.read(LOCK);

  await code.focusTab("microgrid.cascade");
  await code.replace("I/10", "I/20");
  await code.run("Cascade: Update lock...");
  await sees(code.view.locator("#update-summary"), "changed unit[1]");
  await code.photograph("out/lock-update.png");
  assert.equal(sitting.read(LOCK), locked);
  await code.view.getByRole("button", { name: "Write the lock" }).click();
  await sees(code.view.locator("#notice"), "changed unit[1]");
  assert.notEqual(sitting.read(LOCK), locked);
  await settled(code);
});

sitting.step("its buttons generate, simulate, hand off and export", async (code) => {
  await code.view.getByRole("button", { name: "Generate" }).click();
  await code.acknowledge("MicrogridControllers");
  assert.ok(existsSync(join(sitting.folder, "firmware", "microgrid", "MicrogridControllers.java")));

  for (const [button, choice, file, content] of [
    ["Simulate", undefined, "microgrid.csv", /unit\[1]/],
    ["Hand off", "To the next owner", "microgrid.handoff.json", /unit\[4]/],
    ["Export", "Python", "microgrid_model.py", /import control/],
  ] as const) {
    await code.view.getByRole("button", { name: button }).click();
    if (choice) {
      await code.pick(choice);
    }
    await code.acceptFile(file);
    await code.acknowledge(`Wrote ${file}`);
    assert.match(sitting.read(file), content);
  }
});

sitting.step("it turns to another file, and follows its unsaved table", async (code) => {
  await code.focusTab("microgrid.cascade");
  await code.page.keyboard.press("Control+s");
  await code.openFile("lag.cascade");
  await sees(code.view.locator("h1"), "Lag certified");
  await code.openFile("rate.csv");
  await code.replace("-2", "2");
  await sees(code.view.locator("h1"), "Lag impossible");
  await code.replace("2", "two");
  await sees(code.view.locator("#state"), "out of date");
  await code.run("File: Revert File");
  await sees(code.view.locator("h1"), "Lag certified");
});

sitting.step("it shows a thousand subsystems, also after a reload", async (code) => {
  await code.openFile("row.cascade");
  await sees(code.view.locator("#roles"), "1000 designed");
  await code.reload();
  await sees(code.view.locator("#roles"), "1000 designed");
  await settled(code);
  await code.view.locator("#node-500").click();
  await sees(code.view.locator(".node-label"), "cell[501]");
  await assertLegible(code.view, "dark");
  await code.photograph("out/thousand.png");
});
