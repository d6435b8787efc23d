import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join } from "node:path";
import { promisify } from "node:util";

const OLDEST_VERSION = 17;
const PROGRAM = process.platform === "win32" ? "java.exe" : "java";

/** Says where Java was looked for, and what was found in each place. */
export class NoJavaError extends Error {
  constructor(reasons: readonly string[]) {
    super(`Cascade needs Java ${OLDEST_VERSION} or newer. ${reasons.join(" ")}`);
  }
}

interface Candidate {
  readonly program: string;
  /** Where it comes from, as the subject of a sentence. */
  readonly source: string;
}

/**
 * Returns the path of a Java that can run the server. A setting is the user's choice, so nothing else is tried after it.
 * JAVA_HOME often serves older tools, so the PATH is.
 */
export async function findJava(setting: string, environment: NodeJS.ProcessEnv): Promise<string> {
  const reasons: string[] = [];
  const chosen = setting.trim();
  const candidates = chosen ? [inHome(chosen, "The setting cascade.java.home")] : fromEnvironment(environment);
  for (const { program, source } of candidates) {
    const fault = await faultOf(program);
    if (fault === undefined) {
      return program;
    }
    reasons.push(`${source} leads to ${program}, which ${fault}.`);
  }
  throw new NoJavaError(reasons.length > 0 ? reasons : ["JAVA_HOME is not set, and there is no java on the PATH."]);
}

function fromEnvironment({ JAVA_HOME, PATH = "" }: NodeJS.ProcessEnv): Candidate[] {
  const onPath = PATH.split(delimiter)
    // A relative entry would run whatever a project keeps under the name java.
    .filter((folder) => isAbsolute(folder))
    .map((folder) => ({ program: join(folder, PROGRAM), source: "The PATH" }))
    .filter(({ program }) => existsSync(program));
  return JAVA_HOME ? [inHome(JAVA_HOME, "JAVA_HOME"), ...onPath] : onPath;
}

/** People also give the bin folder, the program itself or a macOS bundle, and paste paths in quotes. */
function inHome(home: string, source: string): Candidate {
  const path = home.replace(/^"(.*)"$/, "$1").replace(/^~(?=[/\\]|$)/, () => homedir());
  const usual = join(path, "bin", PROGRAM);
  const others = [join(path, "Contents", "Home", "bin", PROGRAM), join(path, PROGRAM)];
  const itself = /[/\\]bin[/\\]java(\.exe)?$/.test(path) ? [path] : [];
  return { program: [usual, ...others, ...itself].find((program) => existsSync(program)) ?? usual, source };
}

async function faultOf(program: string): Promise<string | undefined> {
  if (!existsSync(program)) {
    return "does not exist";
  }
  const answer = await promisify(execFile)(program, ["-version"], { timeout: 60_000 }).catch(() => undefined);
  // Up to Java 8, the version starts with "1.".
  const version = /version "(?:1\.)?(\d+)/.exec(answer?.stderr ?? "")?.[1];
  if (version === undefined) {
    return "does not run as Java";
  }
  return Number(version) < OLDEST_VERSION ? `is Java ${version}` : undefined;
}
