// What could come next at a cursor, in a text whose earlier errors are taken as fixed.
import type { Job } from "../mending/job.ts";
import { fixesOf, type Mended, mend, mendAfter, undoing } from "../mending/mend.ts";
import { type Due, type Found, findNext } from "./pass.ts";

/** How far back a word, and the line that it is on, are looked for. */
const WORD_REACH = 256;
/** About as far as the tokens reach that a fix is judged by. */
const CLOSE = 64;
/** How far back a line is looked for at which to begin afresh. */
const FRESH_REACH = 16_384;

/** The end of a text, from `start` on, in place of the one that it had. */
interface Tail {
  readonly start: number;
  readonly text: string;
}

/** With `added` typed at the cursor. Offsets are those of the original. */
export function nextAt(job: Job, mended: Mended, cursor: number, added: string): Found {
  // A name that was read just before an error, as in `a++b`, is not the one that is being typed.
  const isLastWord = ({ start }: Due): boolean =>
    start >= cursor || /^.?[\p{L}\p{M}\p{N}_]*$/u.test(mended.text.slice(start, cursor));
  let last: Found = { offers: [], dues: [] };
  for (last of attemptsAt(job, mended, cursor, added))
    if (last.offers.length || last.dues.some(isLastWord)) break;
  return last;
}

/** What is being typed is mostly an error too, and must not be mended. So each attempt takes more on trust than the last. */
function* attemptsAt(job: Job, mended: Mended, cursor: number, added: string): Generator<Found> {
  const { text, mistakes } = mended;
  const near = text.slice(Math.max(cursor - WORD_REACH, 0), cursor);
  const tailOf = (pattern: RegExp): Tail => {
    const [own] = pattern.exec(near) as RegExpExecArray;
    return { start: cursor - own.length, text: own + added };
  };
  const [word, line] = [tailOf(/[\p{L}\p{M}\p{N}_]*$/u), tailOf(/[^\r\n]*$/)];

  let above: Mended | undefined;
  /** With the fixes that the earlier lines get by themselves; and if they are to be `closed`, with that of their end. */
  const afterEarlierLines = (closed: boolean): Found => {
    above ??= mendAfter(job, mended, [{ start: line.start, end: text.length, text: "" }]);
    return afterFixes(job, above, countBefore(above, line.start + +closed), line);
  };

  // The fix for an error just before this line was chosen to suit it, half typed as it is.
  if (
    mistakes.some(
      ({ error, fix }) => error.start < line.start && fix && fix.end > line.start - CLOSE,
    )
  )
    yield afterEarlierLines(false);
  const most = countBefore(mended, cursor);
  const onEarlierLines = mistakes.filter(({ passed }) => passed < line.start).length;
  for (let count = Math.min(Math.max(onEarlierLines, most - 2), most); count < most; count++)
    yield afterFixes(job, mended, count, word);
  const found = afterFixes(job, mended, most, word);
  // A line that cannot follow the last may go on with that, as its fix has it, or begin something new.
  const isUnjoined =
    mistakes.some(({ error }) => error.start === word.start && word.start < cursor) &&
    line.text.trimStart() === word.text;
  yield isUnjoined && !found.offers.some(({ start }) => start < cursor)
    ? { ...found, offers: afterEarlierLines(true).offers }
    : found;

  const start = freshStart(mended, cursor);
  if (start !== undefined)
    yield moved(nextAt(job, mend(job, text.slice(start, cursor)), cursor - start, added), start, 0);
}

function countBefore({ mistakes }: Mended, offset: number): number {
  const index = mistakes.findIndex(({ error }) => error.start >= offset);
  return index < 0 ? mistakes.length : index;
}

/** With the fixes of the first `count` errors, as far as they leave the `tail` alone. */
function afterFixes(job: Job, mended: Mended, count: number, tail: Tail): Found {
  const { text, mistakes } = mended;
  const wanted = mistakes.slice(0, count).flatMap(({ fix }) => fix ?? []);
  const whole = wanted.filter(({ end }) => end <= tail.start).length;
  const { all: fixes, growth } = fixesOf(mistakes.slice(0, whole));
  const start = Math.min(wanted[whole]?.start ?? tail.start, tail.start);
  const edit = { start: start + growth, end: text.length + growth, text: tail.text };
  const { slack } = job.grammar;
  const shelf = mended.shelf.edited(undoing(mended, whole), slack).edited([edit], slack);
  const typed = text.edited(fixes).edited([edit]).joined();
  const floor = start < tail.start ? edit.start : (fixes.at(-1)?.to ?? 0);
  return moved(findNext(job, typed, shelf), tail.start - edit.start, floor);
}

/** Past an error that has no fix, the last line that is not indented is taken to begin a text. */
function freshStart({ text, fixed, chunk, isWhole }: Mended, cursor: number): number | undefined {
  const from = Math.max(text.length - (fixed.length - chunk.length) - 1, cursor - FRESH_REACH, 0);
  if (isWhole || from >= cursor) return undefined;
  const before = /^.*[\r\n](?=\S|$)/s.exec(text.slice(from, cursor));
  return before ? from + before[0].length : undefined;
}

/** What begins before `floor` has a fix in it, and so no place in the original. */
function moved({ offers, dues }: Found, distance: number, floor: number): Found {
  const move = <T extends { start: number }>(one: T): T[] =>
    one.start < floor ? [] : [{ ...one, start: one.start + distance }];
  return { offers: offers.flatMap(move), dues: dues.flatMap(move) };
}
