import * as vscode from "vscode";

/** Shows an error, and returns whether its button was pressed. Without a button, VS Code cuts it to one line. */
export async function showError(message: string, button: string): Promise<boolean> {
  return (await vscode.window.showErrorMessage(withoutLinks(message), button)) === button;
}

/** Shows news, and returns whether its button was pressed. */
export async function showNews(message: string, button: string): Promise<boolean> {
  return (await vscode.window.showInformationMessage(withoutLinks(message), button)) === button;
}

/** Messages quote names and paths, in which [text](command:...) must not become a link. */
function withoutLinks(message: string): string {
  return message.replaceAll("](", "] (");
}
