// The parts of a sequence that can mostly be matched without a call.
import { firstOf } from "../../analysis/first.ts";
import { type CharClass, IN, OUT, tabulate } from "../../graph/char-class.ts";
import { hasFallback } from "../../graph/children.ts";
import type { LiteralNode, Node, RepeatNode } from "../../graph/node.ts";
import { passGap } from "../../run/gaps.ts";
import { FAIL, type Run } from "../../run/run.ts";
import { END, hasUnit } from "../../sets/units.ts";
import { bare } from "./patterns.ts";

/** What is left to the part's own step. */
export const UNSURE = -3;

const OTHER = 0;
const TEXT = 1;
const RUN = 2;
const CONSTANT = 3;
const OPTION = 4;
/** A text of one unit, whose value is dropped. */
const MARK = 5;

/** All have one shape, so that the engine need not tell them apart. */
export interface Shortcut {
  readonly way: number;
  /** The unit of a `MARK`. */
  readonly code: number;
  /** The units of a `TEXT`, and for each the unit that may stand in its place. */
  readonly units: Uint8Array;
  /** The ASCII table of a `RUN`; or of what may not follow a `TEXT`; or of what an `OPTION` may begin with. */
  readonly table: Uint8Array | undefined;
  /** What it yields, if that is not the text. An `OPTION` does so where it is absent. */
  readonly value: unknown;
  readonly isFresh: boolean;
  /** How many rules an absent `OPTION` would have entered. */
  readonly rules: number;
  /** Whether it is a gap, which the run must be told of. */
  readonly isGap: boolean;
}

const NO_UNITS: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

function shortcut(details: Partial<Shortcut>): Shortcut {
  const {
    way = OTHER,
    code = -1,
    units = NO_UNITS,
    table,
    value,
    isFresh = false,
    rules = 0,
    isGap = false,
  } = details;
  return { way, code, units, table, value, isFresh, rules, isGap };
}

const NONE: Shortcut = /* @__PURE__ */ shortcut({});

/** Whether it saves enough to be worth a loop that asks about each part. */
export function isShort({ way }: Shortcut): boolean {
  return way !== OTHER && way !== CONSTANT;
}

export function shortcutFor(node: Node, keep: boolean): Shortcut {
  switch (node.kind) {
    case "literal":
      if (keep || node.text.length !== 1 || node.pattern || node.notBefore)
        return textShortcut(node);
      return shortcut({ way: MARK, code: node.text.charCodeAt(0) });
    case "chars":
      return node.min === 0 && node.max === Infinity
        ? shortcut({ way: RUN, table: tabulate(node.chars) })
        : NONE;
    case "regex":
      return node.loop?.min === 0 ? shortcut({ way: RUN, table: tabulate(node.loop.chars) }) : NONE;
    case "succeed":
      return shortcut({ way: CONSTANT, value: node.value, isFresh: Boolean(node.isFresh) });
    case "gap": {
      const inner = shortcutFor(bare(node.inner), keep);
      return inner.way === MARK ? NONE : shortcut({ ...inner, isGap: true });
    }
    case "look":
      return node.negated ? optionShortcut(node.inner, NONE) : NONE;
    case "repeat":
      return node.min ? NONE : loopShortcut(node, keep);
    case "alt":
      return node.branches.length === 2 && hasFallback(node)
        ? optionShortcut(node.branches[0], shortcutFor(node.branches[1], keep))
        : NONE;
    default:
      return NONE;
  }
}

function textShortcut({ text, pattern, notBefore }: LiteralNode): Shortcut {
  if (/[^\0-\x7f]/.test(text)) return NONE;
  const others = (char: string): string[] =>
    pattern ? [char.toLowerCase(), char.toUpperCase()] : [char, char];
  const units = Uint8Array.from([...text].flatMap(others), (char) => char.charCodeAt(0));
  return shortcut({ way: TEXT, units, table: notBefore && tabulate(notBefore), value: text });
}

/**
 * The law: a loop whose first branch is a run of one class, as a language's skipper is, passes all such a
 * run. It then ends, unless another branch can begin.
 */
function loopShortcut({ inner, max, separator }: RepeatNode, keep: boolean): Shortcut {
  const option = optionShortcut(inner, shortcut({ isFresh: true }));
  const item = bare(inner);
  const chars = runOf(item.kind === "alt" ? bare(item.branches[0]) : item);
  const starts = option.table;
  if (keep || separator || max < Infinity || !chars || starts?.[128] !== OUT || option.rules)
    return option;
  const members = tabulate(chars);
  const table = starts.map((answer, unit) =>
    members[unit] === IN ? IN : answer === OUT ? OUT : 0,
  );
  return shortcut({ way: RUN, table });
}

/** The class of a node that matches one or more of it. */
function runOf(node: Node): CharClass | undefined {
  if (node.kind === "regex") return node.loop?.min === 1 ? node.loop.chars : undefined;
  return node.kind === "chars" && node.min === 1 && node.max === Infinity ? node.chars : undefined;
}

/** The law: where `inner` cannot begin, it fails, and what is made of it is empty. */
function optionShortcut(inner: Node, absent: Shortcut): Shortcut {
  const { units, empty, reads, rules = 0 } = firstOf(inner);
  if (empty || reads !== "text") return NONE;
  const table = new Uint8Array(129).map((_, unit) =>
    hasUnit(units, unit < 128 ? unit : END) ? IN : OUT,
  );
  return shortcut({ ...absent, way: OPTION, table, rules });
}

/** Matches as the part's step would, or else is `UNSURE`. The commonest ways are here, and are inlined. */
export function matchShort(
  { shortcut: own, keep }: { shortcut: Shortcut; keep: boolean },
  run: Run,
  pos: number,
): number {
  const { way } = own;
  if (way === OTHER) return UNSURE;
  if (way === MARK) return pos < run.end && run.text.charCodeAt(pos) === own.code ? pos + 1 : FAIL;
  let end = pos;
  if (way === RUN) {
    const { text, end: limit } = run;
    for (; end < limit; end++) {
      const answer = answerAt(own.table as Uint8Array, text, end);
      if (answer === IN) continue;
      if (answer !== OUT) return UNSURE;
      break;
    }
    if (keep) run.value = text.slice(pos, end);
  } else {
    end =
      way === TEXT ? matchText(own, run, pos) : way === OPTION ? matchAbsent(own, run, pos) : pos;
    if (end < 0) return end;
    if (keep) run.value = own.isFresh ? [] : own.value;
  }
  if (own.isGap && end > pos && run.gap) passGap(run, run.gap, pos, end);
  return end;
}

function matchText({ units, table }: Shortcut, { text, end: limit }: Run, pos: number): number {
  let end = pos;
  for (let at = 0; at < units.length; at += 2) {
    if (end >= limit) return FAIL;
    const unit = text.charCodeAt(end++);
    // Some letters outside ASCII fold into it.
    if (unit !== units[at] && unit !== units[at + 1]) return unit < 128 ? FAIL : UNSURE;
  }
  return table && end < limit && answerAt(table, text, end) !== OUT ? UNSURE : end;
}

function matchAbsent({ table, rules }: Shortcut, run: Run, pos: number): number {
  const starts = table as Uint8Array;
  const answer = pos < run.end ? answerAt(starts, run.text, pos) : starts[128];
  return answer === OUT && run.depth + rules <= run.mark ? pos : UNSURE;
}

function answerAt(table: Uint8Array, text: string, pos: number): number {
  const unit = text.charCodeAt(pos);
  return unit < 128 ? table[unit] : 0;
}
