import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { startCodeServer, type CodeServer } from "./codeServer";
import { SETTINGS } from "./settings";
import { Workbench } from "./workbench";

/** One sitting in a real VS Code, with the packaged extension. Each step goes on from the one before. */
export class Sitting {
  private readonly home = mkdtempSync(join(tmpdir(), "cascade-vscode-"));
  readonly folder = join(this.home, "my plants");
  private server: CodeServer | undefined;
  private code: Workbench | undefined;
  private failed = false;

  /** Takes the texts of the folder's files, by their names. */
  constructor(files: Record<string, string>) {
    before(async () => {
      mkdirSync(join(this.folder, ".vscode"), { recursive: true });
      for (const [name, text] of Object.entries(files)) {
        this.write(name, text);
      }
      this.server = await startCodeServer(this.home, "cascade.vsix", SETTINGS);
      this.code = await Workbench.open(this.server.url, this.folder);
    });
    after(async () => {
      try {
        await this.code?.close();
      } finally {
        await this.server?.stop();
        rmSync(this.home, { recursive: true, maxRetries: 5 });
      }
    });
  }

  /** After a failure, leaves a picture of it, and spares the later steps their long waits. */
  step(name: string, actions: (code: Workbench) => Promise<void>): void {
    test(name, async () => {
      const { code } = this;
      assert.ok(code && !this.failed, "an earlier step failed");
      await actions(code).catch(async (failure: unknown) => {
        this.failed = true;
        await code.photograph(`out/failed-${name.slice(0, 30).replace(/\W+/g, "-")}.png`);
        throw failure;
      });
    });
  }

  read(name: string): string {
    return readFileSync(join(this.folder, name), "utf8");
  }

  write(name: string, text: string): void {
    writeFileSync(join(this.folder, name), text);
  }
}

/** Returns the number of the first line that holds a text. */
export function lineOf(text: string, part: string): number {
  return text.split("\n").findIndex((line) => line.includes(part)) + 1;
}

export function example(name: string): string {
  return readFileSync(`../examples/${name}.cascade`, "utf8");
}
