import { homedir } from "node:os";
import { basename, dirname, parse, resolve } from "node:path";

/** What the variables of a setting stand for. */
export interface Places {
  /** The path of the `.cascade` file. */
  readonly file: string;
  /** The path of the workspace folder that holds it, if one does. */
  readonly workspace: string | undefined;
}

/** Returns the path that the setting for the output folder names. VS Code leaves its variables to each extension. */
export function outputFolder(setting: string, { file, workspace }: Places): string {
  const values = new Map([
    ["workspaceFolder", workspace],
    ["workspaceFolderBasename", workspace && basename(workspace)],
    ["fileDirname", dirname(file)],
    ["fileBasenameNoExtension", parse(file).name],
    ["userHome", homedir()],
  ]);
  const expanded = setting
    .replace(/^~(?=[/\\]|$)/, "${userHome}")
    .replace(/\$\{([^}]*)\}/g, (variable, name: string) => {
      const value = values.get(name);
      if (value === undefined) {
        const reason = values.has(name)
          ? `${basename(file)} is in no folder of the workspace`
          : `only these are known: ${[...values.keys()].join(", ")}`;
        throw new Error(`Nothing was generated: the setting cascade.generate.folder has ${variable}, but ${reason}.`);
      }
      return value;
    });
  return resolve(dirname(file), expanded);
}
