import * as vscode from "vscode";
import { targetOf } from "./documents";
import { newFromExample } from "./examples";
import { generate } from "./generate";
import { showError } from "./messages";
import { ReportView } from "./report";
import { Server } from "./server";
import { StatusBar } from "./statusBar";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const server = new Server(context.asAbsolutePath("server/lib/cascade.jar"));
  const report = new ReportView(server);
  context.subscriptions.push(
    new StatusBar(server),
    command("cascade.generate", async (clicked) => generate(server, await targetOf(clicked))),
    command("cascade.openReport", async (clicked) => report.open(await targetOf(clicked))),
    command("cascade.saveReport", () => report.save()),
    command("cascade.newFromExample", () => newFromExample(server)),
    command("cascade.restart", () => server.restart()),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("cascade.java")) {
        void server.restart();
      }
    }),
  );
  running = server;
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.close();
}

/** Registers a command whose failure is a plain message: the server's refusals are written for the user. */
function command(name: string, run: (clicked: unknown) => Promise<void>): vscode.Disposable {
  return vscode.commands.registerCommand(name, (clicked: unknown) =>
    run(clicked).catch((failure: unknown) => {
      if (!(failure instanceof vscode.CancellationError)) {
        void showError(failure instanceof Error ? failure.message : String(failure), "Close");
      }
    }),
  );
}
