import assert from "node:assert/strict";
import type { FrameLocator } from "playwright-core";

const LEAST_LABEL_PX = 9;

/** Checks that a page has the theme's brightness, that its figures' labels can be read, and that nothing is cut off. */
export async function assertLegible(page: FrameLocator, theme: "light" | "dark"): Promise<void> {
  await page.locator(`body.vscode-${theme}`).waitFor();
  const seen = await page.locator("body").evaluate((body) => {
    const width = document.documentElement.clientWidth;
    const labels = [...body.querySelectorAll<SVGTextElement>("svg text")].filter(
      (label) => label.getBoundingClientRect().width > 0,
    );
    const sticksOut = (label: SVGTextElement) => {
      const [own, figure] = [label, label.ownerSVGElement ?? label].map((each) => each.getBoundingClientRect());
      return own !== undefined && figure !== undefined && (own.left < figure.left - 1 || own.right > figure.right + 1);
    };
    const sizeOf = (label: SVGTextElement) => {
      const { a = 1, b = 0 } = label.getScreenCTM() ?? {};
      return parseFloat(getComputedStyle(label).fontSize) * Math.hypot(a, b);
    };
    const boxes = [...body.querySelectorAll("table, td, dd, output")].filter(
      (box) => box.getBoundingClientRect().right > width || box.scrollWidth > box.clientWidth + 1,
    );
    return {
      width,
      textRed: parseInt(/\d+/.exec(getComputedStyle(body).color)?.[0] ?? ""),
      sizes: labels.map(sizeOf),
      cutOff: [...labels.filter(sticksOut), ...boxes].map(({ textContent }) => textContent),
    };
  });
  assert.ok(seen.width <= 520, `the pane is ${seen.width} px wide`);
  assert.equal(seen.textRed > 128 ? "dark" : "light", theme);
  assert.ok(seen.sizes.length > 0, "there are no labels");
  assert.ok(Math.min(...seen.sizes) >= LEAST_LABEL_PX, `a label has ${Math.min(...seen.sizes)} px`);
  assert.deepEqual(seen.cutOff, []);
}
