import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { describeFailure, findJava, parseVersion } from "../../src/java";

const root = mkdtempSync(path.join(tmpdir(), "agon java "));
after(() => rmSync(root, { recursive: true }));

/** A home folder whose `java` only says its version. */
function home(name: string, version: string): string {
  const bin = path.join(root, name, "bin");
  mkdirSync(bin, { recursive: true });
  writeFileSync(path.join(bin, "java"), `#!/bin/sh\necho 'openjdk version "${version}"' >&2\n`, { mode: 0o755 });
  return path.join(root, name);
}

const [java8, java17, java21] = [home("jdk 8", "1.8.0_392"), home("jdk 17", "17.0.9"), home("jdk 21", "21")];

test("the setting may name a home, its bin folder or the executable, with spaces and quotes", async () => {
  for (const setting of [java17, `${java17}/`, `${java17}/bin`, `${java17}/bin/java`, ` "${java17}" `]) {
    assert.deepEqual((await findJava(setting, {})).java, { executable: `${java17}/bin/java`, version: 17 });
  }
});

test("the setting may name a macOS bundle", async () => {
  home("temurin.jdk/Contents/Home", "22-ea");
  assert.equal((await findJava(path.join(root, "temurin.jdk"), {})).java?.version, 22);
});

test("the setting goes before JAVA_HOME, and JAVA_HOME before PATH", async () => {
  assert.equal((await findJava(java21, { JAVA_HOME: java17, PATH: `${java17}/bin` })).java?.version, 21);
  assert.equal((await findJava("", { JAVA_HOME: java21, PATH: `${java17}/bin` })).java?.version, 21);
  assert.equal((await findJava("", { PATH: `${java17}/bin` })).java?.version, 17);
});

test("a Java that is too old is passed over, on PATH too", async () => {
  const { java, misses } = await findJava(java8, { PATH: `${root}:${java8}/bin:${java21}/bin` });
  assert.equal(java?.version, 21);
  assert.deepEqual(
    misses.map((miss) => miss.origin),
    ["agon.java.path", "PATH"],
  );
});

test("a failure names each path, the versions found and needed, and the setting", async () => {
  const { java, misses } = await findJava(`${root}/gone`, { JAVA_HOME: java8, PATH: root });
  assert.equal(java, undefined);
  assert.equal(
    describeFailure(misses),
    `Agon needs Java 17 or later. "${root}/gone" (from agon.java.path) has no Java. ` +
      `"${java8}/bin/java" (from JAVA_HOME) is Java 8. PATH has no Java. ` +
      "Install it, or set agon.java.path to its home folder.",
  );
});

test("a file that cannot be run is a miss", async () => {
  writeFileSync(path.join(root, "notes.txt"), "");
  assert.equal((await findJava(path.join(root, "notes.txt"), {})).misses[0]?.fault, "does not run as Java");
});

test("the version is found after other output", () => {
  assert.equal(parseVersion('Picked up JAVA_TOOL_OPTIONS: -Xmx1g\njava version "25.0.1" 2025-10-21 LTS'), 25);
  assert.equal(parseVersion("command not found"), undefined);
});
