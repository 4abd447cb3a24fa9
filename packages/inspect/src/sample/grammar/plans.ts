// What is known of a grammar before anything is drawn: the parts of each node, and how long it can be.
import { altNode, seqNode } from "@pairsec/core/build";
import {
  childrenOf,
  componentsOf,
  type GrowthNode,
  holdsSeed,
  type Node,
  spineOf,
} from "@pairsec/core/graph";
import { appetiteOf, leastOf, mostOf } from "./lengths.ts";
import { type Plan, usableParts } from "./plan.ts";

/** The plans of a grammar's nodes. */
export class Plans {
  /** Nearest to the root first. */
  readonly all: Map<Node, Plan> = new Map();
  private readonly base: Plans | undefined;
  private readonly unordered = new Set<Node>();
  /** The choice that each seed stands for. */
  private readonly heads = new Map<Node, Node>();

  /** Plans that are in `base` are used, and no new one is put there. */
  constructor(base?: Plans) {
    this.base = base;
  }

  /** Plans `root` and all that it reaches. The rules after the nearest `mostRules` have no input. */
  of(root: Node, mostRules: number): Plan {
    const added = new Set<Plan>();
    const planOf = (node: Node): Plan => {
      if (node.kind === "compiled") return planOf(node.inner);
      let plan = this.base?.all.get(node) ?? this.all.get(node);
      if (!plan) {
        const [isUnordered, hasSeed] = [this.unordered.has(node), holdsSeed(node)];
        plan = { node, parts: [], least: Infinity, most: 0, appetite: 0, isUnordered, hasSeed };
        this.all.set(node, plan);
        added.add(plan);
      }
      return plan;
    };
    const plan = planOf(root);
    let rules = 0;
    for (const one of added) {
      if (one.node.kind !== "rule" || rules++ < mostRules)
        one.parts = this.partsOf(one.node).map(planOf);
    }
    measure(added);
    return plan;
  }

  private partsOf(node: Node): readonly Node[] {
    if (node.kind === "growth") return [this.shootsOf(node)];
    if (node.kind === "seed") return [this.heads.get(node) as Node];
    if (node.kind === "anyOrder")
      return [...node.parts, ...(node.separator ? [node.separator] : [])];
    if (node.kind !== "operators") return childrenOf(node);
    const rows = node.table.map(({ sign, operand }) => seqNode(operand ? [sign, operand] : [sign]));
    return [this.choiceOf(rows)];
  }

  private choiceOf(branches: readonly Node[]): Node {
    const choice = altNode(branches);
    this.unordered.add(choice);
    return choice;
  }

  /** The branches of the rule that was entered. To write an input, left recursion is plain recursion. */
  private shootsOf({ own, bases, extensions }: GrowthNode): Node {
    const shoots = [...bases, ...extensions];
    const choices = new Map<number, Node>();
    const choiceFor = (rule: number): Node => {
      const branches = shoots.filter(({ owner }) => owner === rule).map(({ node }) => node);
      if (!choices.has(rule)) choices.set(rule, this.choiceOf(branches));
      return choices.get(rule) as Node;
    };
    for (const { node, head } of extensions) {
      const seed = seedOf(node);
      if (!this.heads.has(seed)) this.heads.set(seed, choiceFor(head));
    }
    return choiceFor(own);
  }
}

function seedOf(node: Node): Node {
  return node.kind === "seed" ? node : seedOf(spineOf(node).find(holdsSeed) as Node);
}

function measure(plans: ReadonlySet<Plan>): void {
  const among = (parts: readonly Plan[]): Plan[] => parts.filter((part) => plans.has(part));
  for (const component of componentsOf(plans, ({ parts }) => among(parts))) {
    component.reverse();
    for (let hasFallen = true; hasFallen; ) {
      hasFallen = false;
      for (const plan of component) {
        const least = leastOf(plan);
        hasFallen ||= least < plan.least && component.length > 1;
        plan.least = least;
      }
    }
  }
  for (const component of componentsOf(plans, (plan) => among(usableParts(plan)))) {
    for (const plan of component) {
      plan.most = component.length > 1 ? Infinity : Math.max(mostOf(plan), plan.least);
      plan.appetite = component.length > 1 ? Infinity : Math.max(appetiteOf(plan), plan.least);
    }
  }
}
