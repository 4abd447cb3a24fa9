// One attempt to read a text; and if that fails, the error and its fix. It is made on an abridged edition if it can be.
import type { Diagnostic } from "@pairsec/core";
import type { Chunk } from "../chunks/chunk.ts";
import type { Shelf } from "../chunks/shelf.ts";
import { type Edit, moved, type Range } from "../edits.ts";
import { CROSSED } from "../recording/reading.ts";
import { type Finding, findFix, type Past } from "../search/search.ts";
import type { Text } from "../text.ts";
import { abridged, type Edition, unabridged } from "./edition.ts";
import { explained } from "./explain.ts";
import type { Job } from "./job.ts";
import { read } from "./read.ts";
import { surveyed } from "./survey.ts";

/** What the earlier errors of a text ask of an attempt. */
export interface History extends Past {
  /** The end of the last fix; and a place that a token must end after, if that fix has worked. */
  readonly floor: number;
  readonly passed: number;
  /** Whether another error may be reported. */
  readonly hasRoom: boolean;
}

export interface Failure {
  /** The end of the furthest token, and how far the attempt looked. */
  readonly far: number;
  readonly seen: number;
  /** The text as far as it was read. */
  chunk(): Chunk;
  /** These are absent if the last fix has not worked, or there is no room. */
  readonly error?: Diagnostic;
  readonly fix?: Edit | undefined;
  readonly finding?: Finding | undefined;
}

/** The chunk of the whole text, or else a failure and the chunks that were made on the way to it. */
export type Attempt =
  { readonly chunk: Chunk } | { readonly failure: Failure; readonly shelf: Shelf };

/** A message shows what stands at an error, and compares the words there with those that were expected. */
const SHOWN = 128;
/** How much an edition keeps before a failure, and after it, where trials read. */
const BEFORE = 512;
const AFTER = 3072;

/** The chunks that a failure makes of an abridged edition are lost. With more bytes than this, they are worth a join. */
const MOST_LOST = 2048;

export function attempt(job: Job, text: Text, shelf: Shelf, history: History): Attempt {
  const { slack } = job.grammar;
  try {
    const brief = attemptAbridged(job, text, shelf, history);
    // A continuation may have brought a leaf that looks further than the seams allowed for.
    if (brief && job.grammar.slack === slack) return brief;
  } catch (error) {
    if (error !== CROSSED) throw error;
  }
  const edition = unabridged(text, shelf);
  const { chunk, far, shelf: more } = read(job, edition);
  return chunk
    ? { chunk }
    : { failure: failureOf(job, { ...edition, shelf: more }, far, history), shelf: more };
}

function attemptAbridged(
  job: Job,
  text: Text,
  shelf: Shelf,
  history: History,
): Attempt | undefined {
  const first = abridged(job, text, shelf);
  if (!first) return undefined;
  const { chunk, far, packed } = read(job, first);
  if (chunk) return { chunk: first.restored(chunk) };
  if (packed > MOST_LOST) return undefined;
  const guess = first.offsetOf(far);
  const near = { start: guess - Math.min(BEFORE, 16 * job.grain), end: guess + AFTER };
  const second = abridged(job, text, shelf, near);
  return second && { failure: failureOf(job, second, second.positionOf(guess), history), shelf };
}

function failureOf(job: Job, edition: Edition, guess: number, history: History): Failure {
  const { text, offsetOf } = edition;
  const survey = surveyed(job, edition, guess, edition.positionOf(history.floor));
  const seams = edition.plan.seams?.places ?? [];
  const outcome = (...ends: number[]): Failure => {
    const seen = Math.max(survey.high, survey.chunk.length, ...ends) + job.grammar.slack;
    if (seams.some((seam) => seam > survey.far && seam <= seen)) throw CROSSED;
    return {
      far: offsetOf(survey.far),
      seen: offsetOf(seen),
      chunk: () => edition.restored(survey.chunk),
    };
  };
  if (!history.hasRoom || offsetOf(survey.far) <= history.passed) return outcome();

  const fault = explained(job, edition, survey);
  const finding = findFix(job, text, seams, survey, fault, history);
  const placed = <T extends Range>(range: T): T => ({
    ...range,
    start: offsetOf(range.start),
    end: offsetOf(range.end),
  });
  const error = placed(fault.error);
  if (error.related) error.related = error.related.map(placed);
  const fix = finding?.edit && placed(moved(finding.edit, survey.far));
  return {
    ...outcome(Math.max(fault.at, fault.error.end) + SHOWN, survey.far + (finding?.reach ?? 0)),
    error,
    fix,
    finding,
  };
}
