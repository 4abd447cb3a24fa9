import {
  alt,
  between,
  type Diagnostic,
  infixLeft,
  infixNone,
  infixRight,
  keyword,
  lexeme,
  newline,
  oneOf,
  operators,
  optional,
  type Parser,
  preceded,
  prefix,
  recover,
  regex,
  rule,
  sepBy,
  spanned,
  struct,
  succeed,
  terminated,
} from "pairsec";
import { binary, type Formula, number, unary, variable } from "./tree.ts";

export type Statement =
  | { kind: "assign"; name: string; formula: Formula }
  | { kind: "evaluate" | ":show" | ":code" | ":run"; formula: Formula };

/** A statement and where it stands; or, in a `partial` value, the error of a bad line. */
export type Line = { value: Statement; start: number; end: number } | { error: Diagnostic };

const space: Parser<string> = regex(/[^\S\r\n]*/);
const mark = <const S extends string>(...texts: S[]): Parser<S> => lexeme(oneOf(texts), space);
const word = <const S extends string>(text: S): Parser<S> => lexeme(keyword(text), space);
const infix = <const S extends string>(...texts: S[]): Parser<S> =>
  mark(...texts).label("operator");

const numeral: Parser<number> = lexeme(
  regex(/(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/)
    .map(Number)
    .filter(Number.isFinite, "this number is too large"),
  space,
).label("number");

const name: Parser<string> = lexeme(
  regex(/[\p{L}_][\p{L}\p{M}\p{N}_]*/u).filter(
    (text) => !["and", "or", "not"].includes(text),
    (text) => `"${text}" is an operator, and cannot be a name`,
  ),
  space,
).label("name");

export const formula: Parser<Formula> = rule("formula", () =>
  operators(alt(numeral.map(number), name.map(variable), between(mark("("), formula, mark(")"))), [
    infixRight(infix("^"), binary),
    [prefix(mark("-"), unary), prefix(mark("+"), (_, operand) => operand)],
    infixLeft(infix("*", "/"), binary),
    infixLeft(infix("+", "-"), binary),
    infixNone(infix("<", "<=", ">", ">=", "==", "!="), binary),
    prefix(word("not"), unary),
    infixLeft(word("and").label("operator"), binary),
    infixLeft(word("or").label("operator"), binary),
  ]),
);

const statement: Parser<Statement> = alt(
  struct({ kind: succeed("assign"), name, _: mark("="), formula }),
  struct({ kind: optional(alt(word(":show"), word(":code"), word(":run")), "evaluate"), formula }),
);

const line: Parser<Line | undefined> = recover(
  preceded(space, terminated(optional(spanned(statement)), /(?:#[^\r\n]*)?/)),
  { until: newline, fallback: (error) => ({ error }) },
);

/** A script: on each line a statement, a `#` comment, both or neither. It reads on past a bad line. */
export const calc: Parser<Line[]> = sepBy(line, newline).map((lines) =>
  lines.filter((one) => one !== undefined),
);
