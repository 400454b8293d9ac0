import type { Option, Play, Player, PlayRequest, Step } from "../src/protocol";
import type { Canvas } from "./canvas";
import { button, element, field, NAMES, refill, selector } from "./dom";

const SIDES: Player[] = ["eve", "adam"];
const STEPS_SHOWN = 40;

/** What the user asks of a play. */
export type Move = Omit<PlayRequest, "game" | "revision">;

/** The controls under the picture while the user plays. */
export class PlayPanel {
  private play: Play | undefined;

  constructor(
    private readonly root: HTMLElement,
    private readonly canvas: Canvas,
    private readonly move: (move: Move) => void,
  ) {}

  show(play: Play | undefined): void {
    this.play = play;
    this.root.hidden = play === undefined;
    this.canvas.mark("current", play ? [play.atId] : []);
    this.canvas.mark("offered", play?.options.map((option) => option.arrow) ?? []);
    this.canvas.mark("reachable", play?.options.map((option) => option.node) ?? []);
    if (play) {
      refill(this.root, this.turn(play), this.facts(play), ...this.remark(play));
      this.root.querySelector(".trail")?.scrollTo({ left: Number.MAX_SAFE_INTEGER });
    }
  }

  /** The controls that go above the picture. */
  settings(play: Play): HTMLElement[] {
    const { side, start } = play;
    const sides = SIDES.map((player) => NAMES[player]);
    const undo = button("Undo", "", () => this.undo());
    const restart = button("Restart", "", () => this.move({ side, start, steps: [] }));
    undo.disabled = !play.steps.some((step) => step.chosen);
    undo.name = "undo";
    restart.name = "restart";
    return [
      selector("You are", sides, SIDES.indexOf(side), (index) => this.move({ side: SIDES[index], start, steps: [] })),
      field("from", start, (name) => this.move({ side, start: name || undefined, steps: [] })),
      undo,
      restart,
    ];
  }

  /** Takes the move along an arrow, or the only move that leads to a node. */
  click(id: string): void {
    const [option, ...others] = this.play?.options.filter(({ arrow, node }) => arrow === id || node === id) ?? [];
    if (option && others.length === 0) {
      this.continue(option.choice);
    } else if (option) {
      this.canvas.mark(
        "pointed",
        [option, ...others].map(({ arrow }) => arrow),
      );
    }
  }

  /** Takes back the user's last move, and all that followed it. */
  undo(): void {
    const last = this.play?.steps.findLastIndex((step) => step.chosen) ?? -1;
    if (this.play && last >= 0) {
      this.move({ side: this.play.side, start: this.play.start, steps: edges(this.play.steps.slice(0, last)) });
    }
  }

  private continue(choice?: number): void {
    if (this.play) {
      this.move({ side: this.play.side, start: this.play.start, steps: edges(this.play.steps), choice });
    }
  }

  private turn(play: Play): HTMLElement {
    const moves = play.options.map((option, index) => this.offer(option, index));
    if (play.paused) {
      moves.push(
        Object.assign(
          button("Continue", "move", () => this.continue()),
          { name: "move 0" },
        ),
      );
    }
    const prompt = element("span", "prompt", play.prompt);
    prompt.role = "status";
    return element("div", "turn", prompt, ...moves);
  }

  private offer(option: Option, index: number): HTMLButtonElement {
    const offer = button(option.text, "move", () => this.continue(option.choice));
    offer.name = `move ${index}`;
    for (const event of ["pointerenter", "focus"]) {
      offer.addEventListener(event, () => this.canvas.mark("pointed", [option.arrow]));
    }
    for (const event of ["pointerleave", "blur"]) {
      offer.addEventListener(event, () => this.canvas.mark("pointed", []));
    }
    return offer;
  }

  private remark(play: Play): HTMLElement[] {
    return play.remark ? [element("p", "remark", play.remark)] : [];
  }

  private facts(play: Play): HTMLElement {
    const recent = play.steps.slice(-STEPS_SHOWN);
    const trail = element(
      "dd",
      "trail",
      element("span", "place", recent.length < play.steps.length ? "…" : play.start),
      ...recent.flatMap((step) => {
        const arrow = element("span", `step ${step.mover}`, step.label);
        arrow.title = `${NAMES[step.mover]} moved`;
        return [arrow, element("span", "place", step.to)];
      }),
    );
    const rows = play.facts.flatMap(({ name, values }) => [
      element("dt", "", name),
      element("dd", "", ...values.map((value) => element("span", "value", value))),
    ]);
    return element("dl", "", ...rows, element("dt", "", "Play"), trail);
  }
}

function edges(steps: Step[]): number[] {
  return steps.map((step) => step.edge);
}
