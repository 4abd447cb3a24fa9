import { matchChar } from "../graph/char-class.ts";
import type { LiteralNode, Node, RecoverNode } from "../graph/node.ts";
import { preparePlain, preparer } from "../interpreter/engine.ts";
import { createRun, pass } from "../interpreter/execute.ts";
import { silently } from "../interpreter/usual.ts";
import { unitsAt } from "../run/offsets.ts";
import { outsideOf } from "../run/outside.ts";
import { type Engine, FAIL, type Prepare, type Run, type Step, stateOf } from "../run/run.ts";

interface Skipping {
  /** Where the search stands, once that is past the start of the parser. */
  skippedTo?: number;
}

const searchers = /* @__PURE__ */ new WeakMap<Engine, Prepare>();

/** A search tries every position, as no parse does. It must not find a keyword at the end of a word. */
function searcherOn(engine: Engine): Prepare {
  const searcher =
    searchers.get(engine) ??
    preparer((node: Node, keep: boolean, prepare: Prepare): Step => {
      switch (node.kind) {
        case "compiled":
          return prepare(node.inner, keep);
        case "literal":
          return atWordStart(node, engine.base(node, keep, prepare));
        case "chars":
        case "regex":
        case "eof":
        case "succeed":
        case "primitive":
        case "token":
        case "field":
        case "seq":
        case "dependent":
        case "alt":
        case "cut":
        case "repeat":
        case "operators":
        case "look":
        case "capture":
        case "map":
        case "label":
        case "tap":
        case "spelling":
        case "rule":
        case "recover":
        case "reparse":
        case "window":
        case "counted":
        case "held":
        case "seed":
        case "gap":
        case "until":
        case "anyOrder":
        case "slot":
        case "growth":
        case "brackets":
        case "lexical":
        case "layout":
        case "pointer":
        case "tagged":
          return engine.base(node, keep, prepare);
      }
    });
  searchers.set(engine, searcher);
  return searcher;
}

function atWordStart({ text, notBefore: word }: LiteralNode, step: Step): Step {
  if (!word || !text || !matchChar(word, text, 0)) return step;
  return (run: Run, pos: number): number => {
    const before = pos - unitsAt(run, pos - 2);
    const isInWord =
      pos === stateOf<Skipping>(run).skippedTo && matchChar(word, run.text, before) > 0;
    return isInWord ? FAIL : step(run, pos);
  };
}

/** Makes the test of whether a character is a quote, around strings that `skip` matches. */
function quotesOf(skip: Node): (char: string | undefined) => boolean {
  const answers = new Map<string, boolean>();
  return (char: string | undefined): boolean => {
    if (char !== '"' && char !== "'" && char !== "`") return false;
    if (!answers.has(char))
      answers.set(char, pass(createRun(char + char), preparePlain, skip, false) === 2);
    return answers.get(char) as boolean;
  };
}

/** The end of the string that a quote opens at `start`, whatever it holds; or `FAIL`, if its line ends first. */
function quotationEnd(run: Run, start: number): number {
  const { text } = run;
  for (let pos = start + 1; pos < run.end; pos += text[pos] === "\\" ? 2 : 1) {
    if (text[pos] === text[start]) return pos + 1;
    if (text[pos] === "\n" || text[pos] === "\r") return FAIL;
  }
  outsideOf(run)?.noteEnd();
  return FAIL;
}

/** Where a search ended, and whether that is at a `through`, which is yet to be consumed. */
export interface Stop {
  readonly pos: number;
  readonly isThrough?: boolean;
}

/** A bracket that is open. */
interface Opened {
  readonly close: Step;
  /** Whether it opens as it closes. Inside a quote, only its closer counts. */
  readonly isQuote: boolean;
}

/**
 * Makes the function that finds where to go on after a failure: the first `until` from `failure`
 * on that is outside all that was opened or skipped since `start`, or else the end. It may be a
 * `through` there, or as the closer of all that was opened.
 */
export function skipper(
  node: RecoverNode,
  engine: Engine,
): (run: Run, start: number, failure: number) => Stop {
  const stepFor = (part: Node): Step => silently(searcherOn(engine)(part, false));
  const until = stepFor(node.until);
  const whole = node.skip && stepFor(node.skip);
  const quotes = node.skip && quotesOf(node.skip);
  const brackets = node.nested.map((pair) => pair.map(stepFor));

  /** Passes one bracket, one thing to `skip` or one unit, keeping the open brackets in `opened`. */
  const advance = (run: Run, pos: number, opened: Opened[], failure: number): number => {
    const innermost = opened.at(-1);
    const skipped = whole && !innermost?.isQuote ? whole(run, pos) : pos;
    if (skipped > pos) return skipped;
    // The closing quote of a string that holds the fault must not be taken to open the next.
    const broken =
      skipped < 0 && pos <= failure && quotes?.(run.text[pos]) ? quotationEnd(run, pos) : FAIL;
    if (broken > failure) return broken;
    const closed = innermost ? innermost.close(run, pos) : pos;
    if (closed > pos) {
      opened.pop();
      return closed;
    }
    for (const [open, close] of innermost?.isQuote ? [] : brackets) {
      const end = open(run, pos);
      if (end <= pos) continue;
      opened.push({ close, isQuote: close(run, pos) === end });
      return end;
    }
    return pos + unitsAt(run, pos);
  };

  const through = node.through && stepFor(node.through);
  const endsAt = (run: Run, pos: number, opened: readonly Opened[]): boolean =>
    through !== undefined &&
    opened.length < 2 &&
    through(run, pos) > pos &&
    (!opened.length || opened[0].close(run, pos) > pos);

  return (run: Run, start: number, failure: number): Stop => {
    const search = stateOf<Skipping>(run);
    const opened: Opened[] = [];
    const from = node.rescan ? start + unitsAt(run, start) : failure;
    let pos = !node.rescan && (whole || brackets.length) ? start : from;
    for (; pos < run.end; pos = advance(run, pos, opened, failure)) {
      search.skippedTo = pos > start ? pos : -1;
      if (pos < from) continue;
      if (!opened.length && until(run, pos) >= 0) return { pos };
      if (endsAt(run, pos, opened)) return { pos, isThrough: true };
    }
    outsideOf(run)?.noteEnd();
    return { pos: run.end };
  };
}
