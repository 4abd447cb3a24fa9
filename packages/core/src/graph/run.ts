import type { Input, Token } from "./input.ts";
import type { Node, RecoverNode, RuleNode } from "./node.ts";
import type { Rejection } from "./rejection.ts";
import type { Diagnostic, Position, Result } from "./result.ts";

/**
 * A prepared node. It returns the position after its match, with the value in `run.value`, or
 * else `FAIL` or `FATAL`. A position counts code units, bytes or tokens. A loop tells its item
 * which `round` this is.
 */
export type Step = (run: Run, pos: number, round?: number) => number;

/** No match: an enclosing choice or loop may try something else. */
export const FAIL = -1;
/** No match under a `cut`: only an enclosing `peek`, `not` or `recover` goes on. */
export const FATAL = -2;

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

/** All the state of one parse. Steps hold none, so they can be re-entered. */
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
  /** How many dependent continuations are open. */
  dependents: number;
  /** How many loop rounds have consumed nothing. */
  emptyRounds: number;
  /** What steps remember during one pass, each under a key of its own. */
  memory: Map<unknown, unknown> | undefined;
  /** The property names that generated code has used lately. */
  keys: string[] | undefined;
  /** Why the pass was abandoned. The run itself is then thrown. */
  halt: Halt | undefined;
  /** Present in the passes that explain a failure. */
  log: Log | undefined;
  /** Present when the input is a piece of a stream. */
  stream: StreamState | undefined;
  /** The line and column of an offset; made when the first diagnostic needs it. */
  locate: ((offset: number) => Position) | undefined;
}

export interface StreamState {
  /** The offset in the stream at which the input begins. */
  readonly offset: number;
  /** Whether more input may follow the end that the current step sees. */
  isOpen: boolean;
  /** Generated code and recovery set this whenever they may have met the end of the input. */
  touchedEnd: boolean;
  /** Generated code calls this before it runs a native regex, whose reach it cannot see. */
  readonly beforeRegex: (pattern: RegExp, pos: number) => void;
  /** Called before suggestions are made, which read on from `pos` to compare words with `literals`. */
  readonly beforeSuggest?: (literals: readonly string[], pos: number) => void;
}

export interface Halt {
  readonly at: number;
  readonly message: string;
  /** Whether the grammar is at fault, rather than the size of the input. */
  readonly mistake: boolean;
  /** The rules that were open in a text that was being read apart. */
  readonly within?: readonly string[];
}

/** What an explaining pass has learnt so far. Its parts are immutable, so saving them is cheap. */
export interface Log {
  /** The furthest expectations that failed. */
  miss?: Miss;
  /** The best rejection that no other branch has made good. */
  refusal?: Refusal;
  /** The furthest position that a leaf has matched up to. */
  reach: number;
  /** The innermost open rule. */
  frame?: Frame;
  /** The latest error recovered from on the current path. */
  recovered?: Recovered;
  /** A `recover` node that the pass went through. */
  recoverer?: RecoverNode;
  /** What a pass that recovers knows besides: see `recovery/course.ts`. */
  course?: unknown;
}

/** Rule names, outermost first. Each rule adds its own as a failure passes out through it. */
export interface Context {
  readonly name: string;
  readonly inner: Context | undefined;
}

export interface Fault {
  readonly at: number;
  readonly context: Context | undefined;
  /** The errors recovered from on the way here. */
  readonly recovered: Recovered | undefined;
}

/**
 * Expectations at one position, as a rope: `node` if there is one, else those of both parts. A
 * label keeps what it replaced in `left`, as a source of suggestions.
 */
export interface Miss extends Fault {
  readonly node: Node | undefined;
  readonly left: Miss | undefined;
  readonly right: Miss | undefined;
}

/** A rejection of the span from `from` to `at`. */
export interface Refusal extends Fault {
  readonly from: number;
  readonly rejection: Rejection;
  /** The error in a text that was read apart, where that is what it stands for. */
  readonly cause?: Diagnostic;
}

export interface Frame {
  readonly rule: RuleNode;
  readonly pos: number;
  readonly end: number;
  readonly outer: Frame | undefined;
}

export interface Recovered {
  readonly diagnostic: Diagnostic;
  /** Where parsing went on. */
  readonly resume: number;
  readonly count: number;
  readonly previous: Recovered | undefined;
}
