import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Browser, chromium, type FrameLocator, type Locator, type Page } from "playwright-core";

export const WINDOW = { width: 1620, height: 660 };

const PATIENCE = 90_000;
const SETTINGS = {
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "workbench.hover.delay": 600_000,
  "workbench.activityBar.location": "hidden",
  "workbench.layoutControl.enabled": false,
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
  "window.commandCenter": false,
  "breadcrumbs.enabled": false,
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "editor.fontFamily": "DejaVu Sans Mono",
  "editor.fontSize": 13,
  "editor.guides.indentation": false,
  "editor.occurrencesHighlight": "off",
  "editor.matchBrackets": "never",
  "editor.cursorBlinking": "solid",
  "editor.quickSuggestions": { other: "off" },
  "editor.suggestOnTriggerCharacters": false,
  "files.autoSave": "off",
  "git.enabled": false,
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "remote.autoForwardPorts": false,
  "chat.commandCenter.enabled": false,
  "terminal.integrated.enablePersistentSessions": false,
};

/** Installs the editors and the browser if they are missing, and returns code-server's entry point. */
export function installTools(): string {
  return execFileSync("bash", ["scripts/install-test-tools.sh"], { stdio: ["ignore", "pipe", "inherit"] })
    .toString()
    .trim();
}

/** Real VS Code with the packaged extension: code-server on the loopback address, seen through a headless browser. */
export class Workbench {
  private readonly home = mkdtempSync(path.join(tmpdir(), "agon-vscode-"));
  readonly folder = path.join(this.home, "games");
  page!: Page;
  /** What the browser refused under a content policy, and what the graph view's script threw. */
  readonly complaints: string[] = [];

  private server: ChildProcess | undefined;
  private browser: Browser | undefined;

