import * as vscode from "vscode";
import type { Server } from "./server";

/** Opens a copy of an example in a new, unsaved document. */
export async function newFromExample(server: Server): Promise<void> {
  const examples = await server.execute("cascade.server.examples", []);
  const chosen = await vscode.window.showQuickPick(
    examples.map(({ name, description, text }) => ({ label: name, detail: description, text })),
    { title: "New cascade from example", matchOnDetail: true },
  );
  if (chosen) {
    const document = await vscode.workspace.openTextDocument({ language: "cascade", content: chosen.text });
    await vscode.window.showTextDocument(document);
  }
}
