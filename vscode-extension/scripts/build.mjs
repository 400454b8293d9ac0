// Fills dist/ with all that the .vsix holds: the client, the graph view, the server and the examples.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const jar = "../server/target/agon.jar";
// The launcher builds the server if it is missing or stale. Windows has no shell for it: there, run Maven first.
if (process.platform !== "win32") {
  execFileSync("../agon", ["--version"], { stdio: "inherit" });
}

rmSync("dist", { recursive: true, force: true });
const common = { bundle: true, minify: true, target: "es2022", outdir: "dist", logLevel: "warning" };
const client = await build({
  ...common,
  entryPoints: ["src/extension.ts"],
  platform: "node",
  external: ["vscode"],
  metafile: true,
});
await build({ ...common, entryPoints: ["webview/main.ts", "webview/style.css"], outdir: "dist/view" });

cpSync(jar, "dist/agon.jar");
cpSync("../examples", "dist/examples", {
  recursive: true,
  filter: (path) => path.endsWith(".game") || statSync(path).isDirectory(),
});
cpSync("../LICENSE", "LICENSE");
cpSync("../docs/licences.md", "dist/licences.md");

// The bundle drops its libraries' licence headers, and their licences ask to be passed on.
const libraries = new Set(
  Object.keys(client.metafile.inputs).flatMap((file) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []),
);
const notices = [...libraries].sort().flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => /^licen[cs]e/i.test(name))
    .map((name) => `${folder.replace(/.*node_modules\//, "")}\n\n${readFileSync(`${folder}/${name}`, "utf8")}`),
);
writeFileSync("dist/NOTICES.txt", notices.join("\n\n"));
