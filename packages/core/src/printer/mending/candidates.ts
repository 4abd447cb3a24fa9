// The fixes that might make a part read as it was meant, likeliest first.

import { nodeTableOf } from "../../analysis/expression.ts";
import type { Node } from "../../graph/node.ts";
import { joinAt, type Layout } from "../language/lay-out.ts";
import type { TraceMark } from "../marks.ts";
import type { Fix } from "./fixes.ts";
import type { Span, Spans } from "./spans.ts";

/** Two characters that may well be read as part of one token, as those of `[[` or `1.` are. */
const SUSPECT = /^(?:[^\w\s][^\w\s,;)]|\d\.|\.\d|\w["'`])$/;

export interface Scene {
  readonly layout: Layout;
  readonly spans: Spans;
  /** Whether `branch` prints the value of `mark`, and is not the one that did. */
  readonly isOtherWay: (mark: TraceMark, branch: Node) => boolean;
}

export function* candidatesFor(
  culprit: Span,
  readsOn: boolean,
  { layout, spans, isOtherWay }: Scene,
): Generator<Fix> {
  const following = spans.get(culprit.end) ?? [];
  const inside = unreachedIn(culprit);
  // A separator ends a part that reads on; and one after the last item tells a tuple from a group.
  const isTrailing = ({ mark: { node } }: Span): boolean =>
    node.kind === "repeat" && !!node.trailing;
  for (const { mark } of [...(readsOn ? following : []), ...inside.filter(isTrailing).slice(0, 2)])
    if (mark.role === "omission") yield { node: mark.node, value: mark.value };

  const joins = joinsIn(culprit, inside, layout);
  for (const value of joins) if (SUSPECT.test(value)) yield { node: undefined, value };

  const [left, right] = [alongEdge(culprit, "start"), alongEdge(culprit, "end")];
  const tried = new Map<Node, Set<unknown>>();
  for (const { mark } of [
    ...(readsOn ? [...right, ...left] : [...left, ...right]),
    ...following,
    ...inside,
  ]) {
    const { node, value, role } = mark;
    const values = tried.get(node) ?? new Set();
    if (values.has(value)) continue;
    tried.set(node, values.add(value));
    if (role === "omission") yield { node, value };
    else
      for (const branch of branchesOf(node))
        if (isOtherWay(mark, branch)) yield { node, value, branch };
  }
  for (const value of joins) if (!SUSPECT.test(value)) yield { node: undefined, value };
}

function branchesOf(node: Node): readonly Node[] {
  if (node.kind === "alt") return node.branches;
  const atom = nodeTableOf(node)?.atom;
  return atom ? [atom] : [];
}

/** The spans in `span` that no parse has reached, and the outermost that one has. */
function unreachedIn(span: Span): Span[] {
  const inside = [...span.children];
  for (const { isReached, children } of inside)
    if (!isReached) for (const child of children) inside.push(child);
  return inside;
}

/**
 * The spans that share an edge with `span`, outermost first: one pair of brackets there closes all that is open
 * inside. A part that begins with an operand comes last, as readers expect the brackets further in.
 */
function alongEdge(span: Span, edge: "start" | "end"): Span[] {
  let top = span;
  while (top.parent?.[edge] === span[edge]) top = top.parent;
  const line = [top];
  for (const { children } of line)
    for (const child of children) if (child[edge] === span[edge]) line.push(child);
  return [...line.filter((one) => !beginsWithOperand(one)), ...line.filter(beginsWithOperand)];
}

function beginsWithOperand({ start, mark, children }: Span): boolean {
  const first = children.find(({ end }) => end > start);
  return first?.start === start && (first.mark.value !== mark.value || beginsWithOperand(first));
}

/** The places with no space in `span` and after it, but for those inside a part that is read rightly. */
function joinsIn(span: Span, inside: readonly Span[], { words, gaps }: Layout): Set<string> {
  const sound = new Map(
    inside.filter(({ isReached }) => isReached).map((one) => [one.firstWord, one.nextWord]),
  );
  const joins = new Set<string>();
  for (let word = span.firstWord; word < span.nextWord; ) {
    word = Math.max(sound.get(word) ?? 0, word + 1);
    if (!gaps[word] && words[word].skipper && words[word].text) joins.add(joinAt(words, word));
  }
  return joins;
}
