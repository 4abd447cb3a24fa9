// Python 3.11: its statements. The files beside this one have its tokens, expressions and patterns.
import {
  alt,
  literal,
  many,
  oneOf,
  optional,
  type Parser,
  peek,
  preceded,
  reject,
  rule,
  sepBy,
  seq,
  succeed,
  terminated,
} from "pairsec";
import { block, brackets, lineEnd, node } from "pairsec/language";
import {
  annotation,
  argument,
  commas,
  expression,
  expressions,
  named,
  parameters,
  primary,
  starAnnotation,
  starNamed,
  target,
  tupleOf,
  yielded,
} from "./expressions.ts";
import { patterns } from "./patterns.ts";
import { inOrder, isSingleTarget, isTarget } from "./shapes.ts";
import { name, parser } from "./tokens.ts";
import type { Alias, Definition, Module, Statement } from "./tree.ts";

const list = <T>(item: Parser<T>): Parser<T[]> => sepBy(item, ",", { min: 1 });

const NO_TARGET = "this cannot be assigned to";
const value = alt(yielded, expressions);
const targets = many(terminated(expressions, "=").filter(isTarget, NO_TARGET), { min: 1 });
const single = primary.filter(isSingleTarget, NO_TARGET);
const augmented = oneOf("+= -= *= @= /= //= %= **= &= |= ^= <<= >>=".split(" ")).label("operator");
const annotated = { _: ":", annotation: expression, value: optional(preceded("=", value)) };
const deleted = primary.filter((one) => isTarget(one, false), "this cannot be deleted");

const dotted = sepBy(name, ".", { min: 1 }).map(
  (names) => names.join("."),
  (text) => text.split("."),
);
const asname = optional(preceded("as", name));
const alias = (name: Parser<string>): Parser<Alias> => node("alias", { name, asname });
const dots = (min: number): Parser<number> =>
  many(".", { min }).map(
    ({ length }) => length,
    (level) => Array(level).fill("."),
  );
const imported = preceded(
  "import",
  alt(
    brackets("(", commas(alias(name), 1), ")"),
    list(alias(name)),
    seq(node("alias", { name: "*" })),
  ),
);

const simple: Parser<Statement> = alt(
  node("Pass", "pass"),
  node("Break", "break"),
  node("Continue", "continue"),
  node("Return", "return", { value: optional(expressions) }),
  node("Raise", "raise", { exc: expression, cause: optional(preceded("from", expression)) }),
  node("Raise", "raise"),
  node("Global", "global", { names: list(name) }),
  node("Nonlocal", "nonlocal", { names: list(name) }),
  node("Delete", "del", { targets: commas(deleted, 1) }),
  node("Assert", "assert", { test: expression, msg: optional(preceded(",", expression)) }),
  node("Import", "import", { names: list(alias(dotted)) }),
  node("ImportFrom", "from", { level: dots(0), module: dotted, names: imported }),
  node("ImportFrom", "from", { level: dots(1), names: imported }),
  node("Assign", { targets, value }),
  node("AugAssign", { target: single, op: augmented, value }),
  node("AnnAssign", { target: brackets("(", single, ")"), inParens: succeed(true) }, annotated),
  node("AnnAssign", { target: single }, annotated),
  node("Expr", { value }),
).label("statement");

const line = terminated(sepBy(simple, ";", { min: 1, trailing: "allow" }), lineEnd);
const statement: Parser<Statement | Statement[]> = rule("statement", () =>
  alt(compound, line).label("statement"),
);
/** A line may have several simple statements, but each is printed on its own. */
const flat = (lines: Parser<(Statement | Statement[])[]>): Parser<Statement[]> =>
  lines.map(
    (all) => all.flat(),
    (all) => all.map((one) => ("body" in one || "cases" in one ? one : [one])),
  );
const body = preceded(":", alt(preceded(lineEnd, flat(block(statement))), line));
const orelse = optional(preceded("else", body), []);

const conditional = (keyword: string): Parser<Statement> =>
  node("If", keyword, { test: named, body, orelse: alt(elif, orelse) });
const elif: Parser<Statement[]> = rule("elif", () => seq(conditional("elif")));

const loop = { target: tupleOf(target), _: "in", iter: expressions, body, orelse };
const item = node("withitem", { context: expression, target: optional(preceded("as", target)) });
const items = alt(terminated(brackets("(", commas(item, 1), ")"), peek(":")), list(item));

const caught = { type: expression, name: asname, body };
const handler = alt(
  node("ExceptHandler", "except", { isStar: literal("*").as(true) }, caught),
  node("ExceptHandler", "except", caught),
  node("ExceptHandler", "except", { body }),
);
const handlers = many(handler).filter(
  (all) => new Set(all.map((one) => "isStar" in one)).size < 2,
  '"except" and "except*" cannot be mixed',
);
const finalbody = optional(preceded("finally", body), []);
const attempt = node("Try", "try", { body }, peek(alt("except", "finally")), {
  handlers,
  orelse,
  finalbody,
}).map(
  (one): Statement =>
    one.handlers.some((first) => "isStar" in first) ? { ...one, kind: "TryStar" } : one,
  (one) =>
    one.kind === "Try" || one.kind === "TryStar"
      ? { ...one, kind: "Try" }
      : reject("expected a try"),
);

const subject = tupleOf(starNamed).filter(
  ({ kind }) => kind !== "Starred",
  "a starred subject needs a comma",
);
const matchCase = node("match_case", "case", {
  pattern: patterns,
  guard: optional(preceded("if", named)),
  body,
});

const signature = {
  name,
  args: brackets("(", parameters(annotation, starAnnotation), ")"),
  returns: optional(preceded("->", expression)),
};
const bases = optional(brackets("(", commas(argument).tryMap(inOrder, inOrder), ")"), []);
const definition: Parser<Definition> = seq(
  many(preceded("@", terminated(named, lineEnd))),
  alt(
    node("FunctionDef", "def", signature, { body }),
    node("AsyncFunctionDef", "async", "def", signature, { body }),
    node("ClassDef", "class", { name, bases, body }),
  ),
).map(
  ([decorators, defined]) => ({ ...defined, decorators }),
  ({ decorators, ...defined }) => [decorators, defined],
);

const compound: Parser<Statement> = alt(
  definition,
  conditional("if"),
  node("While", "while", { test: named, body, orelse }),
  node("For", "for", loop),
  node("AsyncFor", "async", "for", loop),
  node("With", "with", { items, body }),
  node("AsyncWith", "async", "with", { items, body }),
  attempt,
  node("Match", "match", { subject }, ":", lineEnd, { cases: block(matchCase) }),
);

/** A file of Python. */
export const python: Parser<Module> = parser(
  node("Module", { body: flat(optional(block(statement, { indent: false }), [])) }),
);
