import { parse } from "node:path";
import * as vscode from "vscode";
import { cancellable } from "./progress";
import type { Status } from "./protocol";
import type { Server } from "./server";
import { SidePanel } from "./sidePanel";

/** A report is too much work to make for each keystroke. */
const PAUSE_MS = 1000;
const NO_REPORT = `<!doctype html><meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"><body>`;

/** Shows one report, marks it as soon as anything that it was made from changes, and then makes it again. */
export class ReportView extends SidePanel {
  private html = NO_REPORT;
  /** Why what is shown does not belong to the text; empty if it does. */
  private staleness = "";
  /** The last status of each document. */
  private readonly statuses = new Map<string, Status>();
  private timer: NodeJS.Timeout | undefined;
  private making = new vscode.CancellationTokenSource();

  constructor(
    private readonly server: Server,
    memory: vscode.Memento,
  ) {
    super("cascade.report", memory, { enableFindWidget: true });
    this.subscriptions.push(
      server.onStatus((status) => {
        const changed = this.statuses.get(status.uri)?.revision !== status.revision;
        this.statuses.set(status.uri, status);
        if (changed && this.shows(status.uri)) {
          this.outdate("The plant has changed. A new report is on its way.");
          this.renewSoon();
        }
      }),
      server.onHealth(() => {
        this.statuses.clear();
        this.outdate("Cascade's language server has stopped.");
      }),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0 && this.shows(document.uri)) {
          this.outdate("The plant has changed. A new report is on its way.");
        }
      }),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => {
        this.statuses.delete(uri.toString());
        if (this.shows(uri)) {
          this.outdate("Its file is closed, so changes are not followed.");
        }
      }),
    );
  }

  async open(document: vscode.TextDocument): Promise<void> {
    const uri = document.uri.toString();
    const html = await cancellable("Making the report", (token) =>
      this.server.execute("cascade.server.report", [uri], token),
    );
    this.stopRenewing();
    this.reveal();
    this.remember(document.uri);
    this.show(html, "");
  }

  async save(): Promise<void> {
    const { uri, html, staleness } = this;
    if (uri === undefined || staleness !== "") {
      throw new Error(`The report is out of date, so it was not saved. ${staleness}`);
    }
    const file = await vscode.window.showSaveDialog({
      defaultUri:
        uri.scheme === "untitled" ? undefined : vscode.Uri.joinPath(uri, "..", `${parse(uri.path).name}.html`),
      filters: { HTML: ["html"] },
    });
    if (file) {
      await vscode.workspace.fs.writeFile(file, Buffer.from(html));
    }
  }

  protected prepare(panel: vscode.WebviewPanel): void {
    panel.onDidChangeViewState(() => {
      this.renewSoon();
    });
    panel.onDidDispose(() => {
      this.stopRenewing();
    });
  }

  protected turnTo(document: vscode.TextDocument): Promise<void> {
    this.remember(document.uri);
    this.show(NO_REPORT, "The report is being made again.");
    this.renewSoon();
    return Promise.resolve();
  }

  private outdate(reason: string): void {
    this.stopRenewing();
    this.show(this.html, reason);
  }

  private stopRenewing(): void {
    clearTimeout(this.timer);
    this.making.cancel();
  }

  private renewSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.renew(), PAUSE_MS);
  }

  private async renew(): Promise<void> {
    if (this.staleness === "" || !this.panel?.visible || !this.uri || !this.statuses.has(this.uri.toString())) {
      return;
    }
    this.making.cancel();
    const { token } = (this.making = new vscode.CancellationTokenSource());
    const [html, staleness] = await this.server.execute("cascade.server.report", [this.uri.toString()], token).then(
      (made) => [made, ""] as const,
      (failure: unknown) => [this.html, failure instanceof Error ? failure.message : String(failure)] as const,
    );
    if (!token.isCancellationRequested) {
      this.show(html, staleness);
    }
  }

  private show(html: string, staleness: string): void {
    this.html = html;
    this.staleness = staleness;
    if (this.panel && this.uri) {
      this.panel.title = `Report: ${parse(this.uri.path).name}${staleness && " (out of date)"}`;
      this.panel.webview.html = staleness ? html.replace(/<body[^>]*>/, (tag) => tag + banner(staleness)) : html;
    }
  }
}

/** Stays in sight while the page scrolls, and fades the rest. */
function banner(reason: string): string {
  const text = reason.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return `<style>
    #out-of-date { position: sticky; top: 0; z-index: 9; max-width: none; margin: 0; padding: 8px 12px;
      color: var(--vscode-editor-foreground); background: var(--vscode-inputValidation-warningBackground);
      border: 1px solid var(--vscode-inputValidation-warningBorder); }
    #out-of-date ~ * { opacity: 0.35; filter: grayscale(1); }
  </style><p id="out-of-date" role="alert"><b>Out of date.</b> ${text}</p>`;
}
