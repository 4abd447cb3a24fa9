// The trees that the contestants must give, by plain recursive descent. It assumes valid input.
import { binary, type Tree, unary } from "./tree.ts";

const LEVELS: readonly string[][] = [
  ["<", "<=", "=="],
  ["+", "-"],
  ["*", "/"],
];

export function parse(text: string): Tree[] {
  const tokens: string[] = text.match(/[\w.]+|[<=]=|\S/g) ?? [];
  let next = 0;

  function level(index: number): Tree {
    if (index === LEVELS.length) return factor();
    let tree = level(index + 1);
    while (LEVELS[index].includes(tokens[next]))
      tree = binary(tree, tokens[next++], level(index + 1));
    return tree;
  }

  function factor(): Tree {
    const token = tokens[next++];
    if (token === "-") return unary(token, factor());
    const base = token === "(" ? closed() : /^\d/.test(token) ? Number(token) : token;
    return tokens[next] === "^" ? binary(base, tokens[next++], factor()) : base;
  }

  /** A formula, and the ")" or ";" after it. */
  function closed(): Tree {
    const tree = level(0);
    next++;
    return tree;
  }

  const trees: Tree[] = [];
  while (next < tokens.length) trees.push(closed());
  return trees;
}
