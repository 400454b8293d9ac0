/** The notification `agon/status`: how far the results of one document are. */
export interface Status {
  uri: string;
  state: "solving" | "verified" | "outdated" | "failed" | "unsolved" | "none";
  message?: string;
}

export type ServerState = "starting" | "running" | "stopped";

export interface Appearance {
  text: string;
  tooltip: string;
  command: string;
  alarm?: "warning" | "error";
}

/** What the status bar shows for a document. */
export function appearance(server: ServerState, status: Status | undefined): Appearance {
  if (server === "starting") {
    return { text: "$(loading~spin) Agon: starting", tooltip: "The server is starting.", command: "agon.showOutput" };
  }
  if (server === "stopped") {
    const tooltip = "The server is not running. Click to start it.";
    return { text: "$(debug-disconnect) Agon: stopped", tooltip, command: "agon.restart", alarm: "error" };
  }
  const look = LOOKS[status?.state ?? "none"] ?? LOOKS.none;
  return { ...look, tooltip: status?.message || look.tooltip };
}

const LOOKS: Record<Status["state"], Appearance> = {
  solving: { text: "$(loading~spin) Agon: solving", tooltip: "Solving.", command: "agon.showOutput" },
  verified: { text: "$(pass) Agon: verified", tooltip: "A checker confirmed every result.", command: "agon.showGraph" },
  outdated: { text: "$(history) Agon: outdated", tooltip: "Save, or click to solve.", command: "agon.solve" },
  failed: {
    text: "$(error) Agon: failed",
    tooltip: "See the problems.",
    command: "workbench.actions.view.problems",
    alarm: "error",
  },
  unsolved: {
    text: "$(warning) Agon: not solved",
    tooltip: "See the problems.",
    command: "workbench.actions.view.problems",
    alarm: "warning",
  },
  none: { text: "$(circle-large-outline) Agon", tooltip: "Nothing is solved. Click to solve.", command: "agon.solve" },
};
