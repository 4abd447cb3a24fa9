// Reads a text; and for as long as that fails, finds a fix, makes it, and reads again. A fix is a real edit, so
// the grammar keeps its meaning; and each pass jumps over the chunks that the earlier ones packed.
import type { Diagnostic, Position } from "@pairsec/core";
import type { Chunk } from "../chunks/chunk.ts";
import { Shelf } from "../chunks/shelf.ts";
import { type Edit, moved } from "../edits.ts";
import { Fixes } from "../fixes.ts";
import { Lines } from "../lines.ts";
import { MOST_HALVINGS } from "../search/scene.ts";
import { type Finding, MOST_DOUBTS } from "../search/search.ts";
import { Text } from "../text.ts";
import { attempt } from "./attempt.ts";
import type { Job } from "./job.ts";

/**
 * An error, with the edits that `repair` assumed to mend it. They are empty if it found none.
 *
 * @example
 * ```ts
 * const [error]: Repaired[] = repair(seq("a", "b"), "a").errors;
 * error.fix; // => [{ start: 1, end: 1, text: "b" }]
 * ```
 */
export type Repaired = Diagnostic & { fix: readonly Edit[] };

/** One error. All its offsets are those of the original. */
interface Mistake {
  readonly error: Diagnostic;
  readonly fix: Edit | undefined;
  /** The fix has worked if a token is read that ends after this. */
  readonly passed: number;
  /** Nothing after this bears on it, nor on any before it. */
  readonly seen: number;
  /** How many fixes were found for it that did not work. */
  readonly doubts: number;
  readonly finding: Finding | undefined;
}

/** A text that has been read up to some error. */
interface Progress {
  readonly text: Text;
  readonly lines: Lines;
  readonly mistakes: readonly Mistake[];
  /** The text with their fixes, and the chunks that hold for that. */
  readonly fixed: Text;
  readonly shelf: Shelf;
}

export interface Mended extends Progress {
  /** Whether the grammar reads all the fixed text. If not, `chunk` has as much as it does read. */
  readonly isWhole: boolean;
  readonly chunk: Chunk;
}

export function mend(job: Job, source: string): Mended {
  const text = new Text([source]);
  return goOn(
    job,
    { text, lines: Lines.of(source), mistakes: [], fixed: text, shelf: new Shelf() },
    [],
  );
}

/** What `mend` gives for the text after `edits`, which are in order. */
export function mendAfter(job: Job, old: Mended, edits: readonly Edit[]): Mended {
  if (!edits.length) return old;
  const mistakes = old.mistakes.filter(({ fix, seen }) => fix && seen < edits[0].start);
  const { all: fixes, growth } = fixesOf(mistakes);
  const { slack } = job.grammar;
  const shelf = old.shelf.edited(undoing(old, mistakes.length), slack).edited(
    edits.map((edit) => moved(edit, growth)),
    slack,
  );
  const text = old.text.edited(edits);
  const fixed = text.edited(fixes);
  const findings = old.mistakes.slice(mistakes.length).flatMap(({ finding }) => finding ?? []);
  return goOn(job, { text, lines: old.lines.edited(edits), mistakes, fixed, shelf }, findings);
}

/** Copies of them, which are the caller's to change. */
export function errorsOf({ mistakes }: Mended): Repaired[] {
  return mistakes.map(({ error, fix }) => ({ ...error, fix: fix ? [{ ...fix }] : [] }));
}

/** The edits that lead from the original to what its tree was read from: the last deletes all that was not read. */
export function allFixesOf({ text, mistakes, fixed, chunk }: Mended): Edit[] {
  const rest = { start: text.length - (fixed.length - chunk.length), end: text.length, text: "" };
  return [...fixesOf(mistakes).all, ...(rest.end > rest.start ? [rest] : [])];
}

/** An error is close to the last if it is no further than this from where that was mended. */
const CLOSE = 256;

