import assert from "node:assert/strict";
import { homedir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { outputFolder } from "../src/folder";

const places = { file: "/plants/$&/grid.cascade", workspace: "/plants" };

test("the output folder counts from the file, unless a variable says otherwise", () => {
  assert.equal(outputFolder("src-gen", places), "/plants/$&/src-gen");
  assert.equal(outputFolder("${workspaceFolder}/gen/${fileBasenameNoExtension}", places), "/plants/gen/grid");
  assert.equal(outputFolder("${fileDirname}/c", places), "/plants/$&/c");
  assert.equal(outputFolder("~/gen", places), join(homedir(), "gen"));
});

test("a variable without a value never becomes a folder's name", () => {
  assert.throws(() => outputFolder("${workspacefolder}/gen", places), /only these are known: workspaceFolder/);
  assert.throws(() => outputFolder("${workspaceFolder}", { ...places, workspace: undefined }), /in no folder/);
});
