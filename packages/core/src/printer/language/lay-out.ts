// From a draft to its text: a space where readers expect one, and then wherever the tokens need one.

import type { Node } from "../../graph/node.ts";
import { preparePlain } from "../../interpreter/engine.ts";
import { createRun, pass, rewind } from "../../interpreter/execute.ts";
import { FAIL, type Run, type Slots } from "../../run/run.ts";
import { matchAlone } from "../context.ts";
import type { Job } from "../job.ts";
import { Search } from "../spelling/search.ts";
import { Style } from "./style.ts";
import { type TraceEdge, type Word, Words } from "./words.ts";

export interface Layout {
  readonly text: string;
  readonly words: readonly Word[];
  /** The offset of each word, and what stands before it. */
  readonly starts: readonly number[];
  readonly gaps: readonly string[];
  readonly edges: readonly TraceEdge[];
}

/** The text that `job` has written from `start` on. */
export function textOf(job: Job, start: number): string {
  return job.isDraft || job.marks.length ? layOut(job, start).text : job.textFrom(start);
}

export function layOut(job: Job, start: number): Layout {
  const { words, edges } = new Words(job.unitsFrom(start), job.marks);
  const style = new Style();
  const gaps = words.map((word, index): string => {
    const isSpaced = style.isSpaced(word);
    if (word.breaks || !word.skipper || !word.text || !index) return word.breaks;
    return isSpaced || job.fixes?.get(undefined, joinAt(words, index)) ? spaceOf(word.skipper) : "";
  });
  const first = joined(words, gaps);
  const { text, starts } = separate(job, words, gaps, first) ? joined(words, gaps) : first;
  return { text, words, starts, gaps, edges };
}

/** Names the place before a word by the characters on its two sides. */
export function joinAt(words: readonly Word[], index: number): string {
  return words[index - 1].text.slice(-1) + words[index].text.charAt(0);
}

type Joined = Pick<Layout, "text" | "starts">;

function joined(words: readonly Word[], gaps: readonly string[]): Joined {
  let length = 0;
  const pieces: string[] = [];
  const starts = words.map(({ text }, index): number => {
    pieces.push(gaps[index], text);
    length += gaps[index].length + text.length;
    return length - text.length;
  });
  return { text: pieces.join(""), starts };
}

/**
 * Changes each gap across which a token would run on, or a comment begin: it adds a space, or takes away one
 * that the token would swallow. Tells whether it changed any.
 */
function separate(
  job: Job,
  words: readonly Word[],
  gaps: string[],
  { text, starts }: Joined,
): boolean {
  const run = createRun(text, { maxDepth: job.maxDepth });
  let isChanged = false;
  for (let index = 1; index < words.length - 1; index++) {
    const { closes, from, text: last } = words[index - 1];
    const { breaks, skipper } = words[index];
    if (!closes || breaks || !skipper) continue;
    const { token, slots } = closes;
    const start = starts[from];
    const runsOn = token && endOf(run, token, start, slots) !== starts[index - 1] + last.length;
    if (runsOn || (!gaps[index] && opensComment(job, skipper, text.slice(start, start + OPENER)))) {
      gaps[index] = gaps[index] ? "" : spaceOf(skipper);
      isChanged = true;
    }
  }
  return isChanged;
}

/** So many characters tell whether a comment begins. To read it all could take the rest of the text, each time. */
const OPENER = 8;

function opensComment(job: Job, skipper: Node, text: string): boolean {
  if (/^\w/.test(text)) return false;
  const known = job.memoryOf<boolean>(skipper);
  if (!known.has(text))
    known.set(text, ![0, FAIL].includes(endOf(createRun(text), skipper, 0, undefined)));
  return known.get(text) as boolean;
}

function endOf(run: Run, node: Node, start: number, slots: Slots): number {
  rewind(run);
  run.start = start;
  run.slots = slots;
  return pass(run, preparePlain, node, false);
}

const spaces: WeakMap<Node, string> = /* @__PURE__ */ new WeakMap();

/** One space; or, in a language that does not skip that, the shortest thing that it does. */
function spaceOf(skipper: Node): string {
  let space = spaces.get(skipper);
  if (space === undefined) {
    const loop = skipper.kind === "gap" ? skipper.inner : skipper;
    const piece = loop.kind === "repeat" ? loop.inner : loop;
    const first = piece.kind === "alt" ? piece.branches[0] : piece;
    const isPlain = first.kind !== "spelling" && matchAlone(skipper, " ", false);
    space = isPlain ? " " : String(new Search(false, true, undefined).shortest(first) ?? " ");
    spaces.set(skipper, space);
  }
  return space;
}
