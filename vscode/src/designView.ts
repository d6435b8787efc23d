import { parse } from "node:path";
import * as vscode from "vscode";
import type { Range } from "vscode-languageclient";
import { activeCascade } from "./documents";
import type { Notifications, ViewAction } from "./protocol";
import type { Server } from "./server";
import { SidePanel } from "./sidePanel";

type ViewEvent = Omit<Notifications["cascade/viewEvent"], "uri">;

/** Shows the server's design view for the Cascade file that was last active, and carries its messages. */
export class DesignView extends SidePanel {
  constructor(
    private readonly server: Server,
    memory: vscode.Memento,
  ) {
    super("cascade.design", memory, { enableScripts: true, retainContextWhenHidden: true });
    this.subscriptions.push(
      server.onViewAction((action) => {
        if (this.shows(action.uri)) {
          void this.act(action);
        }
      }),
      // A server that has restarted, or a file that was closed, has no view yet.
      server.onStatus(({ uri }) => {
        if (this.shows(uri)) {
          void this.connect();
        }
      }),
      server.onHealth(({ state }) => {
        if (state !== "running") {
          this.outdate("Cascade is not running");
        }
      }),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => {
        if (this.shows(uri)) {
          this.outdate("the file is closed");
        }
      }),
      vscode.window.onDidChangeActiveTextEditor(() => {
        const document = activeCascade();
        if (this.panel && document) {
          void this.turnTo(document);
        }
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor: { document, selection } }) => {
        if (this.shows(document.uri)) {
          this.tell({ kind: "cursor", cursor: { line: selection.active.line, character: selection.active.character } });
        }
      }),
    );
  }

  async open(document: vscode.TextDocument): Promise<void> {
    this.reveal();
    await this.turnTo(document);
  }

  async previewLockUpdate(document: vscode.TextDocument): Promise<void> {
    await this.open(document);
    this.tell({ kind: "previewLockUpdate" });
  }

  protected prepare(panel: vscode.WebviewPanel): void {
    panel.webview.html = NO_PAGE;
    panel.webview.onDidReceiveMessage((message: string) => {
      this.tell({ kind: "message", message });
    });
    panel.onDidDispose(() => {
      this.tell({ kind: "close" });
    });
  }

  protected async turnTo(document: vscode.TextDocument): Promise<void> {
    if (this.panel && !this.shows(document.uri)) {
      this.tell({ kind: "close" });
      this.outdate("this is another file's design");
      this.remember(document.uri);
      this.panel.title = `Design: ${parse(document.uri.path).name}`;
    }
    await this.connect();
  }

  /** Without a server the page stays as it is, and the server's first status leads here again. */
  private async connect(): Promise<void> {
    if (this.panel?.webview.html === NO_PAGE) {
      const page = await this.server.execute("cascade.server.designPage", []).catch(() => NO_PAGE);
      this.load(page);
    }
    this.tell({ kind: "open" });
  }

  private load(page: string): void {
    if (this.panel) {
      this.panel.webview.html = page;
    }
  }

  private tell(event: ViewEvent): void {
    if (this.uri) {
      this.server.notify("cascade/viewEvent", { uri: this.uri.toString(), ...event });
    }
  }

  private outdate(reason: string): void {
    void this.panel?.webview.postMessage(JSON.stringify({ type: "pending", reason }));
  }

  private async act({ uri, version, message, reveal, edit, command }: ViewAction): Promise<void> {
    if (message !== undefined) {
      await this.panel?.webview.postMessage(message);
      return;
    }
    const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(uri));
    if (command === "undo") {
      await showText(document, { preserveFocus: false });
      await vscode.commands.executeCommand("undo");
    } else if (command !== undefined) {
      await vscode.commands.executeCommand(`cascade.${command}`, document.uri);
    } else if (reveal && document.version === version) {
      await showText(document, { preserveFocus: true, selection: rangeOf(reveal) });
    } else if (edit && document.version === version) {
      const change = new vscode.WorkspaceEdit();
      change.replace(document.uri, rangeOf(edit.range), edit.newText);
      await vscode.workspace.applyEdit(change);
    }
  }
}

const NO_PAGE = `<!doctype html><meta http-equiv="Content-Security-Policy" content="default-src 'none'">
<p>Waiting for Cascade's language server.</p>`;

/** Uses the column that has the text, since the active one may be the view's own. */
async function showText(document: vscode.TextDocument, options: vscode.TextDocumentShowOptions): Promise<void> {
  const shown = vscode.window.visibleTextEditors.find((editor) => editor.document === document);
  await vscode.window.showTextDocument(document, {
    ...options,
    viewColumn: shown?.viewColumn ?? vscode.ViewColumn.One,
  });
}

function rangeOf({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}