  async start(files: Record<string, string>): Promise<void> {
    mkdirSync(this.folder);
    for (const [name, text] of Object.entries(files)) {
      writeFileSync(path.join(this.folder, name), text);
    }
    mkdirSync(path.join(this.home, "data/User"), { recursive: true });
    writeFileSync(path.join(this.home, "data/User/settings.json"), JSON.stringify(SETTINGS));
    const address = await this.serve(installTools());
    this.browser = await chromium.launch({
      executablePath: process.env.AGON_CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"]).toString().trim(),
      // No name resolves, so VS Code cannot reach beyond this machine.
      args: ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    this.page = await this.browser.newPage({ viewport: WINDOW });
    this.page.setDefaultTimeout(PATIENCE);
    this.page.on("console", (message) => {
      if (/Content Security Policy/.test(message.text()) && !message.location().url.includes("workbench")) {
        this.complaints.push(message.text());
      }
    });
    this.page.on("pageerror", (error) => error.stack?.includes("dist/view") && this.complaints.push(error.stack));
    await this.page.goto(`${address}/?folder=${this.folder}`);
    await this.page.getByRole("treeitem").first().waitFor();
    await this.page.keyboard.press("Control+B");
  }

  async stop(): Promise<void> {
    if (this.server?.pid !== undefined && this.server.exitCode === null) {
      const ended = once(this.server, "exit");
      process.kill(-this.server.pid, "SIGKILL");
      await ended;
    }
    await this.browser?.close();
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Replaces the workspace's settings, in their editor: this code-server watches no files. */
  async configure(settings: object): Promise<void> {
    await this.run("Preferences: Open Workspace Settings (JSON)");
    const editor = this.page.locator('.monaco-editor.focused[data-uri$="settings.json"]');
    await editor.waitFor();
    await this.page.keyboard.press("Control+A");
    await this.page.keyboard.press("Delete");
    await this.page.keyboard.insertText(JSON.stringify(settings));
    await this.page.keyboard.press("Control+S");
    await this.page.locator(".tab.dirty", { hasText: "settings.json" }).waitFor({ state: "detached" });
    await this.run("View: Close Editor");
    await editor.waitFor({ state: "detached" });
  }

  async theme(name: string): Promise<void> {
    await this.run("Preferences: Color Theme");
    await this.page.getByPlaceholder("Select Color Theme").waitFor();
    await this.pick(name, name);
  }

  /** The language servers that this VS Code has started. */
  languageServers(): number[] {
    return execFileSync("ps", ["-A", "-ww", "-o", "pid=,pgid=,args="])
      .toString()
      .split("\n")
      .map((line) => line.trim().split(/\s+/))
      .filter((words) => Number(words[1]) === this.server?.pid && words.at(-1) === "lsp")
      .map((words) => Number(words[0]));
  }

  async run(command: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(`>${command}`);
    await this.page.locator(".quick-input-list").getByText(command, { exact: true }).first().click();
  }

  async open(file: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.pick(file, file);
    await this.page.locator(`.monaco-editor.focused[data-uri$="${encodeURIComponent(file)}"]`).waitFor();
  }

  /** Types into the open quick pick, and takes the first row that has this text. */
  async pick(typed: string, row: string): Promise<void> {
    await this.page.locator(".quick-input-box input").fill(typed);
    const rows = this.page.locator(".quick-input-list .monaco-list-row", { hasText: row });
    await rows.first().click();
    // Left where it is, the pointer would light up whatever was under the list.
    await this.page.mouse.move(500, 18);
  }

  /** Puts the cursor of the first editor at a line and column, counted from 1. */
  async goTo(line: number, column: number): Promise<void> {
    await this.page.locator(".editor-group-container .tab.active").first().click();
    await this.page.keyboard.press("F1");
    await this.pick(`:${line}:${column}`, `line ${line}`);
  }

  /** The line of the editor that shows this text, inlay hints included. */
  line(text: RegExp): Locator {
    return this.page.locator(".editor-instance .view-line", { hasText: text }).first();
  }

  lens(text: string | RegExp): Locator {
    return this.page.locator(".codelens-decoration > *", { hasText: text }).first();
  }

  async status(text: string): Promise<void> {
    await this.page.locator(".statusbar-item", { hasText: `Agon: ${text}` }).waitFor();
  }

  get view(): FrameLocator {
    return this.page.frameLocator("iframe.webview").frameLocator("#active-frame");
  }

  /** A screenshot for the documentation, or with `keep` false one that is only there to be looked at. */
  async screenshot(name: string, keep = true): Promise<void> {
    const folder = (keep && process.env.AGON_SCREENSHOTS) || "out/screenshots";
    // Colours and lenses come a moment after what a test waits for.
    await sleep(folder === "out/screenshots" ? 300 : 1500);
    await this.page.screenshot({ path: path.join(folder, `${name}.png`), animations: "disabled" });
  }

  private async serve(entry: string): Promise<string> {
    const env = { ...process.env, EXTENSIONS_GALLERY: "{}", XDG_DATA_HOME: this.home, XDG_CONFIG_HOME: this.home };
    const folders = Object.entries({
      config: "config.yaml",
      "user-data-dir": "data",
      "extensions-dir": "extensions",
    }).map(([flag, name]) => `--${flag}=${path.join(this.home, name)}`);
    execFileSync(process.execPath, [entry, ...folders, "--install-extension", path.resolve("agon.vsix")], { env });
    const disabled = ["telemetry", "update-check", "workspace-trust", "proxy", "getting-started-override"];
    const flags = ["--bind-addr=127.0.0.1:0", "--auth=none", ...disabled.map((feature) => `--disable-${feature}`)];
    // Its own process group, so that all its descendants can be ended with it.
    const server = spawn(process.execPath, [entry, ...folders, ...flags], {
      env,
      detached: true,
      stdio: ["ignore", "pipe", "pipe"],
    });
    this.server = server;
    for (const signal of ["SIGINT", "SIGTERM"]) {
      process.once(signal, () => void this.stop().finally(() => process.exit(1)));
    }
    return new Promise((resolve, reject) => {
      let log = "";
      const read = (chunk: Buffer) => {
        log += chunk;
        const address = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log)?.[1];
        if (address) {
          resolve(address);
        }
      };
      server.stdout.on("data", read);
      server.stderr.on("data", read);
      server.on("exit", () => reject(new Error(`code-server ended:\n${log}`)));
    });
  }
}

/** Waits until an assertion holds. */
export async function eventually(assertion: () => unknown): Promise<void> {
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await sleep(100)) {
    try {
      await assertion();
      return;
    } catch {
      // The last try, below, reports the failure.
    }
  }
  await assertion();
}
