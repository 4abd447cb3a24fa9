import type { Node } from "../graph/node.ts";
import { preparePlain } from "../interpreter/engine.ts";
import { createRun, pass } from "../interpreter/execute.ts";
import type { Frame } from "../run/log.ts";
import { type Run, type Slots, stateOf } from "../run/run.ts";

/** The state of one completion. The run's input stops at the cursor, so `run.end` is the cursor. */
export interface Search {
  readonly offers: Offer[];
  /** What the current path has matched that more text could undo, latest first. */
  witness: Witness | undefined;
  /** The earlier branches that matched, while the later ones are being explored anyway. */
  rival: Rival | undefined;
  /** How many more choices may be explored past their match; the bound keeps nested ones linear. */
  explorations: number;
  /** What has been met inside the innermost open label. */
  place: Place | undefined;
  /** What `isReachable` has been asked inside the innermost rule that is being remembered. */
  asked: Map<string, Question> | undefined;
  /** The text, as a probe of a regex takes it. */
  padded: string | undefined;
}

export type Question = readonly [start: number, text: string];

export interface Place {
  /** Where the first leaf began that would read on past the cursor; `Infinity` if none would. */
  typing: number;
  /** Whether a literal is typed in full, up to the cursor. */
  isSpelt: boolean;
}

export interface Offer {
  readonly text: string;
  readonly start: number;
  label: string | undefined;
  readonly frame: Frame | undefined;
}

/** A match that saw the end of the text: a word that could grow, or a look ahead. */
export interface Witness {
  readonly node: Node;
  readonly start: number;
  readonly end: number;
  readonly slots: Slots;
  readonly previous: Witness | undefined;
}

export interface Rival {
  readonly end: number;
  /** Its witnesses are those from `witness` back to, but not including, `since`. */
  readonly witness: Witness | undefined;
  readonly since: Witness | undefined;
  readonly outer: Rival | undefined;
}

interface Completing {
  completion?: Search;
}

const MOST_EXPLORATIONS = 1000;
/** How much text before a witness is kept for a regex that looks behind. */
const LOOKBEHIND = 64;

export function beginSearch(run: Run): Search {
  const search: Search = {
    offers: [],
    witness: undefined,
    rival: undefined,
    explorations: MOST_EXPLORATIONS,
    place: undefined,
    asked: undefined,
    padded: undefined,
  };
  stateOf<Completing>(run).completion = search;
  return search;
}

export function searchOf(run: Run): Search {
  return stateOf<Completing>(run).completion as Search;
}

/**
 * Whether a parse would get to `start` on the current path if `text` stood there. After `let`, say,
 * `x` cannot come at once, as it would make the keyword part of a longer word.
 */
export function isReachable(run: Run, start: number, text: string): boolean {
  const { witness, asked } = searchOf(run);
  asked?.set(`${start} ${text}`, [start, text]);
  return holds(run, witness, undefined, start, text) && isUnrivalled(run, start, text);
}

/** Whether `text` at `start` would overlap or undo each earlier branch that matched. */
function isUnrivalled(run: Run, start: number, text: string): boolean {
  for (let { rival } = searchOf(run); rival; rival = rival.outer)
    if (start >= rival.end && holds(run, rival.witness, rival.since, start, text)) return false;
  return true;
}

/** Whether some witnesses would all match as they did, with `text` in place from `at` on. */
function holds(
  run: Run,
  latest: Witness | undefined,
  since: Witness | undefined,
  at: number,
  text: string,
): boolean {
  for (let witness = latest; witness && witness !== since; witness = witness.previous) {
    const from = Math.max(Math.min(witness.start, at) - LOOKBEHIND, 0);
    const trial = createRun(run.text.slice(from, at) + text);
    trial.start = witness.start - from;
    trial.slots = witness.slots;
    if (pass(trial, preparePlain, witness.node, false) !== witness.end - from) return false;
  }
  return true;
}

/** Notes that a literal is typed in full. The place that it is in then needs no hint. */
export function noteSpelt(run: Run): void {
  const { place } = searchOf(run);
  if (place) place.isSpelt = true;
}