function streakOf(mistakes: readonly Mistake[]): number {
  const last = mistakes.slice(-MOST_HALVINGS - 1).reverse();
  const apart = last.findIndex(
    ({ error }, index) => !(error.start - last[index + 1]?.passed < CLOSE),
  );
  return Math.max(apart, 0);
}

export function fixesOf(mistakes: readonly Mistake[]): Fixes {
  return new Fixes(mistakes.flatMap(({ fix }) => fix ?? []));
}

/** The edits of the fixed text that take back all fixes but the first `count`. */
export function undoing(
  { text, mistakes }: Pick<Progress, "text" | "mistakes">,
  count: number,
): Edit[] {
  const undone = fixesOf(mistakes).all.slice(count);
  return undone.map(({ start, end, from, to }) => ({
    start: from,
    end: to,
    text: text.slice(start, end),
  }));
}

/** `findings` are those of an earlier text, which may spare a search. */
function goOn(job: Job, progress: Progress, findings: readonly Finding[]): Mended {
  const { grammar, options } = job;
  const { text, lines } = progress;
  const mistakes = [...progress.mistakes];
  let { fixed, shelf } = progress;
  /** The error whose fix did not work, and which is to be met again. */
  let doubted: Pick<Mistake, "doubts" | "seen"> | undefined;
  const change = (edits: readonly Edit[]): void => {
    fixed = fixed.edited(edits);
    shelf = shelf.edited(edits, grammar.slack);
  };

  for (;;) {
    const fixes = fixesOf(mistakes);
    const { growth } = fixes;
    const last = mistakes.at(-1);
    const [passed, doubts] = [last ? last.passed + growth : -1, doubted?.doubts ?? 0];
    const history = {
      floor: fixes.all.at(-1)?.to ?? 0,
      passed,
      hasRoom: mistakes.length < options.maxErrors,
      doubts,
      streak: streakOf(mistakes),
      findings,
    };
    const outcome = attempt(job, fixed, shelf, history);
    if ("chunk" in outcome) {
      const { chunk } = outcome;
      return {
        text,
        lines,
        mistakes,
        fixed,
        shelf: new Shelf([{ start: 0, chunk }]),
        isWhole: true,
        chunk,
      };
    }
    shelf = outcome.shelf;
    const { far, error, fix, finding } = outcome.failure;
    const seen = Math.max(outcome.failure.seen - growth, last?.seen ?? 0, doubted?.seen ?? 0);
    doubted = last && far <= passed ? { doubts: last.doubts + 1, seen } : undefined;
    const own = error && traced(error, fixes, (offset) => lines.locate(text, offset));
    const uncured = own ? mistakes.findIndex((mistake) => comesBack(mistake, own)) : -1;
    if (uncured >= 0) {
      change(undoing({ text, mistakes }, uncured));
      mistakes.length = uncured;
      doubted = { doubts: MOST_DOUBTS, seen };
      continue;
    }
    if (own) {
      mistakes.push({
        error: own,
        fix: fix && moved(fix, -growth),
        passed: Math.max(far, fix?.end ?? 0) - growth,
        seen,
        doubts,
        finding,
      });
    }
    if (fix) change([fix]);
    else if (doubted) {
      change(undoing({ text, mistakes }, mistakes.length - 1));
      mistakes.pop();
    } else
      return {
        text,
        lines,
        mistakes,
        fixed,
        shelf,
        isWhole: false,
        chunk: outcome.failure.chunk(),
      };
  }
}

/** Whether `error` is the rejection of `mistake` again. Its fix then mended some later error, and not that. */
function comesBack({ error: first, fix }: Mistake, error: Diagnostic): boolean {
  const { start, end, message } = error;
  const isSame = first.start === start && first.end === end && first.message === message;
  return isSame && !error.expected.length && start < end && end <= (fix?.start ?? 0);
}

/** An error in a fixed text, with the offsets of the original. */
function traced(error: Diagnostic, fixes: Fixes, locate: (offset: number) => Position): Diagnostic {
  const own = fixes.traced({ ...error });
  if (error.related) own.related = error.related.map((place) => fixes.traced({ ...place }));
  return Object.assign(own, locate(own.start));
}
