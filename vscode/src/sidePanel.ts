import * as vscode from "vscode";

/** A web view beside the text, of which there is at most one. After a reload it comes back, with its document. */
export abstract class SidePanel implements vscode.Disposable {
  protected panel: vscode.WebviewPanel | undefined;
  protected uri: vscode.Uri | undefined;
  protected readonly subscriptions: vscode.Disposable[] = [];

  constructor(
    private readonly type: string,
    private readonly memory: vscode.Memento,
    private readonly options: vscode.WebviewPanelOptions & vscode.WebviewOptions,
  ) {
    this.subscriptions.push(
      vscode.window.registerWebviewPanelSerializer(type, { deserializeWebviewPanel: (panel) => this.restore(panel) }),
    );
  }

  /** Shows a document, which may be the one that is shown already. */
  protected abstract turnTo(document: vscode.TextDocument): Promise<void>;

  /** Sets up a panel that is new or restored. */
  protected abstract prepare(panel: vscode.WebviewPanel): void;

  /** The document that is shown, if the panel has the keyboard. */
  get activeUri(): vscode.Uri | undefined {
    return this.panel?.active ? this.uri : undefined;
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  protected reveal(): vscode.WebviewPanel {
    const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    const panel = this.panel ?? this.adopt(vscode.window.createWebviewPanel(this.type, "", beside, this.options));
    panel.reveal(undefined, true);
    return panel;
  }

  protected remember(uri: vscode.Uri): void {
    this.uri = uri;
    void this.memory.update(this.type, uri.toString());
  }

  protected shows(uri: vscode.Uri | string): boolean {
    return this.panel !== undefined && uri.toString() === this.uri?.toString();
  }

  private adopt(panel: vscode.WebviewPanel): vscode.WebviewPanel {
    this.panel = panel;
    panel.webview.options = { ...this.options, localResourceRoots: [] };
    this.prepare(panel);
    panel.onDidDispose(() => {
      this.panel = undefined;
      this.uri = undefined;
    });
    return panel;
  }

  /** A panel whose file is gone is closed rather than left empty. So is one that was replaced while it was hidden. */
  private async restore(panel: vscode.WebviewPanel): Promise<void> {
    const uri = vscode.Uri.parse(this.memory.get(this.type, "none:"));
    const document = await vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
    if (document === undefined || this.panel !== undefined) {
      panel.dispose();
    } else {
      this.adopt(panel);
      await this.turnTo(document);
    }
  }
}
