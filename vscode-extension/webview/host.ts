import type { FromView, Requests, ToView } from "../src/protocol";

const api = acquireVsCodeApi();
const waiting = new Map<number, (reply: Extract<ToView, { type: "reply" }>) => void>();
let lastId = 0;

export function send(message: FromView): void {
  api.postMessage(message);
}

/** Asks the language server, by way of the extension. */
export function ask<Method extends keyof Requests>(
  method: Method,
  parameters: Requests[Method][0],
): Promise<Requests[Method][1]> {
  return new Promise((resolve, reject) => {
    waiting.set(++lastId, ({ result, error }) =>
      error === undefined ? resolve((result ?? null) as Requests[Method][1]) : reject(new Error(error)),
    );
    send({ type: "request", id: lastId, method, parameters });
  });
}

export function listen(receive: (message: Exclude<ToView, { type: "reply" }>) => void): void {
  window.addEventListener("message", ({ data }: MessageEvent<ToView>) => {
    if (data.type === "reply") {
      waiting.get(data.id)?.(data);
      waiting.delete(data.id);
    } else {
      receive(data);
    }
  });
  send({ type: "ready" });
}
