import {
  alt,
  between,
  infixLeft,
  infixNone,
  infixRight,
  lexeme,
  many,
  oneOf,
  operators,
  type Parser,
  preceded,
  prefix,
  regex,
  rule,
  spaces,
  terminated,
} from "pairsec";
import { binary, namePattern, numberPattern, type Tree, unary } from "./tree.ts";

const mark = (...texts: string[]): Parser<string> => lexeme(oneOf(texts));

export const formula: Parser<Tree> = rule("formula", () =>
  operators<Tree>(
    lexeme(alt(regex(numberPattern).map(Number), namePattern, between(mark("("), formula, ")"))),
    [
      infixRight(mark("^"), binary),
      prefix(mark("-"), unary),
      infixLeft(mark("*", "/"), binary),
      infixLeft(mark("+", "-"), binary),
      infixNone(mark("<", "<=", "=="), binary),
    ],
  ),
);

export const formulas: Parser<Tree[]> = preceded(spaces, many(terminated(formula, mark(";"))));
