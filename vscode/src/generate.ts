import * as vscode from "vscode";
import { ResponseError } from "vscode-languageclient";
import { outputFolder } from "./folder";
import { showError, showNews } from "./messages";
import { cancellable } from "./progress";
import type { Server } from "./server";

/** Writes the controllers for a document's text as it stands, saved or not. */
export async function generate(server: Server, document: vscode.TextDocument): Promise<void> {
  const settings = vscode.workspace.getConfiguration("cascade.generate", document);
  const places = {
    file: document.uri.fsPath,
    workspace: vscode.workspace.getWorkspaceFolder(document.uri)?.uri.fsPath,
  };
  const folder = document.isUntitled
    ? await askForFolder()
    : vscode.Uri.file(outputFolder(settings.get("folder", ""), places));
  if (folder === undefined) {
    return;
  }
  const what = [
    document.uri.toString(),
    folder.toString(),
    settings.get("package", ""),
    settings.get("target", "java"),
  ] as const;
  const attempt = (replace: boolean) =>
    cancellable("Generating controllers", (token) =>
      server.execute("cascade.server.generate", [...what, replace], token),
    );
  const generated = await attempt(false).catch(async (failure: unknown) => {
    if (!(failure instanceof ResponseError && failure.data === "folderTaken")) {
      throw failure;
    }
    if (!(await showError(failure.message, "Replace them"))) {
      throw new vscode.CancellationError();
    }
    return attempt(true);
  });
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
