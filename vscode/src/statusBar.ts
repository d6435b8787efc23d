import * as vscode from "vscode";
import { activeCascade } from "./documents";
import type { Status } from "./protocol";
import type { Health, Server } from "./server";

/** Most edits are answered sooner. Taking the verdict away for those would only make it flicker. */
const QUIET_MS = 200;

interface Look {
  readonly icon: string;
  readonly text: string;
  readonly tooltip: string;
  readonly command?: string;
  readonly alarm?: "error" | "warning";
}

/** Shows the verdict on the active document, and never one on an older text. */
export class StatusBar implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem("verdict", vscode.StatusBarAlignment.Left, 10);
  private readonly statuses = new Map<string, Status>();
  private readonly subscriptions: vscode.Disposable;
  private health: Health = { state: "starting" };
  private afterEdit: NodeJS.Timeout | undefined;

  constructor(server: Server) {
    this.item.name = "Cascade verdict";
    this.subscriptions = vscode.Disposable.from(
      this.item,
      server.onHealth((health) => {
        this.health = health;
        this.statuses.clear();
        this.show();
      }),
      server.onStatus((status) => {
        this.statuses.set(status.uri, status);
        if (status === this.currentStatus()) {
          this.show();
        }
      }),
      vscode.window.onDidChangeActiveTextEditor(() => {
        this.show();
      }),
      // This is also how a change of language is heard.
      vscode.workspace.onDidOpenTextDocument(() => {
        this.show();
      }),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.statuses.delete(uri.toString())),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document === activeCascade()) {
          this.afterEdit ??= setTimeout(() => {
            this.show();
          }, QUIET_MS);
        }
      }),
    );
  }

  dispose(): void {
    clearTimeout(this.afterEdit);
    this.subscriptions.dispose();
  }

  private currentStatus(): Status | undefined {
    const document = activeCascade();
    const status = document && this.statuses.get(document.uri.toString());
    return status?.version === document?.version ? status : undefined;
  }

  private show(): void {
    clearTimeout(this.afterEdit);
    this.afterEdit = undefined;
    if (activeCascade() === undefined) {
      this.item.hide();
      return;
    }
    const look = this.health.state === "running" ? lookOfStatus(this.currentStatus()) : lookOfHealth(this.health);
    this.item.text = `$(${look.icon}) ${look.text}`;
    this.item.tooltip = look.tooltip;
    this.item.command = look.command;
    this.item.backgroundColor = look.alarm && new vscode.ThemeColor(`statusBarItem.${look.alarm}Background`);
    this.item.show();
  }
}

function lookOfHealth(health: Health): Look {
  if (health.state !== "down") {
    return { icon: "loading~spin", text: "Cascade is starting", tooltip: "The language server is starting." };
  }
  const tooltip = `${health.reason} Click to try again.`;
  return { icon: "error", text: "Cascade is not running", tooltip, command: "cascade.restart", alarm: "error" };
}

function lookOfStatus(status: Status | undefined): Look {
  if (status === undefined) {
    return { icon: "loading~spin", text: "checking", tooltip: "The text is being checked." };
  }
  const words = { text: status.label, tooltip: status.detail };
  const problems = "workbench.actions.view.problems";
  switch (status.verdict) {
    case undefined:
      return { ...words, icon: status.solving ? "loading~spin" : "info" };
    case "certified":
      return { ...words, icon: status.solving ? "loading~spin" : "pass-filled", command: "cascade.openDesign" };
    case "invalid":
      return { ...words, icon: "error", command: problems };
    case "impossible":
      return { ...words, icon: "error", command: problems, alarm: "error" };
    case "noLocalCertificate":
    case "undecided":
      return { ...words, icon: "warning", command: problems, alarm: "warning" };
  }
}
