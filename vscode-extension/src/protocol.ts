// The server's requests for the graph view (their Java side is agon.lsp.graph), and the messages between the view and
// the extension. Vertices go by name, which outlives an edit. Ids belong to one picture.

export type Player = "eve" | "adam";
/** "arena", "tree", "automaton", "memory", or a picture that the game's family offers. */
export type Subject = string;
/** A subject, or "play". */
export type Tab = string;

export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

/** The parameters of `agon/picture`, apart from the document's `uri`. */
export interface PictureRequest {
  /** The first game if this is absent or unknown. */
  game?: string;
  subject: Subject;
  /** For an arena, the only player whose strategy is shown. For a memory, its owner. */
  player?: Player;
  eveState?: number;
  adamState?: number;
  /** In a large arena, the vertex whose neighbourhood is shown. */
  focus?: string;
  /** Takes the vertex that is declared here as the focus. */
  focusAt?: Position;
  /** The most vertices to show. */
  limit?: number;
  /** A file name, whose extension asks for another format than SVG. */
  fileName?: string;
}

export interface Picture {
  /** Differs whenever the results do. */
  revision: number;
  games: string[];
  game: string;
  headline: string;
  /** Absent if there is nothing to draw, and then the notice says why. */
  drawing?: string;
  notice?: string;
  legend: { style: string; text: string }[];
  solved: boolean;
  memories: Memory[];
  /** The player whose memory is drawn. */
  player?: Player;
  vertices: { id: string; name: string; range?: Range }[];
  /** Present if only a neighbourhood is shown. */
  focus?: string;
  /** What there is to see of this game. */
  tabs: { id: Tab; title: string }[];
  /** What is drawn: the first tab if the game lacks the subject that was asked for. */
  subject: Subject;
}

export interface Memory {
  player: Player;
  size: number;
  /** What the first states stand for. */
  states: string[];
}

/** The parameters of `agon/play`. The server keeps nothing: it replays the steps. */
export interface PlayRequest {
  game: string;
  revision: number;
  /** The user's side. By default, the one that loses. */
  side?: Player;
  start?: string;
  steps: number[];
  /** The user's next move. */
  choice?: number;
}

export interface Play {
  side: Player;
  start: string;
  steps: Step[];
  at: string;
  atId: string;
  /** Whose turn it is, or why the play has stopped. */
  prompt: string;
  /** What there is to learn here, such as a loop that has just been closed. */
  remark?: string;
  options: Option[];
  /** Agon and chance have more moves to make. */
  paused: boolean;
  memoryState: number;
  facts: { name: string; values: string[] }[];
}

export interface Step {
  edge: number;
  mover: Player | "chance";
  /** The user chose it. */
  chosen: boolean;
  arrows: string[];
  label: string;
  to: string;
}

export interface Option {
  choice: number;
  arrow: string;
  /** The id of the node that the arrow leads to. */
  node: string;
  text: string;
}

/** Each result is null while the document's text has no results. */
export interface Requests {
  picture: [PictureRequest, Picture | null];
  play: [PlayRequest, Play | null];
}

export type FromView =
  | { type: "ready" }
  | { type: "request"; id: number; method: keyof Requests; parameters: object }
  | { type: "reveal"; range: Range }
  | { type: "export"; request: PictureRequest }
  | { type: "solve" };

export type ToView =
  | { type: "show"; uri: string; game?: string; tab?: Tab }
  | { type: "refresh" }
  | { type: "outdated"; reason: string; solvable: boolean }
  | { type: "cursor"; position: Position }
  | { type: "reply"; id: number; result?: unknown; error?: string };
