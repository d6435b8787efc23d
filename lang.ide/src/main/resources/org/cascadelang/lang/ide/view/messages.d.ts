/** The messages between the design view's page and its Java side, which writes them with ViewMessage. */

/** Whose design is shown: the text's, that for a slider being dragged, or that for an update of the lock. */
type Subject = "text" | "slider" | "lock";

type Role = "verified" | "designed" | "locked" | "fault" | "unsolved" | "foreign";

interface NetworkNode {
  name: string;
  role: Role;
  label: string;
  meaning: string;
}

interface Figure {
  name: string;
  value: string;
  meaning: string;
}

interface Network {
  name: string;
  locked: boolean;
  hasRanges: boolean;
  nodes: NetworkNode[];
  /** Pairs of indices into the nodes. */
  links: [number, number][];
  figures: Figure[];
}

interface DesignMessage {
  type: "design";
  subject: Subject;
  /** For a slider, its label and value. */
  note: string;
  verdict: string;
  solving: boolean;
  label: string;
  detail: string;
  warnings: string[];
  network?: Network;
}

interface Curve {
  name: string;
  node: string;
  values: number[];
}

interface StepResponse {
  excitation: string;
  excitations: { label: string; node: string }[];
  sampled: boolean;
  time: number[];
  outputs: Curve[];
  controls: Curve[];
}

/** Of each conjugate pair, only the upper one. */
interface Poles {
  title: string;
  real: number[];
  imaginary: number[];
}

interface PlotsMessage {
  type: "plots";
  subject: Subject;
  poles?: Poles;
  response?: StepResponse;
  noResponse?: string;
}

interface Slider {
  id: string;
  group: string;
  label: string;
  value: string;
  whole: boolean;
}

interface UpdateMessage {
  type: "update";
  stage: "none" | "designing" | "ready" | "failed";
  difference?: { summary: string; blocks: { name: string; before: string; after: string }[]; more: number };
}

type ToPage =
  | DesignMessage
  | PlotsMessage
  | UpdateMessage
  /** The view has turned to another document. */
  | { type: "reset" }
  /** All that is shown is out of date. The editor gives a reason if nothing new is on its way. */
  | { type: "pending"; reason?: string }
  | { type: "figures"; figures: Figure[] }
  | { type: "sliders"; sliders: Slider[] }
  | { type: "select"; nodes: string[] }
  | { type: "notice"; text: string };

type FromPage =
  | { type: "ready" | "endPreview" | "confirmUpdate" | "cancelUpdate" }
  | { type: "reveal"; node: string }
  | { type: "excite"; label: string }
  | { type: "preview" | "write"; id: string; value: string }
  | { type: "previewUpdate"; only: string }
  | { type: "command"; name: string };

/** What the editors give the page, and what Eclipse calls. */
interface Window {
  acquireVsCodeApi?: () => { postMessage(message: string): void };
  sendToEclipse?: (message: string) => void;
  connectToEclipse?: () => void;
  receiveFromEclipse?: (base64: string) => void;
  setColours?: (background: string, text: string) => void;
}
