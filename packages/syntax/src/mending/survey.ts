// After a failure, finds the path that went furthest. Nothing that it gives depends on what it jumped over, but for
// `high`.
import { type Chunk, rootOf } from "../chunks/chunk.ts";
import { pack } from "../chunks/pack.ts";
import type { Range } from "../edits.ts";
import { record } from "../recording/record.ts";
import { tape } from "../recording/tape.ts";
import type { Edition } from "./edition.ts";
import { type Job, matcherOf } from "./job.ts";
import { cutsIn, lastTokens, stepsTo, type Token, thingsBefore } from "./path.ts";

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
  /** Whether the pass was abandoned, at a limit or at a mistake in the grammar. */
  readonly isHalted: boolean;
}

/** `guess` is about where the furthest token ends. */
export function surveyed(
  job: Job,
  { text, shelf: source, plan: common }: Edition,
  guess: number,
  floor: number,
): Survey {
  for (let distance = job.grain / 8; ; distance *= 4) {
    const limit = guess - distance;
    const plan = { ...common, source, limit, surveys: true };
    const survey = record(text, job.options, plan, matcherOf(job), () =>
      conclude(text, limit, floor),
    );
    if (survey) return survey;
  }
}

/** Gives nothing if a jump has hidden any of the last tokens. */
function conclude(text: string, limit: number, floor: number): Survey | undefined {
  const { far, farthest, high } = tape;
  const path = stepsTo(farthest);
  const last = far < limit ? undefined : lastTokens(path, text);
  if (!last) return undefined;
  const bound = last.at(-1)?.start ?? 0;
  const cuts = cutsIn(path, bound);
  const tokens = [...last, ...thingsBefore(path, text, bound, cuts)];
  const read = far + (/^\s*/.exec(text.slice(far)) as RegExpExecArray)[0].length;
  const chunk = rootOf(read, pack(farthest, 0, 0));
  return { far, floor, tokens, cuts, chunk, high, isHalted: tape.reading.run.halt !== undefined };
}
