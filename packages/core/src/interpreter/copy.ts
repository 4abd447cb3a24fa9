import { isLeaf } from "../graph/children.ts";
import type { Node } from "../graph/node.ts";
import { anyOrderNode } from "./kinds/any-order.ts";
import { operatorsNode } from "./kinds/operators.ts";
import { ruleNode } from "./kinds/rule.ts";

/** A copy of `node` with each part changed: those that it will build later too, as they are built. */
export function withChildren(node: Node, change: (child: Node) => Node): Node {
  if (isLeaf(node)) return node;
  switch (node.kind) {
    case "seq":
      return { ...node, parts: node.parts.map(change) };
    case "alt":
      return { ...node, branches: node.branches.map(change) };
    case "repeat":
      return {
        ...node,
        inner: change(node.inner),
        separator: node.separator && change(node.separator),
      };
    case "rule":
      return ruleNode(() => change(node.written()), node);
    case "growth":
      return change(node.written);
    case "dependent":
      return { ...node, inner: change(node.inner), next: (value) => change(node.next(value)) };
    case "slot":
      return { ...node, first: change(node.first), inner: change(node.inner) };
    case "operators":
      return operatorsNode(
        node.table.map((row) => ({
          ...row,
          sign: change(row.sign),
          operand: row.operand && change(row.operand),
        })),
        node.follow,
      );
    case "anyOrder":
      return anyOrderNode(
        node.keys,
        node.parts.map(change),
        node.separator && change(node.separator),
      );
    case "brackets":
      return { ...node, inner: { ...node.inner, parts: node.inner.parts.map(change) } };
    case "recover":
      return {
        ...node,
        inner: change(node.inner),
        until: change(node.until),
        through: node.through && change(node.through),
        nested: node.nested.map(([open, close]) => [change(open), change(close)]),
        skip: node.skip && change(node.skip),
      };
    case "compiled":
      return node.recompile(change(node.inner));
    // What is read in a text of its own is no part of the grammar around it.
    case "reparse":
      return { ...node, source: change(node.source) };
    case "window":
      return { ...node, length: change(node.length), inner: change(node.inner) };
    case "counted":
      return { ...node, count: change(node.count), inner: change(node.inner) };
    case "cut":
    case "look":
    case "capture":
    case "map":
    case "label":
    case "gap":
    case "tap":
    case "spelling":
    case "pointer":
    case "tagged":
    case "until":
    case "lexical":
    case "layout":
      return { ...node, inner: change(node.inner) };
  }
}
