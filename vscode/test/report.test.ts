import { assertLegible } from "./legibility";
import { example, Sitting } from "./sitting";
import { sees } from "./workbench";

const sitting = new Sitting({
  "microgrid.cascade": example("dc-microgrid"),
  "parts.cascade": "cascade Parts\nmodel Tank(rate) { A = rate  Bw = 1  Bu = 1  C = 1 }\n",
  "farm.cascade": 'cascade Farm\nimport "parts.cascade"\nsubsystem east = Tank(1)\n',
});

sitting.step("the report is legible beside the text, in both themes", async (code) => {
  await code.openFile("microgrid.cascade");
  await code.run("Cascade: Open report");
  await sees(code.view.locator("h1"), "Microgrid");
  await code.photograph("out/report-dark.png");
  await assertLegible(code.view, "dark");
  await code.useTheme("Light Modern");
  await code.photograph("out/report-light.png");
  await assertLegible(code.view, "light");
});

sitting.step("it follows an import, and says so while it cannot", async (code) => {
  await code.openFile("farm.cascade");
  await code.run("Cascade: Open report");
  await sees(code.view.locator("h1"), "Farm");

  await code.openFile("parts.cascade");
  await code.replace("Bu = 1", "Bu = ");
  await sees(code.view.getByRole("alert"), /Out of date.*invalid/);
  await sees(code.page.getByRole("tab"), "(out of date)");
  await code.page.keyboard.type("0");
  await sees(code.view.locator("body:not(:has(#out-of-date))"), /impossible/i);
  await code.page.keyboard.press("Control+s");
});

sitting.step("it comes back after a reload", async (code) => {
  await code.reload();
  await sees(code.view.locator("body:not(:has(#out-of-date))"), /impossible/i);
});
