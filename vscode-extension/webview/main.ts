import type { Picture, PictureRequest, Play, Player, Position, Range, Tab } from "../src/protocol";
import { Canvas } from "./canvas";
import { byId, element, field, NAMES, refill, selector } from "./dom";
import { ask, listen, send } from "./host";
import { type Move, PlayPanel } from "./playPanel";

const LIMITS = [25, 60, 150, 400];
const STEPS_ANIMATED = 8;

/** What the user has chosen to see. It outlives a save, but not a change of game. */
interface Choices {
  game?: string;
  states: Record<Player, number>;
  memoryOf?: Player;
  focus?: string;
  limit?: number;
}

let uri = "";
let tab: Tab = "arena";
let choices: Choices = { states: { eve: 0, adam: 0 } };
let picture: Picture | undefined;
let play: (Play & { revision: number }) | undefined;
let cursor: Position | undefined;
let outdated = true;
/** Counts updates, so that one that has been overtaken can stop. */
let epoch = 0;

const canvas = new Canvas(byId("canvas"));
const playPanel = new PlayPanel(byId("play"), canvas, (move) => outdated || update({ move }));

function request(): PictureRequest {
  const { game, focus, limit, states, memoryOf } = choices;
  if (tab === "play") {
    const state = play?.memoryState;
    const player = play?.side === "eve" ? "adam" : "eve";
    return { game, subject: "arena", focus, limit, player, eveState: state, adamState: state };
  }
  const player = tab === "memory" ? memoryOf : undefined;
  return { game, subject: tab, focus, limit, player, eveState: states.eve, adamState: states.adam };
}

function update(change: { move?: Move; focusAt?: Position } = {}): void {
  const started = ++epoch;
  /** Passes an answer on, unless there is none or it is too late. */
  const current = async <Answer>(answer: Promise<Answer | null>): Promise<Answer> => {
    const result = await answer;
    if (started !== epoch || result === null) {
      throw new NoResults();
    }
    return result;
  };
  const load = async () => {
    let next = await current(ask("picture", { ...request(), focusAt: change.focusAt }));
    choices.game = next.game;
    tab = next.tabs.some(({ id }) => id === tab) ? tab : next.subject;
    choices.focus = next.focus ?? choices.focus;
    if (tab === "play" && next.solved) {
      await advance(next, change.move, current);
      next = await current(ask("picture", request()));
    } else if (tab === "play") {
      play = undefined;
    }
    picture = next;
    render();
  };
  load().catch((error: Error) => {
    if (started === epoch && error instanceof NoResults) {
      withdraw("This text has no results. See the problems, or solve it.", true);
    } else if (started === epoch) {
      byId("notice").textContent = error.message;
    }
  });
}

class NoResults extends Error {}

/** Makes a move, or starts a play if there is none for these results. */
async function advance(
  { game, revision, focus }: Picture,
  move: Move | undefined,
  current: <Answer>(answer: Promise<Answer | null>) => Promise<Answer>,
): Promise<void> {
  const goesOn = play?.revision === revision;
  if (move === undefined && goesOn) {
    choices.focus = play?.at;
    return;
  }
  const asked = goesOn && move ? move : { side: play?.side, steps: [] };
  const next = await current(ask("play", { ...asked, game, revision }));
  play = { ...next, revision };
  const fresh = next.steps.slice(asked.steps.length);
  if (goesOn && fresh.length <= STEPS_ANIMATED) {
    // The buttons already belong to the new position, so a quick player need not wait for the token.
    playPanel.show(play);
    for (const name of ["current", "offered", "reachable", "pointed"]) {
      canvas.mark(name, []);
    }
    for (const arrow of fresh.flatMap((step) => step.arrows)) {
      await current(canvas.travel(arrow));
    }
  }
  if (focus !== undefined && !(goesOn && canvas.showsWhole(next.atId))) {
    choices.focus = next.at;
  }
}

function render(): void {
  if (picture === undefined) {
    return;
  }
  outdated = false;
  document.body.classList.remove("outdated");
  byId("banner").hidden = true;
  const games = byId<HTMLSelectElement>("game");
  games.replaceChildren(...picture.games.map((game) => element("option", "", game)));
  games.selectedIndex = picture.games.indexOf(picture.game);
  games.hidden = picture.games.length === 0;

  showTabs(picture.tabs);

  const playing = tab === "play" ? play : undefined;
  const scene = [uri, picture.game, tab, picture.player, picture.focus, choices.limit].join("\n");
  const focused = picture.vertices.find((vertex) => vertex.name === picture?.focus);
  canvas.show(picture.drawing, scene, playing?.atId ?? focused?.id);
  const blank = picture.drawing === undefined;
  byId("tools").hidden = blank;
  byId("empty").hidden = !blank;
  byId("empty").textContent = picture.notice ?? "";
  byId("notice").textContent = blank || playing ? "" : (picture.notice ?? "");
  byId("headline").textContent = playing ? "" : picture.headline;
  refill(byId("controls"), ...(playing ? playPanel.settings(playing) : controls(picture)));
  byId("legend").replaceChildren(
    ...(playing ? [] : picture.legend).map(({ style, text }) => element("span", "", element("i", style), text)),
  );
  playPanel.show(playing);
  if (playing) {
    canvas.bringIntoView(playing.atId);
  }
  highlightCursor();
}

