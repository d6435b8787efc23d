// Bundles the extension into one file, and collects the licences of the libraries that went into it.
import { build } from "esbuild";
import { copyFileSync, mkdirSync, readdirSync, rmSync } from "node:fs";

const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outfile: "out/extension.js",
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  metafile: true,
});

rmSync("out/notices", { recursive: true, force: true });
mkdirSync("out/notices");
const folders = Object.keys(metafile.inputs).flatMap(
  (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
);
for (const folder of new Set(folders)) {
  const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (licence === undefined) {
    throw new Error(`${folder} has no licence file.`);
  }
  const library = folder.split("node_modules/").at(-1).replace("/", "-");
  copyFileSync(`${folder}/${licence}`, `out/notices/${library}.txt`);
}
