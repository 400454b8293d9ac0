import { execFile } from "node:child_process";
import { statSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";

export const NEEDED_VERSION = 17;
export const JAVA_SETTING = "agon.java.path";

/** A place where Java might be, and why it will not do. */
export interface Miss {
  origin: string;
  tried: string;
  fault: string;
}

export interface JavaSearch {
  java?: { executable: string; version: number };
  misses: Miss[];
}

/** The first Java that is new enough: from the setting, from `JAVA_HOME`, then from each folder of `PATH`. */
export async function findJava(setting: string, environment: NodeJS.ProcessEnv): Promise<JavaSearch> {
  const misses: Miss[] = [];
  for (const { origin, tried, executable } of candidates(setting, environment)) {
    if (executable === undefined) {
      misses.push({ origin, tried, fault: "has no Java" });
      continue;
    }
    const version = await versionOf(executable);
    if (version !== undefined && version >= NEEDED_VERSION) {
      return { java: { executable, version }, misses };
    }
    misses.push({
      origin,
      tried: executable,
      fault: version === undefined ? "does not run as Java" : `is Java ${version}`,
    });
  }
  return { misses };
}

/** Why no Java was found, and what to do about it. */
export function describeFailure(misses: Miss[]): string {
  return [
    `Agon needs Java ${NEEDED_VERSION} or later.`,
    ...misses.map(describeMiss),
    `Install it, or set ${JAVA_SETTING} to its home folder.`,
  ].join(" ");
}

export function describeMiss({ origin, tried, fault }: Miss): string {
  return tried === "" ? `${origin} ${fault}.` : `"${tried}" (from ${origin}) ${fault}.`;
}

/** The major version in the output of `java -version`. Up to Java 8 it came second, as in 1.8.0. */
export function parseVersion(output: string): number | undefined {
  const major = /^\S+ version "(?:1\.)?(\d+)/m.exec(output)?.[1];
  return major === undefined ? undefined : Number(major);
}

const EXECUTABLE = process.platform === "win32" ? "java.exe" : "java";

function* candidates(setting: string, environment: NodeJS.ProcessEnv) {
  for (const [origin, value] of [
    [JAVA_SETTING, setting],
    ["JAVA_HOME", environment.JAVA_HOME ?? ""],
  ] as const) {
    const tried = tidy(value);
    if (tried !== "") {
      const inside = ["bin", ".", "Contents/Home/bin"].map((folder) => path.join(tried, folder, EXECUTABLE));
      yield { origin, tried, executable: [tried, `${tried}.exe`, ...inside].find(isFile) };
    }
  }
  // A relative entry would run whatever the current folder offers.
  const folders = (environment.PATH ?? "").split(path.delimiter).map(tidy).filter(path.isAbsolute);
  const onPath = [...new Set(folders.map((folder) => path.join(folder, EXECUTABLE)))].filter(isFile);
  for (const executable of onPath.length > 0 ? onPath : [undefined]) {
    yield { origin: "PATH", tried: "", executable };
  }
}

/** People paste paths as they would type them in a shell. */
function tidy(value: string): string {
  return value
    .trim()
    .replace(/^(["'])(.*)\1$/, "$2")
    .replace(/^~(?=$|[/\\])/, homedir);
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function versionOf(executable: string): Promise<number | undefined> {
  return new Promise((resolve) => {
    execFile(executable, ["-version"], { timeout: 20_000 }, (error, stdout, stderr) =>
      resolve(error ? undefined : parseVersion(`${stderr}\n${stdout}`)),
    );
  });
}
