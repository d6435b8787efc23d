/** What Cascade's server adds to the Language Server Protocol. */

import type { Position, Range, TextEdit } from "vscode-languageclient";

/** The notification `cascade/status`: how one version of a document stands. */
export interface Status {
  readonly uri: string;
  readonly version: number;
  readonly verdict?: "certified" | "impossible" | "noLocalCertificate" | "undecided" | "invalid";
  readonly solving: boolean;
  readonly label: string;
  readonly detail: string;
  /** Changes with the text, and with any file that the text reads. */
  readonly revision: number;
  /** The URIs of those files. */
  readonly dependencies: readonly string[];
}

/** The notification `cascade/viewAction`: one thing that the design view asks of the editor. */
export interface ViewAction {
  readonly uri: string;
  readonly version: number;
  readonly message?: string;
  readonly reveal?: Range;
  readonly edit?: TextEdit;
  readonly command?: string;
}

/** The notifications to the server. */
export interface Notifications {
  "cascade/unsavedData": { uri: string; text?: string };
  "cascade/viewEvent": {
    uri: string;
    kind: "open" | "close" | "message" | "cursor" | "previewLockUpdate";
    message?: string;
    cursor?: Position;
  };
}

export type OutputKind = "simulation" | "handoff" | "reply" | "matlab" | "python";

export interface Generated {
  /** The URI of the class that runs all controllers. */
  readonly mainClass: string;
  readonly summary: string;
}

export interface Example {
  readonly name: string;
  readonly description: string;
  readonly text: string;
}

/** The server's commands. */
export interface Commands {
  "cascade.server.generate": {
    takes: [document: string, folder: string, name: string, target: string, replace: boolean];
    gives: Generated;
  };
  "cascade.server.lock": { takes: [document: string]; gives: string };
  "cascade.server.write": { takes: [document: string, kind: OutputKind, file: string]; gives: string };
  "cascade.server.proposeFile": { takes: [document: string, kind: OutputKind]; gives: string };
  "cascade.server.designPage": { takes: []; gives: string };
  "cascade.server.report": { takes: [document: string]; gives: string };
  "cascade.server.examples": { takes: []; gives: Example[] };
}
