// Compiles the tests of one folder under test/, and runs them with Node's test runner.
import { spawnSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { build } from "esbuild";

const [suite, ...words] = process.argv.slice(2);
const filter = words.find((word) => !word.startsWith("--")) ?? "";
const names = readdirSync(`test/${suite}`).filter((name) => name.endsWith(".test.ts") && name.includes(filter));
const outdir = `out/${suite}`;

rmSync(outdir, { recursive: true, force: true });
await build({
  entryPoints: names.map((name) => `test/${suite}/${name}`),
  outdir,
  bundle: true,
  platform: "node",
  packages: "external",
  sourcemap: "inline",
  logLevel: "warning",
});

const files = names.map((name) => `${outdir}/${name.replace(/ts$/, "js")}`);
const flags = ["--enable-source-maps", "--test", "--test-reporter=spec", "--test-concurrency=1"];
const screenshots = words.includes("--screenshots") ? "../docs/images" : "out/screenshots";
const run = spawnSync(process.execPath, [...flags, ...files], {
  stdio: "inherit",
  env: { ...process.env, AGON_SCREENSHOTS: screenshots },
});
process.exit(run.status ?? 1);
