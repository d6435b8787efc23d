/** The commands that write one file from a certified design. */

import * as vscode from "vscode";
import { showNews } from "./messages";
import { cancellable } from "./progress";
import type { OutputKind } from "./protocol";
import type { Server } from "./server";

interface Choice extends vscode.QuickPickItem {
  readonly output: OutputKind;
}

/** A lock stands beside its file, so a text that has none cannot be locked. */
export function requireFile(document: vscode.TextDocument): void {
  if (document.isUntitled) {
    throw new Error("A lock stands beside its file, so save this text first.");
  }
}

export async function lock(server: Server, document: vscode.TextDocument): Promise<void> {
  requireFile(document);
  const summary = await cancellable("Locking the gains", (token) =>
    server.execute("cascade.server.lock", [document.uri.toString()], token),
  );
  void announce(summary, document.uri.with({ path: `${document.uri.path}.lock` }));
}

export function simulate(server: Server, document: vscode.TextDocument): Promise<void> {
  return write(server, document, "simulation", "Simulate");
}

export function handOff(server: Server, document: vscode.TextDocument): Promise<void> {
  return chooseAndWrite(server, document, "Hand off", [
    { output: "handoff", label: "To the next owner", detail: "What is needed to append to the last subsystem." },
    { output: "reply", label: "Back to the previous owner", detail: "The reply to a hand-off that this file uses." },
  ]);
}

export function exportModel(server: Server, document: vscode.TextDocument): Promise<void> {
  return chooseAndWrite(server, document, "Export", [
    { output: "matlab", label: "MATLAB or Octave", detail: "A script that builds plant, controllers and loop." },
    { output: "python", label: "Python", detail: "A module that builds the same for python-control." },
  ]);
}

async function chooseAndWrite(
  server: Server,
  document: vscode.TextDocument,
  title: string,
  choices: Choice[],
): Promise<void> {
  const chosen = await vscode.window.showQuickPick(choices, { title });
  if (chosen) {
    await write(server, document, chosen.output, title);
  }
}

async function write(server: Server, document: vscode.TextDocument, kind: OutputKind, title: string): Promise<void> {
  const uri = document.uri.toString();
  const proposed = document.isUntitled ? undefined : await server.execute("cascade.server.proposeFile", [uri, kind]);
  const file = await vscode.window.showSaveDialog({
    title,
    defaultUri: proposed === undefined ? undefined : vscode.Uri.parse(proposed),
  });
  if (file) {
    const summary = await cancellable(title, (token) =>
      server.execute("cascade.server.write", [uri, kind, file.toString()], token),
    );
    void announce(summary, file);
  }
}

async function announce(summary: string, file: vscode.Uri): Promise<void> {
  if (await showNews(summary, "Open")) {
    await vscode.window.showTextDocument(file, { viewColumn: vscode.ViewColumn.One });
  }
}
