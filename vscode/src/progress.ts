import { setTimeout as delay } from "node:timers/promises";
import * as vscode from "vscode";

const QUIET_MS = 500;

/** Runs work, and if that takes a while, shows a button to give up. Giving up throws a CancellationError. */
export async function cancellable<T>(title: string, work: (token: vscode.CancellationToken) => Promise<T>): Promise<T> {
  const cancellation = new vscode.CancellationTokenSource();
  const outcome = work(cancellation.token);
  const ended = Promise.allSettled([outcome]);
  if (!(await Promise.race([ended, delay(QUIET_MS)]))) {
    const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
    await vscode.window.withProgress(options, (_progress, button) => {
      button.onCancellationRequested(() => {
        cancellation.cancel();
      });
      return ended;
    });
  }
  return outcome.catch((failure: unknown) => {
    throw cancellation.token.isCancellationRequested ? new vscode.CancellationError() : failure;
  });
}