function controls({ memories, player, focus }: Picture): HTMLElement[] {
  const choose = (change: Partial<Choices>) => {
    Object.assign(choices, change);
    update();
  };
  if (tab === "memory" && memories.length > 0) {
    const owners = memories.map((memory) => NAMES[memory.player]);
    const chosen = memories.findIndex((memory) => memory.player === player);
    return [selector("Strategy of", owners, chosen, (index) => choose({ memoryOf: memories[index]?.player }))];
  }
  if (tab !== "arena") {
    return [];
  }
  const shown = memories
    .filter((memory) => memory.size > 1)
    .map(({ player, size, states }) =>
      selector(
        `${NAMES[player]}'s memory`,
        states,
        choices.states[player] < size ? choices.states[player] : 0,
        (state) => choose({ states: { ...choices.states, [player]: state } }),
      ),
    );
  if (focus !== undefined) {
    shown.push(field("Around", focus, (name) => choose({ focus: name || undefined })));
  }
  if (focus !== undefined || choices.limit !== undefined) {
    const sizes = LIMITS.map((limit) => `${limit} vertices`);
    shown.push(
      selector("Up to", sizes, LIMITS.indexOf(choices.limit ?? 60), (index) => choose({ limit: LIMITS[index] })),
    );
  }
  return shown;
}

/** Keeps the old picture for orientation, but without anything that it claimed. */
function withdraw(reason: string, solvable: boolean): void {
  epoch++;
  outdated = true;
  document.body.classList.add("outdated");
  byId("reason").textContent = reason;
  byId("solve").hidden = !solvable;
  byId("banner").hidden = false;
}

/** Highlights the vertices that are declared at the cursor, and returns them. */
function highlightCursor(): Picture["vertices"] {
  const here =
    picture?.vertices.filter(({ range }) => tab === "arena" && range && cursor && covers(range, cursor)) ?? [];
  canvas.mark(
    "selected",
    here.map(({ id }) => id),
  );
  return here;
}

function covers({ start, end }: Range, { line }: Position): boolean {
  return start.line <= line && line <= end.line;
}

let clicked: string | undefined;
let pendingFocus: number | undefined;

function moveCursor(position: Position): void {
  cursor = position;
  clearTimeout(pendingFocus);
  const [first, ...others] = highlightCursor();
  if (clicked !== undefined && [first, ...others].some((vertex) => vertex?.id === clicked)) {
    // The cursor followed a click, which meant one vertex and not its whole family.
    canvas.mark("selected", [clicked]);
  } else if (first && others.length === 0) {
    canvas.bringIntoView(first.id);
  } else if (!first && tab === "arena" && picture?.focus !== undefined) {
    pendingFocus = setTimeout(() => outdated || update({ focusAt: position }), 200);
  }
  clicked = undefined;
}

function showTabs(tabs: Picture["tabs"]): void {
  const bar = byId("tabs");
  const key = JSON.stringify(tabs);
  // Buttons that stay keep the keyboard's focus.
  if (bar.dataset.key !== key) {
    bar.dataset.key = key;
    bar.replaceChildren(
      ...tabs.map(({ id, title }) => {
        const button = element("button", "", title);
        button.role = "tab";
        button.dataset.tab = id;
        button.addEventListener("click", () => {
          openTab(id);
          update();
        });
        return button;
      }),
    );
  }
  openTab(tab);
}

function openTab(next: Tab): void {
  tab = next;
  for (const button of byId("tabs").querySelectorAll("button")) {
    button.ariaSelected = String(button.dataset.tab === tab);
  }
}

function chooseGame(game: string | undefined): void {
  choices = { game, states: { eve: 0, adam: 0 } };
  play = undefined;
}

canvas.onClick = (id, double) => {
  const vertex = picture?.vertices.find((candidate) => candidate.id === id);
  if (outdated) {
    return;
  }
  if (tab === "play") {
    if (!double) {
      playPanel.click(id);
    }
  } else if (vertex && double && picture?.focus !== undefined) {
    choices.focus = vertex.name;
    update();
  } else if (vertex?.range) {
    clicked = id;
    canvas.mark("selected", [id]);
    send({ type: "reveal", range: vertex.range });
  }
};

byId("game").addEventListener("change", () => {
  chooseGame(picture?.games[byId<HTMLSelectElement>("game").selectedIndex]);
  update();
});
byId("solve").addEventListener("click", () => send({ type: "solve" }));
byId("zoom-in").addEventListener("click", () => canvas.zoom(1.25));
byId("zoom-out").addEventListener("click", () => canvas.zoom(0.8));
byId("fit").addEventListener("click", () => canvas.fit());
byId("export").addEventListener("click", () => send({ type: "export", request: request() }));
window.addEventListener("keydown", (event) => {
  if (tab === "play" && event.key === "Backspace" && !(event.target instanceof HTMLInputElement)) {
    playPanel.undo();
  }
});

listen((message) => {
  switch (message.type) {
    case "show":
      if (message.uri !== uri || (message.game ?? choices.game) !== choices.game) {
        chooseGame(message.game);
        cursor = undefined;
        canvas.show(undefined, "");
      }
      uri = message.uri;
      return openTab(message.tab ?? tab);
    case "refresh":
      return update();
    case "outdated":
      return withdraw(message.reason, message.solvable);
    case "cursor":
      return outdated ? undefined : moveCursor(message.position);
  }
});
