import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import { findJava } from "../src/java";

const root = mkdtempSync(join(tmpdir(), "cascade java "));
after(() => {
  rmSync(root, { recursive: true });
});

/** Makes a Java that does nothing but print this, as `java -version` does. */
function install(name: string, banner: string) {
  const home = join(root, name);
  const program = join(home, "bin", "java");
  mkdirSync(dirname(program), { recursive: true });
  writeFileSync(program, `#!/bin/sh\necho '${banner}' >&2\n`, { mode: 0o755 });
  return { home, bin: dirname(program), program };
}

const java8 = install("8", 'java version "1.8.0_202"');
const java17 = install("17", 'Picked up JAVA_TOOL_OPTIONS: -Xmx1g\nopenjdk version "17.0.15" 2025-04-15');
const java21 = install("21", 'openjdk version "21" 2023-09-19');
const impostor = install("stub", "No Java runtime present, requesting install.");

test("the setting comes first, then JAVA_HOME, then the PATH", async () => {
  assert.equal(await findJava(java21.home, { JAVA_HOME: java17.home, PATH: java17.bin }), java21.program);
  assert.equal(await findJava("", { JAVA_HOME: java21.home, PATH: java17.bin }), java21.program);
  assert.equal(await findJava(" ", { PATH: `${root}:${java17.bin}` }), java17.program);
});

test("the setting may name the bin folder or the program, also in quotes", async () => {
  for (const setting of [java17.bin, java17.program, `"${java17.home}"`]) {
    assert.equal(await findJava(setting, {}), java17.program);
  }
});

test("an old JAVA_HOME gives way to a newer Java on the PATH", async () => {
  assert.equal(await findJava("", { JAVA_HOME: java8.home, PATH: `${impostor.bin}:${java17.bin}` }), java17.program);
});

test("a wrong setting is an error even if there is another Java", async () => {
  await assert.rejects(findJava(java8.home, { PATH: java17.bin }), {
    message: `Cascade needs Java 17 or newer. The setting cascade.java.home leads to ${java8.program}, which is Java 8.`,
  });
});

test("without Java, the error says what each place had", async () => {
  await assert.rejects(findJava("", { PATH: root }), /JAVA_HOME is not set, and there is no java on the PATH/);
  await assert.rejects(
    findJava("", { JAVA_HOME: root, PATH: impostor.bin }),
    /JAVA_HOME leads to .*, which does not exist\. The PATH leads to .*, which does not run as Java\./,
  );
});
