import * as vscode from "vscode";

/** The documents that the server checks. Others, such as the old side of a diff, are only coloured. */
export const CHECKED_DOCUMENTS = ["file", "untitled"].map((scheme) => ({ language: "cascade", scheme }));

export function activeCascade(): vscode.TextDocument | undefined {
  const document = vscode.window.activeTextEditor?.document;
  return document && vscode.languages.match(CHECKED_DOCUMENTS, document) > 0 ? document : undefined;
}

/** Returns the document that a command is about: the one that is named, or else the active one. */
export async function targetOf(named: vscode.Uri | undefined): Promise<vscode.TextDocument> {
  const document = named ? await vscode.workspace.openTextDocument(named) : activeCascade();
  if (document === undefined) {
    throw new Error("Open a .cascade file first.");
  }
  return document;
}
