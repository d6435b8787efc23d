import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export interface CodeServer {
  readonly url: string;
  stop(): Promise<void>;
}

/** Starts the code-server on the PATH, on a free local port, with only this extension and these user settings. */
export async function startCodeServer(home: string, vsix: string, settings: object): Promise<CodeServer> {
  const folders = ["--user-data-dir", join(home, "user"), "--extensions-dir", join(home, "extensions")];
  const env = { ...process.env, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home, EXTENSIONS_GALLERY: "{}" };
  mkdirSync(join(home, "user", "User"), { recursive: true });
  writeFileSync(join(home, "user", "User", "settings.json"), JSON.stringify(settings));
  execFileSync("code-server", [...folders, "--install-extension", vsix], { env });

  const options = ["--auth", "none", "--bind-addr", "127.0.0.1:0", "--disable-proxy"];
  const quiet = ["--disable-telemetry", "--disable-update-check", "--disable-workspace-trust"];
  // In a process group of its own, so that the extension host and the language server end with it.
  const server = spawn("code-server", [...folders, ...options, ...quiet], { env, detached: true });
  const ended = once(server, "exit");
  const endGroup = () => {
    if (server.pid !== undefined && server.exitCode === null && server.signalCode === null) {
      process.kill(-server.pid, "SIGKILL");
    }
  };
  process.once("exit", endGroup);

  let log = "";
  const url = await new Promise<string>((resolve, reject) => {
    const hear = (chunk: Buffer) => {
      log += chunk.toString();
      const address = /HTTP server listening on (http:\S+)\s/.exec(log)?.[1];
      if (address !== undefined) {
        resolve(address);
      }
    };
    server.stdout.on("data", hear);
    server.stderr.on("data", hear);
    server.once("exit", () => {
      reject(new Error(`code-server ended:\n${log}`));
    });
  });
  return {
    url,
    async stop() {
      endGroup();
      await ended;
    },
  };
}
