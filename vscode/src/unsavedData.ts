import * as vscode from "vscode";
import type { Server } from "./server";

/** Tells the server what the editors of its data files, and of imports of another language, hold while unsaved. */
export function shareUnsavedData(server: Server): vscode.Disposable {
  const read = new Set<string>();
  /** The version of each file that the server has. */
  const shared = new Map<string, number>();

  const share = (document: vscode.TextDocument) => {
    const uri = document.uri.toString();
    const unsaved = read.has(uri) && document.isDirty && !document.isClosed && document.languageId !== "cascade";
    if (unsaved && shared.get(uri) !== document.version) {
      shared.set(uri, document.version);
      server.notify("cascade/unsavedData", { uri, text: document.getText() });
    } else if (!unsaved && shared.delete(uri)) {
      server.notify("cascade/unsavedData", { uri });
    }
  };

  return vscode.Disposable.from(
    server.onHealth(() => {
      shared.clear();
    }),
    server.onStatus(({ dependencies }) => {
      // Java and VS Code spell some URIs differently.
      dependencies.forEach((uri) => read.add(vscode.Uri.parse(uri).toString()));
      vscode.workspace.textDocuments.forEach(share);
    }),
    // This also tells when a document becomes dirty or clean.
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      share(document);
    }),
    vscode.workspace.onDidSaveTextDocument(share),
    vscode.workspace.onDidCloseTextDocument(share),
  );
}
