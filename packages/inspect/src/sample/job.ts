import { print } from "@pairsec/core";
import { parserOf } from "@pairsec/core/build";
import type { Node } from "@pairsec/core/graph";
import { createRun, FAIL, interpreter, pass } from "@pairsec/core/layers";
import type { Goal } from "./grammar/goals.ts";
import type { Plan } from "./grammar/plan.ts";
import type { Plans } from "./grammar/plans.ts";
import { front, joined, type Tail } from "./tail.ts";
import type { Made, OpenRule, Task, Waiver } from "./task.ts";
import { bytesOf, textOf } from "./values/bytes.ts";
import { lowest, type Random } from "./values/random.ts";

/** What the interpreter made of a part. */
export interface Reading {
  /** The place at which it ended, or the failure of its step. */
  readonly end: number;
  readonly value: unknown;
}

/** How a part has fared. */
export interface Score {
  misses: number;
  matches: number;
  /** How often it has refused a text without being given up: one that stood before it, or one that was long. */
  doubts: number;
  /** The length of the longest text that it has passed. */
  longest: number;
  /** Where it last failed, and why, if the grammar said. */
  rule: OpenRule | undefined;
  reason: string | undefined;
}

/** A loop that has been written: the task of one of its rounds, and the places between them. */
export interface Rounds {
  readonly task: Task;
  readonly places: readonly number[];
  readonly isSeparated: boolean;
  /** Which round has the goal, counted from the last; or a negative number. */
  readonly withGoal: number;
}

/** How often parts may fail before one tail, until it is that tail which is written again. */
const MOST_MISSES = 24;
/** How many characters past its own a check sees; and how many bytes, which are copied for each. */
const REACH = 128;
const BYTE_REACH = 32;
/** A continuation's rules are planned at each use, so fewer of them are. */
const MOST_LATE_RULES = 200;
const MOST_GOAL_TRIES = 40;
const MOST_CONTEXTS = 12;

/** The state of one call of `sample`. Effort is counted in steps, so no result depends on the clock. */
export class Job {
  readonly random: Random;
  readonly isBytes: boolean;
  readonly scores: Map<Plan, Score> = new Map();
  /** The filters that took many tries; and of those, the ones that nothing has passed. */
  readonly hard: Set<Node> = new Set();
  readonly hopeless: Set<Node> = new Set();
  /** The maps that were written by printing a value, and what was waived to get it. */
  readonly printed: Map<Node, Waiver> = new Map();
  /** The continuations that lead to pointers, and the first offset at which no pointer's content lies. */
  readonly pointing: Set<Plan> = new Set();
  freeOffset: number = 0;
  /** The size of the whole input. */
  size: number = 0;
  goal: Goal | undefined;
  /** Whether no size was asked for, so that no branch need be shunned for being short. */
  isSizeFree: boolean = true;
  /** Whether the goal counts for more than the size. */
  isBentOnGoal: boolean = true;
  /** Whether there is room for space that is not needed. */
  isRoomy: boolean = true;
  /** How often the goal has been tried, and how often space that was left out had to be put in. */
  goalTries: number = 0;
  spacesNeeded: number = 0;
  work: number = 0;
  /** From 1. It rises as attempts fail, and each bound on effort with it. */
  patience: number = 1;
  /** The place of the last failure. */
  missedAt: number = 0;
  /** The longest loop since this was cleared. */
  rounds: Rounds | undefined;
  /** The last mistake in the grammar that a check ran into, or what a callback threw. */
  trouble: string | undefined;
  /** What the parser said of the last whole input that it refused. */
  verdict: string | undefined;
  private readonly plans: Plans;
  /** What may stand before a part. It is not yet written, so a check passes if it does after any of these. */
  readonly contexts: Set<string> = new Set([""]);

  constructor(plans: Plans, isBytes: boolean, random: Random) {
    this.plans = plans;
    this.isBytes = isBytes;
    this.random = random;
  }

  /** The plan of a node that was not in the grammar as it was written. */
  planOf(node: Node): Plan {
    const { size } = this.plans.all;
    const plan = this.plans.of(node, MOST_LATE_RULES);
    this.work += this.plans.all.size - size;
    return plan;
  }

  /** The least size for `plan`; or, if it `aims`, the least with which it gets to the goal. */
  floorOf(plan: Plan, aims: boolean): number {
    return (aims ? this.goal?.needs.get(plan) : undefined) ?? plan.least;
  }

  /** Whether `task` should still make for the goal, which may be a branch that no input takes. */
  seeks({ aims, tail }: Task): boolean {
    return aims && !tail.hasGoal && this.goalTries < MOST_GOAL_TRIES;
  }

