import * as vscode from "vscode";

/** Runs work that may wait long for the solver, with a button to give up. Giving up throws a CancellationError. */
export function cancellable<T>(title: string, work: (token: vscode.CancellationToken) => Promise<T>): Thenable<T> {
  const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
  return vscode.window.withProgress(options, (_progress, token) =>
    work(token).catch((failure: unknown) => {
      throw token.isCancellationRequested ? new vscode.CancellationError() : failure;
    }),
  );
}
