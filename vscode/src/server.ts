import { join } from "node:path";
import * as vscode from "vscode";
import {
  ExecuteCommandRequest,
  LanguageClient,
  RevealOutputChannelOn,
  State,
  type LanguageClientOptions,
} from "vscode-languageclient/node";
import { CHECKED_DOCUMENTS } from "./documents";
import { findJava, NoJavaError } from "./java";
import { showError } from "./messages";
import type { Commands, Notifications, Status, ViewAction } from "./protocol";

/** Whether the server answers, and if it does not, why. */
export type Health = { readonly state: "starting" | "running" } | { readonly state: "down"; readonly reason: string };

/** Runs the language server that the extension carries. */
export class Server {
  private readonly statuses = new vscode.EventEmitter<Status>();
  private readonly healths = new vscode.EventEmitter<Health>();
  private readonly viewActions = new vscode.EventEmitter<ViewAction>();
  private readonly log = vscode.window.createOutputChannel("Cascade");
  private client: LanguageClient | undefined;
  private turn = Promise.resolve();

  readonly onStatus = this.statuses.event;
  readonly onViewAction = this.viewActions.event;
  readonly onHealth = this.healths.event;

  constructor(private readonly lib: string) {}

  /** Starts the server with the present settings, after stopping the one that runs. */
  restart(): Promise<void> {
    this.turn = this.turn.then(() => this.stop()).then(() => this.start());
    return this.turn;
  }

  async execute<Name extends keyof Commands>(
    command: Name,
    given: Commands[Name]["takes"],
    cancellation?: vscode.CancellationToken,
  ): Promise<Commands[Name]["gives"]> {
    await this.turn;
    if (!this.client?.isRunning()) {
      throw new Error("Cascade's language server is not running. The status bar says why.");
    }
    const params = { command, arguments: [...given] };
    return (await this.client.sendRequest(ExecuteCommandRequest.type, params, cancellation)) as Commands[Name]["gives"];
  }

  /** A server that does not run hears nothing. The client sends the edits that it still holds first. */
  notify<Name extends keyof Notifications>(method: Name, params: Notifications[Name]): void {
    if (this.client?.isRunning()) {
      this.client.sendNotification(method, params).catch((failure: unknown) => {
        this.log.appendLine(String(failure));
      });
    }
  }

  async close(): Promise<void> {
    await this.turn.then(() => this.stop());
    vscode.Disposable.from(this.statuses, this.healths, this.viewActions, this.log).dispose();
  }

  private async start(): Promise<void> {
    this.healths.fire({ state: "starting" });
    try {
      const settings = vscode.workspace.getConfiguration("cascade.java");
      const java = await findJava(settings.get("home", ""), process.env);
      this.client = this.createClient(java, settings.get("options", []));
      await this.client.start();
    } catch (failure) {
      this.reportDown(failure);
    }
  }

  private async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    if (client?.isRunning()) {
      // The client ends the process of a server that does not answer.
      await client.dispose().catch((failure: unknown) => {
        this.log.appendLine(String(failure));
      });
    }
  }

  private createClient(java: string, userOptions: readonly string[]): LanguageClient {
    const jar = join(this.lib, "cascade.jar");
    const args = [`@${join(this.lib, "jvm.options")}`, ...javaOptions(userOptions), "-jar", jar, "lsp"];
    this.log.appendLine([java, ...args].join(" "));
    const options: LanguageClientOptions = {
      documentSelector: CHECKED_DOCUMENTS,
      outputChannel: this.log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
    };
    const client = new LanguageClient(
      "cascade",
      "Cascade",
      { command: java, args, options: { env: javaEnvironment() } },
      options,
    );
    client.onNotification("cascade/status", (status: Status) => {
      this.statuses.fire(status);
    });
    client.onNotification("cascade/viewAction", (action: ViewAction) => {
      this.viewActions.fire(action);
    });
    client.onDidChangeState(({ newState }) => {
      if (client === this.client) {
        this.healths.fire(healthOf(newState));
      }
    });
    return client;
  }

  private reportDown(failure: unknown): void {
    if (failure instanceof NoJavaError) {
      this.healths.fire({ state: "down", reason: failure.message });
      void offerSettings(failure.message);
    } else {
      this.healths.fire(healthOf(State.Stopped));
      this.log.appendLine(String(failure));
    }
  }
}

function javaOptions(userOptions: readonly string[]): string[] {
  const { JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS } = process.env;
  // Java refuses to start with two collectors.
  const hasCollector = /-XX:\+Use\w+GC/.test(
    [...userOptions, JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS].join(" "),
  );
  return [...(hasCollector ? [] : ["-XX:+UseSerialGC"]), ...userOptions];
}

/** Java reads file names by the locale, and without one it knows only ASCII. */
function javaEnvironment(): NodeJS.ProcessEnv {
  const locale = [process.env.LC_ALL, process.env.LC_CTYPE, process.env.LANG].find(Boolean) ?? "C";
  const onlyAscii = process.platform === "linux" && ["C", "POSIX"].includes(locale);
  return onlyAscii ? { ...process.env, LC_ALL: "C.UTF-8" } : process.env;
}

function healthOf(state: State): Health {
  if (state === State.Stopped) {
    return { state: "down", reason: "The language server has stopped. The Output panel has its log, under Cascade." };
  }
  return { state: state === State.Running ? "running" : "starting" };
}

async function offerSettings(message: string): Promise<void> {
  if (await showError(message, "Choose Java")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "cascade.java.home");
  }
}
