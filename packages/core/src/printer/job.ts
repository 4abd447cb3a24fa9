import type { Cycle } from "../analysis/left-recursion.ts";
import type { Medium } from "../graph/input.ts";
import type { Node, RuleNode, SlotKey } from "../graph/node.ts";
import type { Slots } from "../run/run.ts";
import { type Fixes, tableIn } from "./mending/fixes.ts";
import type { Refusal } from "./refusal.ts";
import { Sink } from "./sink.ts";

/** A node prepared for printing. It appends `value` to the output, or sets `job.refusal`. */
export type Put = (job: Job, value: unknown) => boolean;

/** Gives a node's `Put`, made once. */
export type PreparePut = (node: Node) => Put;

/** Offers one value to each of `puts`, in order. */
export function inTurn(puts: readonly Put[]): Put {
  if (puts.length === 1) return puts[0];
  return (job: Job, value: unknown): boolean => {
    for (let index = 0; index < puts.length; index++) if (!puts[index](job, value)) return false;
    return true;
  };
}

/** What is known of a whole grammar. */
export interface Traits {
  /** What it reads, if that can be seen. */
  readonly medium: Medium | undefined;
  /** Whether it has a language, a node or an operator with a kind. */
  readonly isTree: boolean;
}

/** Rules that are printed in stages: those of one left-recursive cycle, or all. See `trees/stages.ts`. */
export interface Stages {
  readonly cycle: Cycle | undefined;
  /** The job's depth at the outermost. */
  readonly depth: number;
  postponed: Stage | undefined;
}

/** A value to print, and the state of the job that bears on it. */
export interface Stage {
  readonly put: Put;
  readonly value: unknown;
  readonly state: Pick<Job, "exact" | "slots" | "isDraft" | "isInToken" | "margin">;
}

/** The fallbacks that an attempt may use. Each is allowed only after an attempt has needed it. */
export interface Fallbacks {
  /** Whether dropped parts avoid spellings that hold only at the end of the input. */
  readonly avoidsEnd: boolean;
  /** Whether a part that looks around itself is taken on trust, until the read-back. */
  readonly trustsContext: boolean;
  /** Whether a tree is printed in stages, as it has filled the stack. */
  readonly isStaged?: boolean;
}

/** All the state of one attempt to print. A `Put` holds none, so it can be re-entered. */
export class Job extends Sink implements Traits {
  readonly medium: Medium | undefined;
  readonly isTree: boolean;
  maxDepth: number;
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

  /** The values that were printed as nodes. */
  readonly nodes: Set<unknown> = new Set();
  chain: Stages | undefined = undefined;
  stages: Stages | undefined = undefined;
  /** The slot of the innermost language's blocks, and whether a token of it is being written. */
  margin: SlotKey | undefined = undefined;
  isInToken: boolean = false;
  /** Present while an output is mended. */
  fixes: Fixes | undefined = undefined;
  /** The value that a fix has sent by another branch, and the depth at which it did. */
  detour: { readonly value: unknown; readonly depth: number } | undefined = undefined;
  /** The branch that the last choice took. */
  taken: Put | undefined = undefined;

  /** The least position at which a spelling relied on the input ending. */
  endClaim: number = Infinity;
  /** Whether a part declined a value that its surroundings might have made good. */
  doubted: boolean = false;
  /** Whether skippable space printed as nothing, so that two parts may have run together. */
  hasClosedGap: boolean = false;
  /** Whether something was written that only a read-back can check. */
  unchecked: boolean = false;

  constructor({ medium, isTree }: Traits, maxDepth: number, fallbacks: Fallbacks) {
    super();
    this.medium = medium;
    this.isTree = isTree;
    this.isDraft = isTree && medium === "text";
    this.maxDepth = maxDepth;
    this.fallbacks = fallbacks;
  }

  /** What `owner` remembers during this attempt. */
  memoryOf<T>(owner: unknown): Map<unknown, T> {
    this.memory ??= new Map();
    return tableIn(this.memory, owner) as Map<unknown, T>;
  }
}
