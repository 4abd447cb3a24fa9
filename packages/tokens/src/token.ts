import {
  FAIL,
  type Node,
  parserOf,
  quote,
  type Run,
  type Step,
  type TokenNode,
} from "@pairsec/core/internal";
import { GrammarError, type Parser, type Token, type Tokens } from "pairsec";

/**
 * Matches one token that has `kind` as its kind or as a category, and yields the token.
 *
 * Given `text`, the token must also be spelt so. On failure it consumes nothing, and errors name it
 * by its text, or else by its kind.
 *
 * @example
 * ```ts
 * const word = { kind: "Word", text: "go", start: 1, end: 3 };
 * token("Word").parseOrThrow({ source: " go", tokens: [word] }); // => word
 * token("Word", "stop").parse({ source: " go", tokens: [word] }).ok; // => false
 * ```
 */
export function token(kind: string | number, text?: string): Parser<Token, Tokens> {
  if (typeof kind !== "string" && typeof kind !== "number")
    throw new GrammarError(
      "token takes a kind, which is a string or a number; for a Chevrotain token type, pass its name",
    );
  if (text !== undefined && typeof text !== "string")
    throw new GrammarError("token: the text must be a string; to test it otherwise, use filter");
  const name = typeof kind === "string" ? kind : `token ${kind}`;
  const label = text === undefined ? name : quote(text);
  return parserOf({ kind: "token", tokenKind: kind, text, label, interpret: tokenStep });
}

function tokenStep(node: Node): Step {
  const { tokenKind, text } = node as TokenNode;
  return (run: Run, pos: number): number => {
    if (pos >= run.end) return FAIL;
    const next = (run.tokens as readonly Token[])[pos];
    if (next.kind !== tokenKind && !next.categories?.includes(tokenKind)) return FAIL;
    if (text !== undefined && next.text !== text) return FAIL;
    run.value = next;
    return pos + 1;
  };
}
