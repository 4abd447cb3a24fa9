import {
  alt,
  type Diagnostic,
  infixLeft,
  infixNone,
  infixRight,
  keyword,
  many,
  oneOf,
  operators,
  optional,
  type Parser,
  prefix,
  recover,
  regex,
  rule,
  spanned,
  struct,
  succeed,
  terminated,
} from "pairsec";
import { brackets, language, lineComment, lineEnd } from "pairsec/language";
import { binary, type Formula, number, unary, variable } from "./tree.ts";

export type Statement =
  | { kind: "assign"; name: string; formula: Formula }
  | { kind: "evaluate" | ":show" | ":code" | ":run"; formula: Formula };

/** A statement and where it stands; or, in a `partial` value, the error of a bad line. */
export type Line = { value: Statement; start: number; end: number } | { error: Diagnostic };

const script = language({
  lines: true,
  comments: [lineComment("#")],
  word: /[\p{L}_][\p{L}\p{M}\p{N}_]*/u,
});

const numeral: Parser<number> = regex(/(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/)
  .map(Number)
  .filter(Number.isFinite, "this number is too large")
  .label("number");

const name: Parser<string> = script.name.filter(
  (text) => !["and", "or", "not"].includes(text),
  (text) => `"${text}" is an operator, and cannot be a name`,
);

const expression: Parser<Formula> = rule("formula", () =>
  operators(
    alt(numeral.map(number), name.map(variable), brackets("(", expression, ")", { lines: true })),
    [
      infixRight("^", binary),
      [prefix("-", unary), prefix("+", (_, operand) => operand)],
      infixLeft(oneOf(["*", "/"]), binary),
      infixLeft(oneOf(["+", "-"]), binary),
      infixNone(oneOf(["<", "<=", ">", ">=", "==", "!="]), binary),
      prefix("not", unary),
      infixLeft("and", binary),
      infixLeft("or", binary),
    ],
  ),
);

const command = alt(keyword(":show"), keyword(":code"), keyword(":run"));
const statement: Parser<Statement> = alt(
  struct({ kind: succeed("assign"), name, _: "=", formula: expression }),
  struct({ kind: optional(command, "evaluate"), formula: expression }),
);

const line: Parser<Line> = recover(spanned(statement), {
  until: lineEnd,
  fallback: (error) => ({ error }),
});

export const formula: Parser<Formula> = script.parser(expression);

/** A script: on each line a statement, a `#` comment, both or neither. It reads on past a bad line. */
export const calc: Parser<Line[]> = script.parser(many(terminated(line, lineEnd)));
