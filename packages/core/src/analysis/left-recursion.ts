// Finds the cycles of rules that begin with each other, in the grammar as it was written.

import { hasFallback, MOST_RULES } from "../graph/children.ts";
import { componentsOf } from "../graph/components.ts";
import { isSilent } from "../graph/names.ts";
import type { Node, RuleNode } from "../graph/node.ts";

export interface Cycle {
  readonly rules: readonly RuleNode[];
  /** What keeps it from being made into a loop, and the cure. */
  readonly fault: string | undefined;
}

export const HIDDEN =
  "behind a part that may be empty, or inside a loop, a look-ahead, a cut, a slot or a language's parser; " +
  "begin the branch with the rule itself, or use operators, many or sepBy";
const TWO_ENDED = "in a branch that is recursive at both ends; use operators";
const BASELESS = "with no branch to begin from; add one, or use operators, many or sepBy";

/** By the function that gives a rule's body, which its copies share. */
const cycles = /* @__PURE__ */ new WeakMap<RuleNode["written"], Cycle | undefined>();

/** The cycle that `root` is in, if it is left recursive. */
export function cycleOf(root: RuleNode): Cycle | undefined {
  if (cycles.has(root.written)) return cycles.get(root.written);
  const heads = new Map<RuleNode, Heads>();
  const edgesOf = (rule: RuleNode): RuleNode[] => {
    if (heads.size >= MOST_RULES) return [];
    const own = headsOf(rule.written());
    heads.set(rule, own);
    return [...own.open, ...own.hidden].filter((head) => !cycles.has(head.written));
  };
  for (const rules of componentsOf([root], edgesOf)) {
    const members = new Set(rules);
    const leads = (how: keyof Heads): boolean =>
      rules.some((rule) => heads.get(rule)?.[how].some((head) => members.has(head)));
    const fault = leads("hidden") ? HIDDEN : leads("open") ? faultIn(members) : null;
    const cycle = fault === null ? undefined : { rules, fault };
    for (const rule of rules) if (heads.has(rule)) cycles.set(rule.written, cycle);
  }
  return cycles.get(root.written);
}

/** The parts that may stand at the very start of `node`, where a seed could stand in their place. */
export function spineOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "alt":
      return node.branches;
    case "seq": {
      const first = node.parts.find((part) => part.kind !== "succeed");
      return first ? [first] : [];
    }
    case "map":
    case "capture":
    case "label":
    case "tap":
    case "spelling":
    case "recover":
    case "compiled":
    case "dependent":
      return [node.inner];
    default:
      // Recursion at the start of any other kind is found when it is run.
      return [];
  }
}

/** Whether `node` is the part of an extension that begins with its seed. */
export function holdsSeed(node: Node): boolean {
  // An extension has no choice on the way to its seed.
  return node.kind === "seed" || (node.kind !== "alt" && spineOf(node).some(holdsSeed));
}

/** The rules that a node may begin with: in the open, or after parts that may be empty. */
interface Heads {
  readonly open: RuleNode[];
  readonly hidden: RuleNode[];
}

function headsOf(root: Node): Heads {
  const [open, hidden] = [new Set([root]), new Set<Node>()];
  for (const found of [open, hidden]) {
    for (const node of found) {
      for (const part of spineOf(node)) found.add(part);
      if (node.kind === "lexical") hidden.add(node.inner);
      if (node.kind !== "seq") continue;
      const parts = node.parts.filter((part) => part.kind !== "succeed");
      for (let at = 1; at < parts.length && mayBeEmpty(parts[at - 1]); at++) hidden.add(parts[at]);
    }
  }
  const rulesIn = (nodes: Set<Node>): RuleNode[] =>
    [...nodes].filter((node) => node.kind === "rule");
  return { open: rulesIn(open), hidden: rulesIn(hidden) };
}

