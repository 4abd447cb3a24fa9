import { withLexerErrors } from "../../diagnostics/lexer-errors.ts";
import type { Token } from "../../graph/input.ts";
import type { TokenNode } from "../../graph/node.ts";
import { FAIL, type Run, type Step } from "../../run/run.ts";
import { quote } from "../../text/quote.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { explainLeaf } from "../usual.ts";

const make: Maker<TokenNode> = /* @__PURE__ */ defineKind("token", {
  match: tokenStep,
  explain: explainLeaf,
  finish: withLexerErrors,
});

export function tokenNode(tokenKind: string | number, text: string | undefined): TokenNode {
  const name = typeof tokenKind === "string" ? tokenKind : `token ${tokenKind}`;
  return make({ kind: "token", tokenKind, text, label: text === undefined ? name : quote(text) });
}

function tokenStep({ tokenKind, text }: TokenNode): Step {
  return (run: Run, pos: number): number => {
    if (pos >= run.end) return FAIL;
    const next = (run.tokens as readonly Token[])[pos];
    if (next.kind !== tokenKind && !next.categories?.includes(tokenKind)) return FAIL;
    if (text !== undefined && next.text !== text) return FAIL;
    run.value = next;
    return pos + 1;
  };
}
