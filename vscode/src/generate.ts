import { dirname, resolve } from "node:path";
import * as vscode from "vscode";
import { showNews } from "./messages";
import { cancellable } from "./progress";
import type { Server } from "./server";

/** Writes the controllers for a document's text as it stands, saved or not. */
export async function generate(server: Server, document: vscode.TextDocument): Promise<void> {
  const settings = vscode.workspace.getConfiguration("cascade.generate", document);
  const folder = document.isUntitled
    ? await askForFolder()
    : vscode.Uri.file(resolve(dirname(document.uri.fsPath), settings.get("folder", "")));
  if (folder === undefined) {
    return;
  }
  const javaPackage = settings.get("package", "");
  const generated = await cancellable("Generating controllers", (token) =>
    server.execute("cascade.server.generate", [document.uri.toString(), folder.toString(), javaPackage], token),
  );
  const mainClass = vscode.Uri.parse(generated.mainClass);
  const place = vscode.workspace.asRelativePath(vscode.Uri.joinPath(mainClass, ".."));
  if (await showNews(`${place}: ${generated.summary}`, "Open")) {
    await vscode.window.showTextDocument(mainClass);
  }
}

async function askForFolder(): Promise<vscode.Uri | undefined> {
  const chosen = await vscode.window.showOpenDialog({
    title: "Source folder for the controllers",
    openLabel: "Generate",
    canSelectFiles: false,
    canSelectFolders: true,
  });
  return chosen?.[0];
}
