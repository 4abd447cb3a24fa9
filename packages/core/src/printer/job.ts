import type { Medium } from "../graph/input.ts";
import type { Node, RuleNode } from "../graph/node.ts";
import type { Slots } from "../run/run.ts";
import type { Refusal } from "./refusal.ts";
import { Sink } from "./sink.ts";

/** A node prepared for printing. It appends `value` to the output, or sets `job.refusal`. */
export type Put = (job: Job, value: unknown) => boolean;

/** Gives a node's `Put`, made once. */
export type PreparePut = (node: Node) => Put;

/** The fallbacks that an attempt may use. Each is allowed only after an attempt has needed it. */
export interface Fallbacks {
  /** Whether dropped parts avoid spellings that hold only at the end of the input. */
  readonly avoidsEnd: boolean;
  /** Whether a part that looks around itself is taken on trust, until the read-back. */
  readonly trustsContext: boolean;
}

/** All the state of one attempt to print. A `Put` holds none, so it can be re-entered. */
export class Job extends Sink {
  /** What the whole grammar reads, if that can be seen. */
  readonly medium: Medium | undefined;
  readonly maxDepth: number;
  readonly fallbacks: Fallbacks;
  /** Why the last `Put` that failed did so. */
  refusal: Refusal = undefined as never;
  /** Whether the refusal is final: no choice tries another branch. */
  halted: boolean = false;
  /** Whether a struct refuses keys that it has no place for. What a `from` returns may have more. */
  exact: boolean = true;

  /** The first `depth` of these are the open rules and their values. */
  readonly rules: RuleNode[] = [];
  readonly values: unknown[] = [];
  depth: number = 0;
  slots: Slots = undefined;
  /** Where the current window begins in the output, and how many parts have aligned themselves to it. */
  windowStart: number = 0;
  alignments: number = 0;
  /** How many rules have been entered in all. */
  entered: number = 0;
  /** The depth at which a cyclic value first met itself. */
  cycleDepth: number = -1;
  /** Whether a choice has thrown away enough work for rules to remember their outcomes. */
  remembers: boolean = false;
  private memory: Map<unknown, Map<unknown, unknown>> | undefined = undefined;

  /** The least position at which a spelling relied on the input ending. */
  endClaim: number = Infinity;
  /** Whether a part declined a value that its surroundings might have made good. */
  doubted: boolean = false;
  /** Whether skippable space printed as nothing, so that two parts may have run together. */
  hasClosedGap: boolean = false;
  /** Whether something was written that only a read-back can check. */
  unchecked: boolean = false;

  constructor(medium: Medium | undefined, maxDepth: number, fallbacks: Fallbacks) {
    super();
    this.medium = medium;
    this.maxDepth = maxDepth;
    this.fallbacks = fallbacks;
  }

  /** What `owner` remembers during this attempt. */
  memoryOf<T>(owner: unknown): Map<unknown, T> {
    this.memory ??= new Map();
    let table = this.memory.get(owner);
    if (!table) {
      table = new Map();
      this.memory.set(owner, table);
    }
    return table as Map<unknown, T>;
  }
}
