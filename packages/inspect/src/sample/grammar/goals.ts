// Chance alone seldom gets to a branch that lies behind many choices. So each seed has one branch for its
// goal, and the choices on the way to that are made for it.
import { STEP } from "./lengths.ts";
import { type Plan, usableParts } from "./plan.ts";

export interface Goal {
  readonly choice: Plan;
  readonly branch: Plan;
  /** For each plan that leads to the goal, the length of its shortest input that gets there. */
  readonly needs: ReadonlyMap<Plan, number>;
}

/** An endless grammar has endless branches. Those nearest to the root stand for them all. */
const MOST_GOALS = 2000;
/** Up to this many, every branch is a goal. */
const FEW_GOALS = 200;

/** The branches of a grammar. */
export class Goals {
  private readonly branches: (readonly [choice: Plan, branch: Plan])[];
  /** For each plan, those of which it is a part. */
  private readonly users: Map<Plan, Plan[]>;

  constructor(root: Plan) {
    const all: [choice: Plan, branch: Plan][] = [];
    this.users = new Map([[root, []]]);
    for (const [plan] of this.users) {
      const parts = usableParts(plan);
      for (const part of parts) {
        if (!this.users.has(part)) this.users.set(part, []);
        this.users.get(part)?.push(plan);
        if (plan.node.kind === "alt" && parts.length > 1 && all.length < MOST_GOALS)
          all.push([plan, part]);
      }
    }
    this.branches = all.length > FEW_GOALS ? this.hardOf(all) : all;
  }

  /** Less those that are taken anyway: an option that is absent, and a branch that is the only way to another. */
  private hardOf(branches: readonly (readonly [Plan, Plan])[]): (readonly [Plan, Plan])[] {
    const passed = new Set<Plan>();
    for (let [plan] of branches) {
      for (let users = this.users.get(plan); users?.length === 1 && !passed.has(plan); ) {
        passed.add(plan);
        [plan] = users;
        users = this.users.get(plan);
      }
    }
    return branches.filter(([, branch]) => branch.node.kind !== "succeed" && !passed.has(branch));
  }

  /** Seeds in a row take each branch in turn, by strides that spread them over the grammar. */
  forSeed(seed: number): Goal | undefined {
    const { length } = this.branches;
    if (!length) return undefined;
    let stride = Math.ceil(length * 0.38);
    while (commonDivisor(stride, length) > 1) stride++;
    const [choice, branch] = this.branches[((Math.abs(seed) % length) * stride) % length];
    const needs = new Map([[choice, branch.least]]);
    const changed = new Set([choice]);
    for (const part of changed) {
      changed.delete(part);
      for (const user of this.users.get(part) ?? []) {
        const need = (needs.get(part) as number) + besides(user, part) + STEP;
        if (need >= (needs.get(user) ?? Infinity)) continue;
        needs.set(user, need);
        changed.add(user);
      }
    }
    return { choice, branch, needs };
  }
}

/** How much an input of `user` must hold besides one of `part`. */
function besides({ node, parts, least }: Plan, part: Plan): number {
  if (node.kind === "alt") return 0;
  const isSeparator = node.kind === "repeat" && part !== parts[0];
  return Math.max(least - part.least, isSeparator ? 2 * parts[0].least : 0);
}

function commonDivisor(a: number, b: number): number {
  return b ? commonDivisor(b, a % b) : a;
}
