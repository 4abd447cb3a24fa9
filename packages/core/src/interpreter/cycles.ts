// Makes the growth that a left-recursive rule runs in place of its body.
import { type Cycle, cycleOf, spineOf, type Way, waysOf } from "../analysis/left-recursion.ts";
import { isExtent } from "../graph/children.ts";
import type { Extension, Node, RuleNode, Shoot } from "../graph/node.ts";
import { growthNode, seedNode } from "./kinds/growth.ts";

/** The branches of each rule in a cycle. All the growths of the cycle share them. */
const known = /* @__PURE__ */ new WeakMap<Cycle, (Shoot | Extension)[][]>();

/** What `rule` runs. A cycle that cannot be a loop is left as it is, to be reported. */
export function bodyOf(rule: RuleNode): Node {
  const cycle = cycleOf(rule);
  const written = rule.written();
  if (!cycle || cycle.fault) return written;
  const shoots = known.get(cycle) ?? shootsOf(cycle);
  known.set(cycle, shoots);
  const own = cycle.rules.indexOf(rule);
  const bases: Shoot[] = [];
  const extensions: Extension[] = [];
  const visited = new Set<number>();
  // In the order in which a descent from this rule would meet them.
  const visit = (index: number): void => {
    visited.add(index);
    for (const shoot of shoots[index]) {
      if (!("head" in shoot)) bases.push(shoot);
      else {
        extensions.push(shoot);
        if (!visited.has(shoot.head)) visit(shoot.head);
      }
    }
  };
  visit(own);
  // First all the rules that the text is already a match of are found, and then it is extended.
  extensions.sort((a, b) => Math.sign(a.rest.length) - Math.sign(b.rest.length));
  const measures = extensions.some(({ node }) => isOnSpine(node, isExtent));
  const judges = extensions.some(({ node }) => isOnSpine(node, isJudge));
  return around(written, growthNode({ own, bases, extensions, measures, judges, written }));
}

function isOnSpine(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || spineOf(node).some((part) => isOnSpine(part, test));
}

function isJudge(node: Node): boolean {
  return node.kind === "dependent" || (node.kind === "map" && node.fallible);
}

/** A label or a `recover` around the whole body stays around the whole loop. */
function around(written: Node, growth: Node): Node {
  if (written.kind !== "label" && written.kind !== "recover") return growth;
  return { ...written, inner: around(written.inner, growth) };
}

function shootsOf({ rules }: Cycle): (Shoot | Extension)[][] {
  const members = new Set(rules);
  return rules.map((rule, owner) =>
    waysOf(rule.written(), members).map((way) => {
      const { head, rest } = way;
      const shoot = { node: nodeOf(way), owner };
      return head ? { ...shoot, head: rules.indexOf(head), rest } : shoot;
    }),
  );
}

/** The branch that takes just this way, with a seed for its head. */
function nodeOf({ path, head }: Way): Node {
  let node = head ? seedNode(head.name) : path[path.length - 1];
  for (let index = path.length - 2; index >= 0; index--) {
    const outer = path[index];
    if (outer.kind === "seq") {
      const parts = [...outer.parts];
      parts[parts.indexOf(path[index + 1])] = node;
      node = { ...outer, parts, encloses: false };
    } else if (outer.kind !== "alt" && outer.kind !== "recover" && outer.kind !== "compiled")
      node = { ...outer, inner: node } as Node;
  }
  return node;
}
