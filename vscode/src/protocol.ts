/** What Cascade's server adds to the Language Server Protocol. */

/** The notification `cascade/status`: how one version of a document stands. */
export interface Status {
  readonly uri: string;
  readonly version: number;
  readonly verdict?: "certified" | "impossible" | "noLocalCertificate" | "undecided" | "invalid";
  readonly solving: boolean;
  readonly label: string;
  readonly detail: string;
}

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
  "cascade.server.generate": { takes: [document: string, folder: string, javaPackage: string]; gives: Generated };
  "cascade.server.report": { takes: [document: string]; gives: string };
  "cascade.server.examples": { takes: []; gives: Example[] };
}
