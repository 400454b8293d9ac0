import assert from "node:assert/strict";
import { test } from "node:test";
import { appearance } from "../../src/status";

test("a result is not shown while the server is away", () => {
  const verified = { uri: "", state: "verified" } as const;
  assert.match(appearance("running", verified).text, /verified/);
  assert.match(appearance("starting", verified).text, /starting/);
  assert.equal(appearance("stopped", verified).command, "agon.restart");
});

test("a click on outdated results solves", () => {
  assert.equal(appearance("running", { uri: "", state: "outdated" }).command, "agon.solve");
  assert.equal(appearance("running", undefined).command, "agon.solve");
});

test("the server's reason is the tooltip", () => {
  const look = appearance("running", { uri: "", state: "unsolved", message: "the time limit of 1 s was reached" });
  assert.deepEqual([look.tooltip, look.alarm], ["the time limit of 1 s was reached", "warning"]);
});
