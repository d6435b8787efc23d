import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { chromium, type Browser, type FrameLocator, type Locator, type Page } from "playwright-core";

/** Long enough for a busy machine. No step waits for a fixed time. */
const TIMEOUT_MS = 120_000;
const RETRY_MS = 10_000;

/** VS Code in a browser, worked by keyboard and mouse. */
export class Workbench {
  private constructor(
    private readonly browser: Browser,
    readonly page: Page,
  ) {}

  static async open(url: string, folder: string): Promise<Workbench> {
    const browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
      env: { ...process.env, FONTCONFIG_FILE: resolve("test/fonts.conf") },
      args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    page.setDefaultTimeout(TIMEOUT_MS);
    await page.goto(`${url}?folder=${encodeURIComponent(folder)}`);
    return new Workbench(browser, page);
  }

  close(): Promise<void> {
    return this.browser.close();
  }

  /** A file that was just written can push the row aside as it is clicked, so the click is repeated if it missed. */
  async openFile(name: string): Promise<void> {
    const text = this.page.locator(`.monaco-editor[data-uri$="${name}"] .view-lines`);
    for (let waited = 0; waited < TIMEOUT_MS; waited += RETRY_MS) {
      await this.page.getByRole("treeitem", { name, exact: true }).click();
      if (
        await text.waitFor({ timeout: RETRY_MS }).then(
          () => true,
          () => false,
        )
      ) {
        break;
      }
    }
    await text.click({ position: { x: 0, y: 0 } });
  }

  async focusTab(name: string): Promise<void> {
    await this.page.getByRole("tab", { name }).click();
    await this.page.locator(`.monaco-editor.focused[data-uri$="${name}"]`).waitFor();
  }

  async useTheme(name: string): Promise<void> {
    await this.run("Preferences: Color Theme");
    await this.pick(name);
  }

  /** VS Code stores its layout as it shuts down. */
  async reload(): Promise<void> {
    await Promise.all([this.page.waitForEvent("load"), this.run("Developer: Reload Window")]);
  }

  /** Waits for a notification, and clears it out of the way. */
  async acknowledge(text: string): Promise<void> {
    const toast = this.notifications.filter({ hasText: text }).first();
    await toast.hover();
    await toast.getByRole("button", { name: "Clear Notification" }).click();
    await toast.waitFor({ state: "detached" });
  }

  /** Agrees to the file that a dialog proposes. */
  async acceptFile(name: string): Promise<void> {
    await this.page.waitForFunction(
      (end) => document.querySelector<HTMLInputElement>(".quick-input-box input")?.value.endsWith(end),
      name,
    );
    await this.page.locator(".quick-input-widget").getByRole("button", { name: "OK" }).click();
  }

  async run(command: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(`>${command}`);
    await this.pick(command);
  }

  /** Keeps the pointer away, since the tooltip of one entry would cover another. */
  async pick(label: string): Promise<void> {
    await this.page.mouse.move(0, 0);
    await this.page
      .locator(".quick-input-list .label-name")
      .getByText(label, { exact: true })
      .filter({ visible: true })
      .first()
      .dispatchEvent("click");
  }

  /** Selects the first place where a text stands. */
  async select(text: string): Promise<void> {
    await this.page.keyboard.press("Escape");
    await this.page.keyboard.press("Control+Home");
    await this.page.keyboard.press("Control+f");
    await this.page.locator(".find-widget.visible .find-part textarea").fill(text);
    await this.page.locator(".find-widget .matchesCount", { hasText: /^1 of/ }).waitFor();
    await this.page.keyboard.press("Escape");
    await this.page.locator(".find-widget.visible").waitFor({ state: "detached" });
  }

  async replace(old: string, text: string): Promise<void> {
    await this.select(old);
    await this.page.keyboard.insertText(text);
  }

  /** Shows the hover for the end of a text. */
  async hover(text: string): Promise<Locator> {
    await this.select(text);
    await this.page.keyboard.press("ArrowRight");
    await this.page.keyboard.press("Control+k");
    await this.page.keyboard.press("Control+i");
    return this.page.locator(".monaco-editor .monaco-hover:not(.hidden)");
  }

  async photograph(path: string): Promise<void> {
    await this.page.screenshot({ path, animations: "disabled" });
  }

  /** The lines in sight, each with its inlay hint. */
  get lines(): Locator {
    return this.page.locator(".editor-instance .view-line");
  }

  /** The page of the one web view that is open. */
  get view(): FrameLocator {
    return this.page.frameLocator("iframe.webview").frameLocator("#active-frame");
  }

  get verdict(): Locator {
    return this.page.locator('[id="cascadelang.cascade.verdict"]');
  }

  get errorMarks(): Locator {
    return this.page.locator(".squiggly-error");
  }

  get notifications(): Locator {
    return this.page.locator(".notification-toast");
  }
}

/** Waits until one of these elements shows a text. */
export async function sees(elements: Locator, text: string | RegExp): Promise<void> {
  // The editor draws spaces as no-break spaces.
  const hasText = typeof text === "string" ? text : new RegExp(text.source.replaceAll(" ", "\\s"), text.flags);
  await elements.filter({ hasText }).first().waitFor();
}