  /** Which of `parts` the goal is best sought in, or -1. */
  aimAmong(task: Task, parts: readonly Plan[]): number {
    if (!this.seeks(task)) return -1;
    const extras = parts.map((part) => (this.goal?.needs.get(part) ?? Infinity) - part.least);
    const best = lowest(extras.filter(Number.isFinite));
    return best < Infinity ? extras.indexOf(best) : -1;
  }

  scoreOf(plan: Plan): Score {
    let score = this.scores.get(plan);
    if (!score) {
      score = { misses: 0, matches: 0, doubts: 0, longest: 0, rule: undefined, reason: undefined };
      this.scores.set(plan, score);
    }
    return score;
  }

  /** Notes that the part of `task` is itself at fault. */
  miss({ plan, tail, scene }: Task, reason?: string): undefined {
    const score = this.scoreOf(plan);
    score.misses++;
    score.rule = scene.rule;
    score.reason = reason || score.reason;
    // Where space can still be put in, that is a better hope than to try every other branch.
    tail.misses.count += tail.spaced ? 6 : 1;
    this.missedAt = tail.length;
    return undefined;
  }

  isDeadEnd({ misses }: Tail): boolean {
    return misses.count > MOST_MISSES * this.patience;
  }

  /** Whether to write optional space. The more often that it has proved to be needed, the likelier that is. */
  expectsSpace(): boolean {
    return this.random.chance(Math.min(this.spacesNeeded / (this.spacesNeeded + 3), 0.9));
  }

  expectBefore(texts: readonly string[]): void {
    for (const text of texts) if (this.contexts.size < MOST_CONTEXTS) this.contexts.add(text);
  }

  /** `text` before `tail`, unless a part there looks behind and will not have it. */
  put(text: string, tail: Tail): Made {
    if (!text) return tail;
    this.work += text.length >> 4;
    for (const matchesAfter of tail.owed) {
      const passes = (context: string): boolean =>
        matchesAfter(context.slice(0, -text.length) + text);
      if (![...this.contexts].some(passes)) return undefined;
    }
    return joined(text, tail, (this.isBytes ? BYTE_REACH : REACH) * this.patience ** 2);
  }

  /** Runs `node` at the start of `made`, which was written for `task`. */
  read(task: Task, made: Tail, node: Node, keep: boolean, before: string = ""): Reading {
    const { tail, scene } = task;
    const own = front(made, tail.length);
    const text = before + own + tail.ahead;
    const run = createRun(this.isBytes ? bytesOf(text) : text);
    const start = before.length;
    const { slots, inLanguage, waiver } = scene;
    run.start = start;
    run.slots = slots;
    if (inLanguage) run.gap = { start, end: start, lead: start, indent: made.indent, inLanguage };
    this.work += 1 + (own.length >> 4);
    try {
      const end = pass(run, waiver?.prepare ?? interpreter.plain, node, keep);
      if (run.halt?.mistake) this.trouble = run.halt.message;
      return { end: end < 0 ? end : made.length - (end - start), value: run.value };
    } catch (error) {
      return { end: this.threw(error), value: undefined };
    }
  }

  /** An input on which a callback throws is not one that the parser accepts. */
  threw(error: unknown): number {
    this.trouble = `a callback threw ${String(error)}`;
    return FAIL;
  }

  endsWell({ tail, scene }: Task, end: number): boolean {
    return end === tail.length || tail.ends.includes(end) || (scene.isOpenEnded && end >= 0);
  }

  /** Whether the interpreter can yet be asked about `made`. */
  isReadable({ plan, tail }: Task, made: Tail): boolean {
    return !plan.hasSeed && made.placed === tail.placed;
  }

  /** Whether `node` reads just what was written for `task`. */
  fits(task: Task, made: Tail, node: Node = task.plan.node): boolean {
    if (!this.isReadable(task, made)) return true;
    for (const context of this.contexts)
      if (this.endsWell(task, this.read(task, made, node, false, context).end)) return true;
    return false;
  }

  /** `text` before the tail of `task`, if its part reads just that there. */
  offer(task: Task, text: string | undefined): Made {
    const made = text === undefined ? text : this.put(text, task.tail);
    return made && this.fits(task, made) ? made : undefined;
  }

  /** What `node` prints for `value`, unless it refuses or is one-way. */
  print(node: Node, value: unknown): string | undefined {
    this.work += 4;
    try {
      const printed = print(parserOf<unknown, string | Uint8Array>(node), value);
      return printed.ok ? textOf(printed.value) : undefined;
    } catch {
      return undefined;
    }
  }
}
