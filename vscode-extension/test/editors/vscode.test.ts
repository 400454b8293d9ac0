import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { after, before, type TestContext, test } from "node:test";
import { NIM, RACE, RADIO, SERVER } from "./models";
import { eventually, WINDOW, Workbench } from "./workbench";

// The tests are one sitting at the editor: each goes on from where the one before has stopped.
const code = new Workbench();
const FILE = "server é.game";
const PARITY = 'parity 1;\n0 1 0 1 "left";\n1 2 1 0;\n';

before(() =>
  code.start({ "cycle.pg": PARITY, [FILE]: SERVER, "nim.game": NIM, "radio.game": RADIO, "race.game": RACE }),
);
after(() => code.stop());

let broken = false;

function step(name: string, body: () => Promise<void>): void {
  test(name, async (context: TestContext) => {
    if (broken) {
      return context.skip("an earlier step has failed");
    }
    try {
      await body();
    } catch (error) {
      broken = true;
      await code.screenshot("failure", false);
      throw error;
    }
  });
}

const press = (keys: string) => code.page.keyboard.press(keys);
const type = (text: string) => code.page.keyboard.type(text);
const saved = () => readFileSync(path.join(code.folder, FILE), "utf8");
const node = (name: string) => code.view.locator(".node").filter({ has: code.view.getByText(name, { exact: true }) });
const tab = (name: string) => code.view.getByRole("tab", { name }).click();
const shows = (selector: string, hasText: string | RegExp) =>
  code.view.locator(selector, { hasText }).first().waitFor();
const trail = () => code.view.locator(".trail .place").allTextContents();

async function save(state: string): Promise<void> {
  await press("Control+S");
  await code.status(state);
}

async function theme(name: string, bodyClass: string): Promise<void> {
  await code.theme(name);
  await code.view.locator(`body.${bodyClass}`).waitFor();
}

step("an opened file gets hints, lenses and a hover", async () => {
  await code.open(FILE);
  await code.status("verified");
  await code.line(/eve\s+one.*Eve\swins\s→\sidle/).waitFor();
  await code.lens(/Eve\swins\sfrom\sidle/).waitFor();
  await code.lens(/at\smost\s2\smemory\sstates/).waitFor();
  await code.page.setViewportSize({ width: 900, height: 460 });
  await code.goTo(9, 9);
  await press("Control+K");
  await press("Control+I");
  await code.page.locator(".monaco-hover", { hasText: "depends on the memory" }).waitFor();
  await code.screenshot("hover");
  await press("Escape");
  await code.page.setViewportSize(WINDOW);
});

step("a lens opens the graph, with regions and the strategy per memory state", async () => {
  await code.lens(/Show\sgraph/).click();
  await shows("#headline", "Eve wins from idle");
  assert.equal(await code.view.locator(".node.circle.tone-eve").count(), 3);
  assert.equal(await code.view.locator(".node.square.tone-eve").count(), 1);
  const bold = async () => (await code.view.locator(".label.eve-strategy text").allTextContents()).join();
  const first = await bold();
  await code.view.getByLabel("Eve's memory").selectOption({ index: 1 });
  await eventually(async () => assert.notEqual(await bold(), first));
});

step("the cursor highlights a vertex, and a click on one reveals its line", async () => {
  await code.goTo(7, 9);
  await shows(".node.selected", "one");
  await node("both").click();
  await code.page.locator(".active-line-number", { hasText: "9" }).waitFor();
  await shows(".node.selected", "both");
  await code.goTo(9, 1);
  await code.screenshot("graph-dark");
  await theme("Light Modern", "vscode-light");
  await code.screenshot("graph-light");
});

step("the picture pans and zooms", async () => {
  const box = async () => (await node("idle").boundingBox()) ?? assert.fail("idle is not on screen");
  const start = await box();
  await code.page.mouse.move(start.x + 5, start.y - 40);
  await code.page.mouse.down();
  await code.page.mouse.move(start.x + 65, start.y - 40, { steps: 3 });
  await code.page.mouse.up();
  await eventually(async () => assert.equal(Math.round((await box()).x - start.x), 60));
  await code.view.getByLabel("Zoom in", { exact: true }).click();
  await eventually(async () => assert.ok((await box()).width > start.width * 1.2));
});

