import assert from "node:assert/strict";
import { test } from "node:test";
import { readExamples, summaryOf } from "../../src/examples";

test("a summary is the first sentence of the opening comment", () => {
  assert.equal(summaryOf("// A lift with\r\n// 2.5 floors. It is slow.\ncolours a"), "A lift with 2.5 floors.");
  assert.equal(summaryOf("/*\n * Nim\n */\ncolours a // Not this."), "Nim");
  assert.equal(summaryOf("colours a // Not this."), "");
});

test("every example says what it is, and the regular ones come first", async () => {
  const examples = await readExamples("../examples");
  assert.equal(examples[0]?.family, "regular");
  assert.deepEqual(
    examples.filter((example) => example.summary === "").map((example) => example.name),
    [],
  );
});
