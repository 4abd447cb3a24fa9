// After a failure, finds the path that went furthest. Nothing that it gives depends on what it jumped over, but for
// `high` and `leaps`.
import { type Chunk, type Placed, rootOf } from "../chunks/chunk.ts";
import { FIRST_TOKEN_MARK, pack } from "../chunks/pack.ts";
import type { Shelf } from "../chunks/shelf.ts";
import type { Range } from "../edits.ts";
import type { Plan } from "../recording/reading.ts";
import { record } from "../recording/record.ts";
import {
  BRANCH,
  CHUNK,
  CLASS,
  CLASS_BITS,
  DATA,
  END,
  GROUP,
  LEAF,
  pathOf,
  ROUND,
  TYPE,
  tape,
} from "../recording/tape.ts";
import { type Job, matcherOf } from "./job.ts";

/** A token, and where the one before it ended. */
export interface Token extends Range {
  readonly after: number;
}

export interface Survey {
  /** The end of the furthest token, and the end of the last fix. */
  readonly far: number;
  readonly floor: number;
  /** The last few tokens, latest first; and then the first token of each of the last few things that were complete. */
  readonly tokens: readonly Token[];
  /** Whole rounds of loops before those last tokens, in order. Without them, the text would most likely fail alike. */
  readonly cuts: readonly Range[];
  /** The text as far as it was read. */
  readonly chunk: Chunk;
  readonly high: number;
  readonly leaps: readonly Placed[];
}

/** How many tokens before a failure a fix may be, and how many complete things. */
const TOKENS_BACK = 5;
const THINGS_BACK = 4;

/** `guess` is about where the furthest token ends. */
export function surveyed(
  job: Job,
  text: string,
  source: Shelf,
  barred: Plan["barred"],
  guess: number,
  floor: number,
): Survey {
  for (let distance = job.grain / 8; ; distance *= 4) {
    const limit = guess - distance;
    const plan = { source, barred, limit, surveys: true };
    const survey = record(text, job.options, plan, matcherOf(job), () =>
      conclude(job, text, limit, floor),
    );
    if (survey) return survey;
  }
}

/** Gives nothing if a jump has hidden any of the last tokens. */
function conclude(
  { grammar }: Job,
  text: string,
  limit: number,
  floor: number,
): Survey | undefined {
  const { cells, far, farthest, high } = tape;
  const { placed, leaps = [] } = tape.reading;
  if (far < limit) return undefined;
  const path = pathOf(farthest, 0);
  const tokenAt = (index: number): boolean => {
    const type = cells[path[index] + TYPE];
    return (type & CLASS) === LEAF && type >> CLASS_BITS >= FIRST_TOKEN_MARK;
  };
  /** For each event, where the last token before it ends. */
  const afters = [0];
  for (const [index, event] of path.entries()) {
    const jump = cells[event + TYPE] === CHUNK ? placed[cells[event + DATA]] : undefined;
    if (tokenAt(index)) afters.push(cells[event + END]);
    else afters.push(jump && jump.chunk.last >= 0 ? jump.start + jump.chunk.last : afters[index]);
  }
  const tokenOf = (index: number): Token => ({
    start: cells[path[index] + DATA],
    end: cells[path[index] + END],
    after: afters[index],
  });

  const tokens: Token[] = [];
  for (let index = path.length - 1, wanted = TOKENS_BACK; index >= 0 && wanted; index--) {
    if (cells[path[index] + TYPE] === CHUNK) return undefined;
    if (!tokenAt(index)) continue;
    const token = tokenOf(index);
    tokens.push(token);
    // Where space is read as tokens, it does not count, within reason.
    if (/\S/.test(text.slice(token.start, token.end)) || tokens.length > 2 * TOKENS_BACK) wanted--;
  }
  const bound = tokens.at(-1)?.start ?? 0;
  const cuts = cutsIn(path, bound, grammar.margin ? afters : undefined);

  const starts: Token[] = [];
  for (let index = path.length - 1; index >= 0 && starts.length < THINGS_BACK; index--) {
    const type = cells[path[index] + TYPE];
    // What lies before such a round may have been jumped over.
    if (type === ROUND && cells[path[index] + DATA] < 0 && cells[path[index] + END] <= bound) break;
    if ((type & CLASS) !== BRANCH && (type & CLASS) !== GROUP) continue;
    const last = index;
    index -= Math.max(cells[path[index] + DATA], 0);
    let first = index;
    while (first < last && !tokenAt(first) && cells[path[first] + TYPE] !== CHUNK) first++;
    if (first < last && tokenAt(first) && tokenOf(first).start < bound) starts.push(tokenOf(first));
  }
  const leaves = path.filter((event) => (cells[event + TYPE] & CLASS) === LEAF);
  const read = leaves.length ? cells[leaves[leaves.length - 1] + END] : 0;
  const end = read + (/^\s*/.exec(text.slice(read)) as RegExpExecArray)[0].length;
  const chunk = rootOf(end, pack(farthest, 0, 0));
  return { far, floor, tokens: [...tokens, ...starts], cuts, chunk, high, leaps };
}

/**
 * Of each loop on the path, all the rounds after its first that end by `bound`. Where lines matter, the gap after
 * the last of them must stay, so a cut is between the ends of tokens, which are `afters`.
 */
function cutsIn(
  path: readonly number[],
  bound: number,
  afters: readonly number[] | undefined,
): Range[] {
  const { cells } = tape;
  const loops = new Map<number, { start: number; end: number }>();
  for (const [index, event] of path.entries()) {
    if (cells[event + TYPE] !== ROUND || cells[event + END] > bound) continue;
    const end = afters ? afters[index] : cells[event + END];
    const key = cells[event + DATA];
    loops.set(key, { start: loops.get(key)?.start ?? end, end });
  }
  const cuts: Range[] = [];
  for (const cut of [...loops.values()].sort((a, b) => a.start - b.start || b.end - a.end))
    if (cut.end > cut.start && cut.start >= (cuts.at(-1)?.end ?? 0)) cuts.push(cut);
  return cuts;
}