step("the Zielonka tree and the memory have tabs", async () => {
  await tab("Zielonka tree");
  await shows(".node", /req1.*Eve 2 · Adam 1/s);
  await code.screenshot("tree-light", false);
  await tab("Memory");
  await shows(".node.tag", "waiting for ans1");
  assert.equal(await code.view.locator(".node.tag").count(), 2);
  await code.screenshot("memory-light", false);
});

step("Agon answers a played move with its strategy, and the move can be undone", async () => {
  await tab("Play");
  await shows(".prompt", "Your move at idle");
  await code.view.locator(".label.offered", { hasText: "[req1, req2]" }).click();
  await eventually(async () => assert.deepEqual(await trail(), ["idle", "both", "idle"]));
  await code.view.getByRole("button", { name: "both [req1, req2]" }).click();
  await shows(".remark", /loop of 4 moves.*Eve wins/);
  await shows("dd", /req1 ×2.*ans\d.*ans\d/);
  await shows("dd", /state 1: waiting for/);
  await shows(".node.current", "idle");
  await code.screenshot("play-light");
  await theme("Dark High Contrast", "vscode-high-contrast");
  await code.screenshot("play-high-contrast", false);
  await theme("Dark Modern", "vscode-dark");
  await code.screenshot("play-dark", false);
  await code.view.getByRole("button", { name: "Undo" }).click();
  await eventually(async () => assert.deepEqual(await trail(), ["idle", "both", "idle"]));
  await tab("Arena");
});

step("an edit withdraws the results everywhere, and a save brings new ones", async () => {
  await code.goTo(8, 26);
  await press("Backspace");
  await type("1");
  await code.status("outdated");
  await shows("#banner", "The text has changed");
  await code.line(/Eve\swins/).waitFor({ state: "detached" });
  await code.lens(/verified/).waitFor({ state: "detached" });
  await code.screenshot("outdated", false);
  await save("failed");
  await code.line(/adam\sidle.*Adam\swins/).waitFor();
  await code.page.locator(".squiggly-error").first().waitFor();
  await shows("#headline", "Adam wins from idle");
  assert.equal(await code.view.locator(".node.tone-adam").count(), 4);
  await press("Backspace");
  await type("2");
  await save("verified");
});

step("a rename changes every use, and the picture follows", async () => {
  await code.goTo(5, 12);
  await press("F2");
  await code.page.locator(".rename-input:focus").fill("ready");
  await press("Enter");
  await code.line(/initial\sready/).waitFor();
  await save("verified");
  await eventually(() => assert.equal(saved(), SERVER.replaceAll("idle", "ready")));
  await node("ready").waitFor();
});

step("a quick fix mends a misspelt name", async () => {
  await code.goTo(7, 20);
  await type("a");
  await code.page.locator(".squiggly-error").first().waitFor();
  await press("Control+.");
  await code.page.locator(".action-widget .monaco-list-row.focused", { hasText: "'ready'" }).waitFor();
  await code.screenshot("quick-fix", false);
  await press("Enter");
  await code.line(/one\s+->\sready\s/).waitFor();
  await save("verified");
  await eventually(() => assert.equal(saved(), SERVER.replaceAll("idle", "ready")));
});

step("the picture is saved as TikZ", async () => {
  await shows("#headline", "Eve wins from ready");
  await code.view.getByRole("button", { name: "Save" }).click();
  const name = code.page.locator(".quick-input-box input");
  await eventually(async () => assert.match(await name.inputValue(), /Service-arena\.svg$/));
  await name.fill(path.join(code.folder, "figure.tikz"));
  await press("Enter");
  await eventually(() =>
    assert.match(readFileSync(path.join(code.folder, "figure.tikz"), "utf8"), /tikzpicture.*\{ready\}/s),
  );
});

step("the view follows the editor, and shows a large game around a chosen vertex", async () => {
  await code.goTo(1, 1);
  await code.open("nim.game");
  await shows("#notice", /of 20\d vertices, around mine\(100\)/);
  await code.screenshot("large-dark", false);
  await code.view.getByLabel("Around").fill("mine(3)");
  await press("Enter");
  await node("victory").waitFor();
  await tab("Play");
  await code.view.getByRole("button", { name: "theirs(99)" }).click();
  await shows(".node.current", "mine(96)");
  await code.screenshot("large-play-dark", false);
  await tab("Arena");
});

