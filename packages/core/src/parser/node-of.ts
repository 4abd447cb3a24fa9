import { GrammarError } from "../graph/grammar-error.ts";
import type { Node } from "../graph/node.ts";
import { literalNode } from "../interpreter/kinds/literal.ts";
import { regexNode } from "../interpreter/kinds/regex.ts";
import { type Kinds, ownKinds } from "../interpreter/meaning.ts";
import type { ParserLike } from "./types.ts";

/** A parser of any copy of the library. */
interface Holder {
  readonly "~node"?: () => Node;
  readonly "~kinds"?: () => Kinds;
}

/** The graph behind a parser, or behind the string or RegExp that stands for one. */
export function nodeOf(parser: ParserLike): Node {
  if (typeof parser === "string") return literalNode(parser);
  const node = (parser as Holder | undefined)?.["~node"]?.();
  if (node) {
    const kinds = (parser as Holder)["~kinds"]?.();
    if (kinds && kinds !== ownKinds) ownKinds.others.add(kinds);
    return node;
  }
  if (parser instanceof RegExp) return regexNode(parser);
  throw new GrammarError(
    `expected a parser, a string or a RegExp, got ${typeof parser}; ` +
      "for a parser defined later, use rule",
  );
}
