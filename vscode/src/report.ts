import { parse } from "node:path";
import * as vscode from "vscode";
import { cancellable } from "./progress";
import type { Server } from "./server";

interface Shown {
  readonly panel: vscode.WebviewPanel;
  readonly document: vscode.TextDocument;
  readonly name: string;
}

/** Shows one report at a time, beside the text. It is written to a file only when the user saves it. */
export class ReportView {
  private shown: Shown | undefined;

  constructor(private readonly server: Server) {}

  async open(document: vscode.TextDocument): Promise<void> {
    const html = await cancellable("Making the report", (token) =>
      this.server.execute("cascade.server.report", [document.uri.toString()], token),
    );
    const panel = this.shown?.panel ?? this.createPanel();
    this.shown = { panel, document, name: parse(document.uri.path).name };
    panel.title = `Report: ${this.shown.name}`;
    panel.webview.html = html;
    panel.reveal();
  }

  async save(): Promise<void> {
    if (this.shown === undefined) {
      return;
    }
    const { panel, document, name } = this.shown;
    const html = panel.webview.html;
    const file = await vscode.window.showSaveDialog({
      defaultUri: document.isUntitled ? undefined : vscode.Uri.joinPath(document.uri, "..", `${name}.html`),
      filters: { HTML: ["html"] },
    });
    if (file) {
      await vscode.workspace.fs.writeFile(file, Buffer.from(html));
    }
  }

  private createPanel(): vscode.WebviewPanel {
    const options = { enableFindWidget: true, localResourceRoots: [] };
    const panel = vscode.window.createWebviewPanel("cascade.report", "Report", vscode.ViewColumn.Beside, options);
    const edits = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (document === this.shown?.document && contentChanges.length > 0) {
        panel.title = `Report: ${this.shown.name} (before the last edits)`;
      }
    });
    panel.onDidDispose(() => {
      edits.dispose();
      this.shown = undefined;
    });
    return panel;
  }
}
