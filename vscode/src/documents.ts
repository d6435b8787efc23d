import * as vscode from "vscode";

/** The documents that the server checks. Others, such as the old side of a diff, are only coloured. */
export const CHECKED_DOCUMENTS = ["file", "untitled"].map((scheme) => ({ language: "cascade", scheme }));

export function activeCascade(): vscode.TextDocument | undefined {
  const document = vscode.window.activeTextEditor?.document;
  return document && vscode.languages.match(CHECKED_DOCUMENTS, document) > 0 ? document : undefined;
}

/** Returns the document that a command is about: the one whose title bar has the button, or else the active one. */
export async function targetOf(clicked: unknown): Promise<vscode.TextDocument> {
  const document = clicked instanceof vscode.Uri ? await vscode.workspace.openTextDocument(clicked) : activeCascade();
  if (document === undefined) {
    throw new Error("Open a .cascade file first.");
  }
  return document;
}
