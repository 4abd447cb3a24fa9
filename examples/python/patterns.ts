import {
  alt,
  not,
  oneOf,
  optional,
  type Parser,
  peek,
  preceded,
  rule,
  sepBy,
  struct,
  succeed,
} from "pairsec";
import { brackets, node } from "pairsec/language";
import { commas, listed, none } from "./expressions.ts";
import * as shapes from "./shapes.ts";
import * as sources from "./sources.ts";
import { identifier, imaginary, name, real, singleton, strings } from "./tokens.ts";
import type { Expression, Pattern } from "./tree.ts";

const signed = (operand: Parser<Expression>): Parser<Expression> =>
  alt(operand, node("UnaryOp", { op: "-", operand }));
const constant = alt(
  signed(imaginary),
  node("BinOp", { left: signed(real), op: oneOf(["+", "-"]), right: imaginary }),
  signed(real),
  strings,
  singleton,
);
const dotted: Parser<Expression> = rule("dotted", () => alt(identifier, attribute));
const attribute: Parser<Expression> = rule("attribute", () =>
  node("Attribute", { value: dotted }, ".", { attr: name }),
);
const capture = preceded(not("_"), name);

const pattern: Parser<Pattern> = rule("pattern", () =>
  node("MatchAs", {
    pattern: node("MatchOr", { patterns: sepBy(closed, "|", { min: 1 }) }).map(
      shapes.choice,
      sources.choice,
    ),
    name: optional(preceded("as", capture)),
  }).map(shapes.named, sources.named),
);

const element = alt(node("MatchStar", "*", { name }), pattern);
const entry = alt(
  node("MatchEntry", { key: alt(constant, attribute) }, ":", { pattern }),
  node("MatchRest", "**", { name: capture }, peek(preceded(optional(","), "}"))),
);
const classPatterns = commas(alt(node("MatchKeyword", { name }, "=", { pattern }), pattern)).filter(
  (all) =>
    all.every(({ kind }, at) => kind === "MatchKeyword" || all[at - 1]?.kind !== "MatchKeyword"),
  "patterns with keywords must come last",
);
const nothing = struct({ items: none, hasComma: succeed(false) });

const closed: Parser<Pattern> = alt(
  node("MatchValue", { value: constant }),
  node("MatchAs", { name: "_" }),
  node("MatchClass", { cls: dotted, patterns: brackets("(", classPatterns, ")") }),
  node("MatchValue", { value: attribute }),
  node("MatchAs", { name }),
  node("MatchSequence", { list: brackets("(", alt(listed(element), nothing), ")") }).tryMap(
    shapes.sequence,
    sources.sequence,
  ),
  node("MatchSequence", { patterns: brackets("[", commas(element), "]") }),
  node("MatchMapping", { entries: brackets("{", commas(entry), "}") }),
).label("pattern");

/** What follows `case`. */
export const patterns: Parser<Pattern> = node("MatchSequence", { list: listed(element) }).tryMap(
  shapes.sequence,
  sources.sequence,
);
