import { mediumOf } from "../graph/medium.ts";
import type { Node } from "../graph/node.ts";
import { explainLayer, interpreter, preparer } from "../interpreter/engine.ts";
import { createRun, lastWord, pass, restart } from "../interpreter/execute.ts";
import { EOF } from "../interpreter/kinds/eof.ts";
import type { Accompanied } from "../interpreter/memo.ts";
import { nodeOf } from "../parser/node-of.ts";
import type { TextParser } from "../parser/types.ts";
import { beginCourse, rootOf } from "../recovery/course.ts";
import { recoveringLayer } from "../recovery/layer.ts";
import { type Log, openRules } from "../run/log.ts";
import { checkMedium, type Prepare, type Run, stateOf } from "../run/run.ts";
import { completingLayer } from "./layer.ts";
import { rememberedSearch } from "./remembered.ts";
import { beginSearch, type Offer } from "./search.ts";

/** One way to go on at the cursor: replace the text from `start` to `end` with `text`. */
export interface Completion {
  /** Empty for a labelled place that has no literal, such as a number. */
  text: string;
  start: number;
  end: number;
  /** The label of the place that begins at `start`, if it has one. */
  label: string | undefined;
  /** The names of the enclosing rules, outermost first. */
  context: readonly string[];
}

const strict: Prepare = /* @__PURE__ */ ((): Prepare =>
  preparer(completingLayer(explainLayer(interpreter.base))))();
const lenient: Prepare = /* @__PURE__ */ ((): Prepare =>
  preparer(completingLayer(recoveringLayer(interpreter), strict)))();

/**
 * Lists the literals that could come next at `cursor`, or finish the word under it, sorted by text.
 *
 * Only the text before the cursor is parsed. A literal that is typed in full is not offered. A
 * labelled place with no literal is offered with no text, also while it is being typed. After an
 * error that the grammar does not recover from, the list is empty.
 *
 * @example
 * ```ts
 * const move = alt(oneOf(["next", "new"]), preceded("goto ", integer.label("page")));
 * complete(move, "ne").map(({ text, start }) => [text, start]); // => [["new", 0], ["next", 0]]
 * complete(move, "goto ").map(({ text, label }) => [text, label]); // => [["", "page"]]
 * ```
 */
export function complete(
  parser: TextParser,
  text: string,
  cursor: number = text.length,
): Completion[] {
  if (!Number.isInteger(cursor) || cursor < 0 || cursor > text.length)
    throw new RangeError(`cursor ${cursor} is not an offset in the text`);
  const node = nodeOf(parser);
  const typed = text.slice(0, cursor);
  const run = createRun(typed);
  checkMedium(run, mediumOf(node));
  const offers = offersIn(run, strict, node);
  const canRecover = (run.log as Log).recoverer !== undefined;
  return completionsOf(
    !offers.length && canRecover ? offersIn(createRun(typed), lenient, rootOf(node, EOF)) : offers,
    text,
    cursor,
  );
}

/** What `complete` makes of the offers for the `text` before `cursor`. */
export function completionsOf(all: readonly Offer[], text: string, cursor: number): Completion[] {
  // The hint for a word that is being typed gives way to any literal that would finish it.
  const isFinished = all.some(({ text, start }) => text && start < cursor);
  const offers = isFinished ? all.filter(({ text, start }) => text || start === cursor) : all;

  const completions = new Map<string, Completion>();
  for (const { text: offered, start, label, frame } of offers) {
    const key = offered ? `${start} ${offered}` : `${start}:${label}`;
    if (completions.has(key)) continue;
    const end = start < cursor ? wordEnd(text, cursor, offered || "_") : cursor;
    completions.set(key, { text: offered, start, end, label, context: openRules(frame) });
  }
  return [...completions.values()].sort(
    (a, b) => Number(a.text > b.text) - Number(a.text < b.text),
  );
}

/**
 * Where the word under the cursor ends, if `offered` is a word that would replace it. Punctuation
 * that is in `offered`, as in `--dry-run` or `"New York"`, counts as part of such a word.
 */
export function wordEnd(text: string, cursor: number, offered: string): number {
  if (!/[\p{L}\p{M}\p{N}_]["']?$/u.test(offered)) return cursor;
  let end = cursor;
  for (const char of text.slice(cursor)) {
    if (!/[\p{L}\p{M}\p{N}_]/u.test(char) && (/\s/.test(char) || !offered.includes(char))) break;
    end += char.length;
  }
  return end;
}

/** Runs the pass that collects what could stand at the end of the text. `prepare` closes a `completingLayer`. */
export function offersIn(
  run: Run,
  prepare: Prepare,
  node: Node,
  companion: Accompanied["companion"] = rememberedSearch,
): Offer[] {
  restart(run);
  beginCourse(run);
  const { offers } = beginSearch(run);
  stateOf<Accompanied>(run).companion = companion;
  pass(run, prepare, node, false);
  // A mistake in the grammar is thrown here as it is by a parse.
  if (run.halt?.mistake) lastWord(run);
  return offers;
}
