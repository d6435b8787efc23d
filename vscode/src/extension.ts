import * as vscode from "vscode";
import { DesignView } from "./designView";
import { targetOf } from "./documents";
import { newFromExample } from "./examples";
import { generate } from "./generate";
import { showError } from "./messages";
import { exportModel, handOff, lock, requireFile, simulate } from "./outputs";
import { ReportView } from "./report";
import { Server } from "./server";
import { StatusBar } from "./statusBar";
import { shareUnsavedData } from "./unsavedData";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const server = new Server(context.asAbsolutePath("server/lib"));
  const report = new ReportView(server, context.workspaceState);
  const design = new DesignView(server, context.workspaceState);
  // A button in a title bar names its document. In the palette, a view stands for the document that it shows.
  const onDocument = (name: string, run: (document: vscode.TextDocument) => Promise<void>) =>
    command(name, async (clicked) =>
      run(await targetOf(clicked instanceof vscode.Uri ? clicked : (design.activeUri ?? report.activeUri))),
    );
  context.subscriptions.push(
    report,
    design,
    new StatusBar(server),
    shareUnsavedData(server),
    onDocument("cascade.openDesign", (document) => design.open(document)),
    onDocument("cascade.generate", (document) => generate(server, document)),
    onDocument("cascade.lock", (document) => lock(server, document)),
    onDocument("cascade.updateLock", async (document) => {
      requireFile(document);
      await design.previewLockUpdate(document);
    }),
    onDocument("cascade.simulate", (document) => simulate(server, document)),
    onDocument("cascade.handoff", (document) => handOff(server, document)),
    onDocument("cascade.export", (document) => exportModel(server, document)),
    onDocument("cascade.openReport", (document) => report.open(document)),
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
