import { readdir, readFile } from "node:fs/promises";
import path from "node:path";

export interface Example {
  /** The folder, such as `regular`. */
  family: string;
  name: string;
  summary: string;
  text: string;
}

/** The models under a folder, by family and name. The ω-regular ones come first, as in the book. */
export async function readExamples(root: string): Promise<Example[]> {
  const files = (await readdir(root, { recursive: true })).filter((file) => file.endsWith(".game")).sort();
  const examples = await Promise.all(
    files.map(async (file) => {
      const text = await readFile(path.join(root, file), "utf8");
      return { family: path.dirname(file), name: path.basename(file, ".game"), summary: summaryOf(text), text };
    }),
  );
  return examples.sort((a, b) => Number(b.family === "regular") - Number(a.family === "regular"));
}

/** The first sentence of the comment that opens a model. */
export function summaryOf(text: string): string {
  const comment = /^(?:\s*\/\/.*)+/.exec(text)?.[0] ?? /^\s*\/\*([\s\S]*?)\*\//.exec(text)?.[1] ?? "";
  const prose = comment
    .replace(/^\s*(?:\/\/|\*)/gm, "")
    .replace(/\s+/g, " ")
    .trim();
  return /^.*?[.?!](?= |$)/.exec(prose)?.[0] ?? prose;
}
