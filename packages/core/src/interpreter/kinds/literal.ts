import { type CharClass, matchChar } from "../../graph/char-class.ts";
import type { LiteralNode } from "../../graph/node.ts";
import { matchRegex } from "../../regex/match.ts";
import { spelling } from "../../regex/source.ts";
import { FAIL, type Run, type Step } from "../../run/run.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { explainLeaf } from "../usual.ts";

const make: Maker<LiteralNode> = /* @__PURE__ */ defineKind("literal", {
  match: literalStep,
  explain: explainLeaf,
});

export function literalNode(
  text: string,
  ignoreCase?: boolean,
  notBefore?: CharClass,
): LiteralNode {
  // Code units would let a literal that ends in a lone high surrogate match half a character.
  const endsInHalf = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
  const pattern = ignoreCase || endsInHalf ? spelling(text, ignoreCase) : undefined;
  return make({ kind: "literal", text, pattern, notBefore });
}

function literalStep({ text: literal, pattern, notBefore }: LiteralNode): Step {
  const { length } = literal;
  if (length === 1 && !pattern && !notBefore) {
    const code = literal.charCodeAt(0);
    return (run: Run, pos: number): number => {
      if (pos >= run.end || run.text.charCodeAt(pos) !== code) return FAIL;
      run.value = literal;
      return pos + 1;
    };
  }
  return (run: Run, pos: number): number => {
    const { text } = run;
    let end = pos + length;
    if (pattern) end = matchRegex(pattern, text, pos);
    else if (!text.startsWith(literal, pos)) return FAIL;
    if (end < 0 || (notBefore && end < run.end && matchChar(notBefore, text, end))) return FAIL;
    run.value = literal;
    return end;
  };
}
