import type { Input, Medium, Token } from "../graph/input.ts";
import type { Node, SlotKey, SlotValue } from "../graph/node.ts";
import type { Result } from "../graph/result.ts";
import type { Log } from "./log.ts";

/**
 * A prepared node. It returns the position after its match, with the value in `run.value`, or
 * else a failure, which is negative. A position counts code units, bytes or tokens. A loop tells its item
 * which `round` this is.
 */
export type Step = (run: Run, pos: number, round?: number) => number;

/** No match: an enclosing choice or loop may try something else. */
export const FAIL = -1;
/** No match under a `cut`: only an enclosing `peek`, `not` or `recover` goes on. */
export const FATAL = -2;
/**
 * No match inside `brackets` is `OPENED - end`, where `end` is the end of their opener. No loop stops
 * at such a failure, and a choice takes a later branch only if that reads as far.
 */
export const OPENED = -8;

/** Whether a branch that returned `end` ends a choice, in which the worst so far was `failure`. */
export function decides(end: number, failure: number): boolean {
  return end < 0 ? end === FATAL : end + failure >= OPENED;
}

/** Gives a node's step, made once. Unless `keep` is set, the step may leave any `run.value`. */
export type Prepare = (node: Node, keep: boolean) => Step;

/** Makes the step for one node, given the way to prepare its children. */
export type Layer = (node: Node, keep: boolean, prepare: Prepare) => Step;

/** The interpreter, on one base layer. */
export interface Engine {
  readonly base: Layer;
  /** For the first pass, which tracks nothing. */
  readonly plain: Prepare;
  /** For the pass after a failure, which tracks what was expected. */
  readonly explain: Prepare;
}

export type Failure = Result<unknown> & { ok: false };

/** The interpreter's state in one parse. Steps hold none, so they can be re-entered. */
export interface Run {
  readonly engine: Engine;
  readonly input: Input;
  /** The input if it is text, up to the end of the current window; else empty. */
  text: string;
  readonly bytes: Uint8Array | undefined;
  readonly tokens: readonly Token[] | undefined;
  readonly maxDepth: number;
  readonly maxErrors: number;
  start: number;
  /** The end of the input, or of the current window on it. */
  end: number;
  value: unknown;
  /** How many rules are open. */
  depth: number;
  /** A depth that the match which is being remembered has not passed; or else `maxDepth`. */
  mark: number;
  /** How many more rules may be entered before the guard against backtracking looks at the run. */
  fuel: number;
  guard: Guard | undefined;
  /** How many dependent continuations are open. */
  dependents: number;
  /** How many loop rounds have consumed nothing. */
  emptyRounds: number;
  /** The last gap that was passed, inside a node or a language. Whatever backtracks puts it back. */
  gap: Gap | undefined;
  /** What the slots hold, where that is not their initial value. */
  slots: Slots;
  /** Why the pass was abandoned. The run itself is then thrown. */
  halt: Halt | undefined;
  /** Present in the passes that explain a failure. */
  log: Log | undefined;
  /** What each capability keeps for itself: see `stateOf`. */
  readonly state: object;
}

/** What the guard has seen of a pass: see `interpreter/guard.ts`. */
export interface Guard {
  /** The furthest position, and the last. */
  high: number;
  last: number;
  /** How often the pass has been found to make no headway since it came to `high`. */
  strikes: number;
  /** How far past `high` rules are still memoised, once they are. */
  margin: number;
}

/** The guard looks at a run once in this many rules. */
export const PERIOD = 1024;

/** Notes that rules may nest to `depth`, and tells whether that is allowed. Ask only if it is past the mark. */
export function reaches(run: Run, depth: number): boolean {
  const isTooDeep = depth > run.maxDepth;
  run.mark = isTooDeep ? run.maxDepth : depth;
  return !isTooDeep;
}

/** A stretch of space and comments, which may be empty. */
export interface Gap {
  readonly start: number;
  readonly end: number;
  /** Where the first token of the innermost extent begins, if it has had one; else how far it is. */
  readonly lead: number;
  /** The indentation of the line that begins at `end`, if one does. */
  readonly indent: string | undefined;
  readonly inLanguage: boolean;
}

export type Slots =
  { readonly slot: SlotKey; readonly value: SlotValue; readonly others: Slots } | undefined;

export interface Halt {
  readonly at: number;
  readonly message: string;
  /** Whether the grammar is at fault, rather than the size of the input. */
  readonly mistake: boolean;
  /** The rules that were open in a text that was being read apart. */
  readonly within?: readonly string[];
}

/**
 * The state that a capability keeps for a run. It declares `Own` in its own file, where each property
 * is optional and has a name that no other capability would choose.
 */
export function stateOf<Own extends object>(run: Run): Own {
  return run.state as Own;
}

/** Throws if the run's input is not of the kind that `reads` names. */
export function checkMedium(run: Run, reads: Medium | undefined): void {
  const given: Medium = run.bytes ? "bytes" : run.tokens ? "tokens" : "text";
  if (reads && reads !== given)
    throw new TypeError(`this parser reads ${reads}, but was given ${given}`);
}
