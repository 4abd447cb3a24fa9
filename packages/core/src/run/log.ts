import type { Node, RecoverNode, RuleNode } from "../graph/node.ts";
import type { Rejection } from "../graph/rejection.ts";
import type { Diagnostic } from "../graph/result.ts";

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
}

/** Rule names, outermost first. Each rule adds its own as a failure passes out through it. */
export interface Context {
  readonly name: string;
  readonly inner: Context | undefined;
}

export interface Fault {
  readonly at: number;
  readonly context?: Context;
  /** The errors recovered from on the way here. */
  readonly recovered: Recovered | undefined;
  /** Adds to the diagnostic, if this is the fault that is reported. */
  readonly amend?: (diagnostic: Diagnostic) => void;
}

/**
 * Expectations at one position, as a rope: `node` if there is one, else those of both parts. A
 * label keeps what it replaced in `left`, as a source of suggestions.
 */
export interface Miss extends Fault {
  readonly node?: Node;
  readonly left: Miss | undefined;
  readonly right?: Miss;
  /** `OPTIONAL` or `OPERATOR`, if the parse could have gone on without any of them. */
  readonly rank?: number;
}

/** A rejection of the span from `from` to `at`. */
export interface Refusal extends Fault {
  readonly from: number;
  readonly rejection: Rejection;
  /** Where the span ends less the gap after it, in a language. */
  readonly to: number;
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

/** The names of the rules that are open at `frame`, outermost first. */
export function openRules(frame: Frame | undefined): string[] {
  const names: string[] = [];
  for (let at = frame; at; at = at.outer) if (!at.rule.quiet) names.push(at.rule.name);
  return names.reverse();
}

/** Not by spreading: logs gain their fields in many orders, and V8 then copies them in its runtime. */
export function copyOf({ miss, refusal, reach, frame, recovered, recoverer }: Log): Log {
  return { miss, refusal, reach, frame, recovered, recoverer };
}

/** Takes the faults out of `log`, and returns it. */
export function cleared(log: Log): Log {
  log.miss = log.refusal = undefined;
  log.reach = -1;
  return log;
}

export function createLog(): Log {
  return { reach: -1 };
}
