import { Fixes } from "../fixes.ts";
import type { Job } from "../mending/job.ts";
import { allFixesOf, type Mended } from "../mending/mend.ts";
import type { Texts } from "./leaves.ts";
import { Opened } from "./opened.ts";
import { branchOf, type Part } from "./parts.ts";

/** Begins a view of a text: the part that holds all others, and what they share. */
export function openRoot({ grammar }: Job, mended: Mended): { part: Part; texts: Texts } {
  const { text, fixed, chunk } = mended;
  const root = new Opened({ start: 0, chunk }, grammar.marks, fixed);
  return {
    part: { ...branchOf("root", root.parts, 0), start: 0, end: chunk.length },
    texts: { text, fixed, root, fixes: new Fixes(allFixesOf(mended)) },
  };
}