/** Whether `node` is plainly optional. */
function mayBeEmpty(node: Node): boolean {
  if (node.kind === "repeat" || node.kind === "chars") return node.min === 0;
  if (node.kind === "gap" && node.isSkipper) return true;
  if (node.kind === "regex") return node.loop?.min === 0;
  if (node.kind === "alt") return hasFallback(node);
  const isWrapper =
    node.kind === "gap" || node.kind === "label" || (node.kind === "map" && !node.fallible);
  return isWrapper && mayBeEmpty(node.inner);
}

/** One way through the start of a rule's body: the nodes on it, outermost first. */
export interface Way {
  readonly path: readonly Node[];
  /** The rule of the cycle that it begins with, which ends the path. Without one, it is a base. */
  readonly head: RuleNode | undefined;
  /** What is matched after the end of the path. */
  readonly rest: readonly Node[];
}

/** The branches of `node`, parted only as far as is needed to tell those that begin with `members`. */
export function waysOf(node: Node, members: ReadonlySet<RuleNode>): Way[] {
  if (node.kind === "rule" && members.has(node)) return [{ path: [node], head: node, rest: [] }];
  const ways = spineOf(node).flatMap((part) => waysOf(part, members));
  if (!ways.some(({ head }) => head)) return [{ path: [node], head: undefined, rest: [] }];
  return ways.map(({ path, head, rest }): Way => {
    const after = node.kind === "seq" ? node.parts.slice(node.parts.indexOf(path[0]) + 1) : [];
    // What a continuation returns is not known, so the node that has it stands for that.
    const more =
      node.kind === "dependent" ? [node] : after.filter(({ kind }) => kind !== "succeed");
    return { path: [node, ...path], head, rest: [...rest, ...more] };
  });
}

function faultIn(members: ReadonlySet<RuleNode>): string | undefined {
  const ways = [...members].flatMap((rule) => waysOf(rule.written(), members));
  if (ways.every(({ head }) => head)) return BASELESS;
  return ways.some(({ head, rest }) => head && endsIn(rest, members)) ? TWO_ENDED : undefined;
}

/** The parts that a sequence may end with. */
function lastOf(parts: readonly Node[]): Node[] {
  const solid = parts.filter((part) => !isSilent(part));
  let first = solid.length - 1;
  while (first > 0 && mayBeEmpty(solid[first])) first--;
  return solid.slice(first);
}

/** Whether `parts` may end with one of `members`, or with a rule that may be just one of them. */
function endsIn(parts: readonly Node[], members: ReadonlySet<RuleNode>): boolean {
  const [ends, wholes] = [new Set(lastOf(parts)), new Set<Node>()];
  for (const found of [ends, wholes]) {
    for (const node of found) {
      if (node.kind === "rule" && members.has(node)) return true;
      if (wholes.size > MOST_RULES) break;
      if (node.kind === "rule") wholes.add(node.written());
      else if (node.kind === "repeat" || node.kind === "cut") found.add(node.inner);
      else if (node.kind === "seq") {
        const isWhole = node.parts.filter((part) => !isSilent(part)).length === 1;
        if (found === ends || isWhole) for (const last of lastOf(node.parts)) found.add(last);
      } else if (node.kind !== "dependent") for (const part of spineOf(node)) found.add(part);
    }
  }
  return false;
}

/** The rules on a shortest way from `rule` back to itself, with it at both ends. */
export function roundTrip(rule: RuleNode): RuleNode[] {
  const trips = new Map<RuleNode["written"], RuleNode[]>([[rule.written, [rule]]]);
  for (const [written, trip] of trips) {
    const { open, hidden } = headsOf(written());
    for (const head of [...open, ...hidden]) {
      if (head.written === rule.written) return [...trip, head];
      const isMember = cycleOf(head) === cycleOf(rule);
      if (isMember && !trips.has(head.written)) trips.set(head.written, [...trip, head]);
    }
  }
  return [rule];
}
