import assert from "node:assert/strict";
import { test } from "node:test";
import { padTables } from "../../src/tables";

test("cells are padded, and nothing else is", () => {
  assert.equal(padTables("a | b\n| x \\| y | z |\n|:--|:--|"), "a | b\n| x \\| y&emsp; | z |\n|:--|:--|");
});
