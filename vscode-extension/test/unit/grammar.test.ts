import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";

const file = "syntaxes/agon.tmLanguage.json";
const grammar = new Registry({
  onigLib: loadWASM(readFileSync("node_modules/vscode-oniguruma/release/onig.wasm")).then(() => ({
    createOnigScanner,
    createOnigString,
  })),
  loadGrammar: async () => parseRawGrammar(readFileSync(file, "utf8"), file),
}).loadGrammar("source.agon");

/** The highlighted parts of a line, without punctuation, each with the first word of its scope. */
async function highlights(line: string): Promise<string> {
  return ((await grammar)?.tokenizeLine(line, INITIAL).tokens ?? [])
    .map(({ startIndex, endIndex, scopes }) => ({ text: line.slice(startIndex, endIndex), scope: scopes[1] }))
    .filter(({ text, scope }) => scope && /\w/.test(text))
    .map(({ text, scope }) => `${text}:${scope?.split(".")[0]}`)
    .join(" ");
}

for (const [line, expected] of Object.entries({
  "arena Café {": "arena:storage Café:entity",
  "eve v1(n in 0..N) -> évever [0.5] if n > 1 // eve":
    "eve:storage in:keyword 0:constant 0.5:constant if:keyword 1:constant // eve:comment",
  "game G = A with almost surely reach(a) or parity(min odd)":
    "game:storage G:entity with:keyword almost surely:keyword reach:support or:keyword parity:support min odd:constant",
  "  state p -> q on a, p otherwise": "state:storage on:keyword otherwise:keyword",
  "expect G: value v = infinity": "expect:storage G:entity value:keyword infinity:constant",
  "expect G: eve wins everywhere": "expect:storage G:entity eve:storage wins:keyword everywhere:keyword",
  "  location l -> eve m when x <= 2 reset y": "  location:storage eve:storage when:keyword 2:constant reset:keyword",
  "objective O = ltl always (a => eventually b)":
    "objective:storage O:entity ltl:keyword always:keyword eventually:keyword",
  "eve when -> pop, location, next, find, stack": "eve:storage",
  "adam state -> value, min, on, in, reach, memory, const, wins": "adam:storage",
})) {
  test(`highlights ${line}`, async () => assert.equal(await highlights(line), expected));
}
