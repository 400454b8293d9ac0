import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { SERVER } from "./models";
import { installTools } from "./workbench";

test("Neovim, set up as documented, shows lenses, a hover and a failed expectation", (context) => {
  installTools();
  const home = mkdtempSync(path.join(tmpdir(), "agon neovim "));
  context.after(() => rmSync(home, { recursive: true }));
  const file = path.join(home, "server.game");
  writeFileSync(file, SERVER);

  const setUp = "lua dofile('../editors/neovim/agon.lua')";
  const output = execFileSync(
    "nvim",
    ["--headless", "--clean", "-n", "--cmd", setUp, file, "-S", "test/editors/neovim.lua"],
    {
      env: { ...process.env, XDG_CACHE_HOME: home, XDG_STATE_HOME: home },
      stdio: ["ignore", "pipe", "inherit"],
      timeout: 240_000,
    },
  );

  const seen = JSON.parse(output.toString());
  assert.equal(seen.fault, undefined);
  assert.ok(seen.lenses.includes("Eve wins from idle"), seen.lenses.join());
  assert.match(seen.hover, /depends on the memory/);
  assert.match(seen.error, /Eve/);
});
