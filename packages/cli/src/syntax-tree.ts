import { locator } from "@pairsec/core";
import { escapeControls, excerpt } from "@pairsec/core/text";
import type { SyntaxNode, SyntaxTree } from "@pairsec/syntax";
import { indentOf, paint } from "./output.ts";

/** A line for each node but space, under its parent. */
export function* treeLines({ root, text }: SyntaxTree): Generator<string> {
  const locate = locator(text);
  const waiting: [SyntaxNode, number][] = [[root, 0]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [node, depth] = next;
    const { line, column } = locate(node.start);
    const field = node.field === undefined ? "" : `${escapeControls(node.field)}: `;
    yield `${depth ? "\n" : ""}${indentOf(depth)}${field}${titleOf(node)} ${paint("dim", `${line}:${column}`)}`;
    for (const child of [...node.children].reverse())
      if (child.role !== "space") waiting.push([child, depth + 1]);
  }
}

function titleOf({ role, kind, text }: SyntaxNode): string {
  if (role === "branch") return paint("bold", escapeControls(kind));
  if (role === "missing") return paint("red", `missing ${excerpt(kind)}`);
  const title = kind === text ? excerpt(text) : `${escapeControls(kind)} ${excerpt(text)}`;
  return role === "skipped" ? paint("red", title) : title;
}

/** A node as `jsonOf` is to write it: a branch with its children, and a leaf with its text. */
export function plainNode(node: SyntaxNode): { toJSON(): object } {
  const { role, kind, field, start, end } = node;
  const rest = (): object =>
    role === "branch" ? { children: node.children.map(plainNode) } : { text: node.text };
  return { toJSON: (): object => ({ role, kind, field, start, end, ...rest() }) };
}
