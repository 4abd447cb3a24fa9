// What the path to the furthest token says of where a fix may be, and of what text a trial can do without.
import { firstWhere } from "@pairsec/core/layers";
import type { Range } from "../edits.ts";
import {
  BRANCH,
  CHUNK,
  CLASS,
  DATA,
  END,
  GROUP,
  isTokenType,
  pathOf,
  ROUND,
  TYPE,
  tape,
} from "../recording/tape.ts";

/** An event, and where the last token before it ends. */
interface Step {
  readonly type: number;
  readonly data: number;
  readonly end: number;
  readonly after: number;
}

/** A token, and where the one before it ends. */
export interface Token extends Range {
  readonly after: number;
}

/** How many tokens before a failure a fix may be, and how many larger things before those. */
const TOKENS_BACK = 5;
const THINGS_BACK = 5;

export function stepsTo(head: number): Step[] {
  const { cells, reading } = tape;
  let last = 0;
  return pathOf(head, 0).map((event): Step => {
    const step = {
      type: cells[event + TYPE],
      data: cells[event + DATA],
      end: cells[event + END],
      after: last,
    };
    const jump = step.type === CHUNK ? reading.placed[step.data] : undefined;
    if (jump && jump.chunk.last >= 0) last = jump.start + jump.chunk.last;
    else if (isTokenType(step.type)) last = step.end;
    return step;
  });
}

function tokenOf({ data, end, after }: Step): Token {
  return { start: data, end, after };
}

/** Latest first; or nothing, if a jump hides some of them. */
export function lastTokens(path: readonly Step[], text: string): Token[] | undefined {
  const tokens: Token[] = [];
  for (let index = path.length - 1, wanted = TOKENS_BACK; index >= 0 && wanted; index--) {
    const step = path[index];
    if (step.type === CHUNK) return undefined;
    if (!isTokenType(step.type)) continue;
    tokens.push(tokenOf(step));
    // Where space is read as tokens, it does not count, within reason.
    if (/\S/.test(text.slice(step.data, step.end)) || tokens.length > 2 * TOKENS_BACK) wanted--;
  }
  return tokens;
}

/** Of each loop, all the rounds after its first that end by `bound`. The gap after the last stays, or else that after the first. */
export function cutsIn(path: readonly Step[], bound: number): Range[] {
  const loops = new Map<number, [first: Step, last: Step]>();
  for (const step of path)
    if (step.type === ROUND && step.end <= bound)
      loops.set(step.data, [loops.get(step.data)?.[0] ?? step, step]);
  const all = [...loops.values()].map(([first, last]) =>
    last.end > last.after
      ? { start: first.after, end: last.after }
      : { start: first.end, end: last.end },
  );
  const cuts: Range[] = [];
  for (const cut of all.sort((a, b) => a.start - b.start || b.end - a.end))
    if (cut.end > cut.start && cut.start >= (cuts.at(-1)?.end ?? 0)) cuts.push(cut);
  return cuts;
}

/** The first token of each of the last things before `bound`: a branch, a token, or all that is in brackets. */
export function thingsBefore(
  path: readonly Step[],
  text: string,
  bound: number,
  cuts: readonly Range[],
): Token[] {
  const isCut = (pos: number): boolean =>
    cuts[firstWhere(cuts.length, (index) => cuts[index].end > pos)]?.start <= pos;
  const tokens: Token[] = [];
  let depth = 0;
  for (let index = path.length - 1; index >= 0 && tokens.length < THINGS_BACK; index--) {
    const last = index;
    const { type, data, end } = path[last];
    if ((type & CLASS) === BRANCH || (type & CLASS) === GROUP) index -= Math.max(data, 0);
    let first = index;
    while (first < last && !isTokenType(path[first].type) && path[first].type !== CHUNK) first++;
    // All that a jump hides is in a cut, so this is alike with jumps and without.
    if (!isTokenType(path[first].type) || isCut(path[first].data)) continue;
    const sign = first === last ? text.slice(data, end) : "";
    if (/^[)\]}]$/.test(sign)) depth++;
    else if (depth && /^[([{]$/.test(sign)) depth--;
    if (!depth && path[first].data < bound) tokens.push(tokenOf(path[first]));
  }
  return tokens;
}
