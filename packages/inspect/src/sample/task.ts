import type { Node } from "@pairsec/core/graph";
import type { Prepare, Slots } from "@pairsec/core/layers";
import type { Plan } from "./grammar/plan.ts";
import type { Tail } from "./tail.ts";
import type { Taste } from "./values/alphabet.ts";

/** To write an input of `plan` before `tail`. */
export interface Task {
  readonly plan: Plan;
  readonly tail: Tail;
  /** About how long. */
  readonly size: number;
  /** Whether it should get to the goal. */
  readonly aims: boolean;
  readonly scene: Scene;
  /** Asks for a second try, which keeps what the first wrote up to this place. */
  readonly keeps?: number | undefined;
}

/** What a part inherits from those around it. */
export interface Scene extends Taste {
  readonly slots: Slots;
  /** The innermost open rule. */
  readonly rule: OpenRule | undefined;
  readonly inLanguage: boolean;
  /** Texts and numbers for leaves to try first. */
  readonly wishes: readonly string[];
  /** Whether what follows is not yet known. A lookahead then writes what it wants to see. */
  readonly isOpenEnded: boolean;
  readonly waiver: Waiver | undefined;
}

/** Filters that are let pass, as the printer will mend what they refuse; and the steps that do so. */
export interface Waiver {
  readonly nodes: ReadonlySet<Node>;
  readonly prepare: Prepare;
}

export interface OpenRule {
  readonly name: string;
  readonly depth: number;
  readonly outer: OpenRule | undefined;
}

/** The longer tail, or nothing if the part could not be written there. */
export type Made = Tail | undefined;

/** Writes a part. It yields a task for each of its own parts, so that nesting uses no stack. */
export type Making<Result = Made> = Generator<Task, Result, Made>;

export function within({ plan, tail, size, aims, scene }: Task, changes: Partial<Scene>): Task {
  return { plan, tail, size, aims, scene: { ...scene, ...changes } };
}

/** The same task, for one of its parts. */
export function forPart({ plan, tail, size, aims, scene }: Task, index: number = 0): Task {
  return { plan: plan.parts[index], tail, size, aims, scene };
}
