import {
  alt,
  infixLeft,
  infixRight,
  literal,
  many,
  oneOf,
  operators,
  optional,
  type Parser,
  postfix,
  preceded,
  prefix,
  reject,
  rule,
  sepBy,
  seq,
  struct,
  succeed,
  terminated,
} from "pairsec";
import { brackets, node } from "pairsec/language";
import * as shapes from "./shapes.ts";
import * as sources from "./sources.ts";
import { identifier, imaginary, name, real, singleton, strings } from "./tokens.ts";
import type { Argument, Expression, Parameter } from "./tree.ts";

export const present = (text: string): Parser<boolean> => optional(literal(text).as(true), false);
export const commas = <T>(item: Parser<T>, min: number = 0): Parser<T[]> =>
  sepBy(item, ",", { min, trailing: "allow" });

/** Reads nothing, and yields an empty array. */
export const none: Parser<never[], unknown> = succeed(undefined).map<never[]>(
  () => [],
  (list) => (list.length ? reject("expected no items") : undefined),
);

export const listed = <T>(item: Parser<T>): Parser<shapes.Listed<T>> =>
  struct({ items: sepBy(item, ",", { min: 1 }), hasComma: present(",") });
/** One item, or a tuple with no brackets. */
export const tupleOf = (item: Parser<Expression>): Parser<Expression> =>
  node("Tuple", { list: listed(item) }).map(shapes.bare, sources.bare);

export const expression: Parser<Expression> = rule("expression", () =>
  operators(disjunction, [
    infixRight(preceded("if", terminated(disjunction, "else")), "IfExp"),
    prefix(preceded("lambda", terminated(parameters(succeed(undefined)), ":")), "Lambda"),
  ]).label("expression"),
);

// A chain is one node, as `a < b < c` is not `(a < b) < c`. So all that follows its first operand is one sign.
const chain = <T>(link: Parser<T>): Parser<T[]> => many(link, { min: 1 });
const inversion: Parser<Expression> = rule("inversion", () =>
  operators(comparison, [not]).label("expression"),
);
const conjunction: Parser<Expression> = rule("conjunction", () =>
  operators(comparison, [not, and]).label("expression"),
);
const disjunction: Parser<Expression> = rule("disjunction", () =>
  operators(comparison, [not, and, or]).label("expression"),
);
const not = prefix("not", "UnaryOp");
const and = postfix(chain(preceded("and", inversion)), "And");
const or = postfix(chain(preceded("or", conjunction)), "Or");

const comparator = alt(
  seq("not", "in").as("not in"),
  seq("is", "not").as("is not"),
  oneOf(["==", "!=", "<", "<=", ">", ">=", "in", "is"]),
);

const bitwise: Parser<Expression> = rule("bitwise", () =>
  operators(alt(node("Await", "await", { value: primary }), primary), [
    infixRight("**", "BinOp"),
    prefix(oneOf(["+", "-", "~"]), "UnaryOp"),
    infixLeft(oneOf(["*", "/", "//", "%", "@"]), "BinOp"),
    infixLeft(oneOf(["+", "-"]), "BinOp"),
    infixLeft(oneOf(["<<", ">>"]), "BinOp"),
    infixLeft("&", "BinOp"),
    infixLeft("^", "BinOp"),
    infixLeft("|", "BinOp"),
  ]).label("expression"),
);

const comparison: Parser<Expression> = operators(bitwise, [
  postfix(chain(seq(comparator, bitwise)), "Compare"),
]);

export const primary: Parser<Expression> = rule("primary", () =>
  alt(
    node("Attribute", { value: primary }, ".", { attr: name }),
    node("Call", {
      func: primary,
      args: display("(", argument, ")").tryMap(shapes.argumentList, sources.argumentList),
    }),
    node("Subscript", { value: primary, slice: brackets("[", tupleOf(slice), "]") }),
    strings,
    identifier,
    imaginary,
    real,
    singleton,
    node("Constant", { raw: "..." }),
    brackets("(", yielded, ")"),
    display("(", starNamed, ")").tryMap(shapes.round, sources.round),
    display("[", starNamed, "]").tryMap(shapes.square, sources.square),
    display("{", member, "}").tryMap(shapes.curly, sources.curly),
  ).label("expression"),
);

const walrus = node("NamedExpr", { target: identifier }, ":=", { value: expression });
const starred = node("Starred", "*", { value: bitwise });
const unpacked = node("Starred", "*", { value: expression });
export const named: Parser<Expression> = alt(walrus, expression).label("expression");
export const starNamed: Parser<Expression> = alt(starred, named).label("expression");
export const expressions: Parser<Expression> = tupleOf(
  alt(starred, expression).label("expression"),
);
export const yielded: Parser<Expression> = alt(
  node("YieldFrom", "yield", "from", { value: expression }),
  node("Yield", "yield", { value: optional(expressions) }),
);

export const target: Parser<Expression> = alt(
  node("Starred", "*", { value: primary }),
  primary,
).filter(shapes.isTarget, "this cannot be assigned to");

const generator = node(
  "comprehension",
  { isAsync: present("async") },
  "for",
  { target: tupleOf(target) },
  "in",
  { iter: disjunction, ifs: many(preceded("if", disjunction)) },
);

function display<T>(open: string, item: Parser<T>, close: string): Parser<shapes.Display<T>> {
  const inside = struct({
    items: sepBy(item, ",", { min: 1 }),
    hasComma: present(","),
    generators: many(generator),
  });
  const empty = struct({ items: none, hasComma: succeed(false), generators: none });
  return node("Display", { inside: brackets(open, alt(inside, empty), close) });
}

const member = alt(
  node("Entry", "**", { value: bitwise }),
  starred,
  walrus,
  node("Entry", { key: expression, value: optional(preceded(":", expression)) }).map(
    shapes.entry,
    sources.entry,
  ),
).label("expression");

const bounds = {
  _: ":",
  upper: optional(expression),
  step: optional(preceded(":", optional(expression))),
};
const slice = alt(
  unpacked,
  walrus,
  node("Slice", { lower: succeed(undefined) }, bounds),
  node("Slice", { lower: expression, rest: optional(struct(bounds)) }).map(
    shapes.slice,
    sources.slice,
  ),
).label("expression");

export const argument: Parser<Argument> = alt(
  node("keyword", { arg: name }, "=", { value: expression }),
  node("keyword", "**", { value: expression }),
  unpacked,
  named,
).label("argument");

export const annotation: Parser<Expression | undefined> = optional(preceded(":", expression));
export const starAnnotation: Parser<Expression | undefined> = optional(
  preceded(":", alt(starred, expression)),
);

/** The parameters of a `def`, or of a `lambda`, whose annotations are always absent. */
export function parameters(
  annotation: Parser<Expression | undefined>,
  ofStar: Parser<Expression | undefined> = annotation,
): Parser<Parameter[]> {
  const parameter = alt(
    node("arg", { name, annotation, default: optional(preceded("=", expression)) }),
    node("arg", { mark: "**", name, annotation }),
    node("arg", { mark: "*", name, annotation: ofStar }),
    node("arg", { mark: oneOf(["/", "*"]) }),
  );
  return commas(parameter).filter(
    shapes.isSignature,
    "these parameters are not in an order that Python allows",
  );
}