step("a game with chance is shaded by value, and a move rolls the dice", async () => {
  await code.goTo(1, 1);
  await code.open("radio.game");
  await shows("#headline", "Value 8/11 from ready");
  await shows(".node.diamond.tone-value-1", "2/11");
  await code.screenshot("chance-dark");
  await tab("Play");
  await code.view.getByRole("button", { name: "quiet" }).click();
  await shows(".prompt", /The play stays at (done|lost)/);
  await shows(".step", "quiet 1/2");
  await code.screenshot("chance-play-dark", false);
  await tab("Arena");
  assert.deepEqual(code.complaints, []);
});

step("when the file is closed, the next one takes the view over", async () => {
  await code.goTo(1, 1);
  await code.run("View: Close Editor");
  await shows("#headline", "Adam wins from mine(100)");
});

step("a game has the tabs of its family: a plot of zones, or a table", async () => {
  await code.goTo(1, 1);
  await code.open("race.game");
  await shows("#headline", "Eve has no winning strategy from run");
  await code.line(/Eve\swins\sif/).waitFor();
  assert.equal(await code.view.getByRole("tab", { name: "Memory" }).count(), 0);
  await code.view.getByRole("tab", { name: /zones/i }).click();
  await code.view.locator(".fill.paint-eve").first().waitFor();
  await code.screenshot("zones-dark");
  await code.view.getByLabel("Game", { exact: true }).selectOption("HawkDove");
  await shows(".words", "4, 1");
  await code.screenshot("table-dark", false);
  assert.deepEqual(code.complaints, []);
});

step("an example opens in a buffer without a file, which the Solve command solves", async () => {
  await code.goTo(1, 1);
  await code.run("Agon: New Game from Example...");
  await code.pick("server", "server");
  await code.page.locator(".monaco-editor.focused[data-uri^=untitled]").waitFor();
  await code.status("verified");
  await type(" ");
  await code.status("outdated");
  await code.run("Agon: Solve");
  await code.status("verified");
  await code.line(/Eve\swins/).waitFor();
});

step("the server comes back after a crash", async () => {
  const [crashed, ...others] = code.languageServers();
  assert.ok(crashed !== undefined && others.length === 0);
  process.kill(crashed, "SIGKILL");
  await eventually(() => assert.ok(code.languageServers().some((server) => server !== crashed)));
  await code.status("verified");
  await code.view.locator("body:not(.outdated) .node.tone-eve").first().waitFor();
});

step("a limit in the settings reaches the server", async () => {
  await code.configure({ "agon.maxVertices": 2 });
  await eventually(async () => {
    await code.run("Agon: Solve");
    await code.page.locator(".statusbar-item", { hasText: "Agon: not solved" }).waitFor({ timeout: 2000 });
  });
  await code.lens(/limit\sof\s2\svertices/).waitFor();
});

step("a wrong Java path is named, and another Java takes over", async () => {
  await code.configure({ "agon.java.path": path.join(code.folder, "no jdk") });
  await code.page.locator(".notification-toast", { hasText: /no jdk.*agon\.java\.path.*has no Java/ }).waitFor();
  await code.status("verified");
  await eventually(() => assert.equal(code.languageServers().length, 1));
});

step("the walkthrough opens", async () => {
  await code.run("Welcome: Open Walkthrough...");
  await code.pick("Agon", "Get Started with Agon");
  await code.page.getByText("Play against the strategy", { exact: true }).waitFor();
  await code.screenshot("walkthrough", false);
});

step("a PGSolver file is solved, and converted to a model", async () => {
  await code.open("cycle.pg");
  await code.lens(/Eve\swins\severywhere/).waitFor();
  await code.lens(/Convert\sto\sAgon/).click();
  await code.line(/eve\s+left.*Eve\swins/).waitFor();
  await code.run("View: Revert and Close Editor");
  await code.page.locator(".monaco-editor[data-uri^=untitled]").waitFor({ state: "detached" });
});
