export { type AnyOrderOptions, anyOrder } from "./combinators/any-order.ts";
export { recognize, spanned, takeUntil } from "./combinators/capture.ts";
export type { CharTest, Counts } from "./combinators/characters.ts";
export { anyChar, pchar, rest, satisfy, take, takeWhile } from "./combinators/characters.ts";
export { alt, cut, optional } from "./combinators/choice.ts";
export { eof, fail, succeed } from "./combinators/constants.ts";
export { chain, pair } from "./combinators/dependent.ts";
export {
  infixLeft,
  infixNone,
  infixRight,
  type Level,
  type Operator,
  postfix,
  prefix,
} from "./combinators/fixities.ts";
export { keyword, type LiteralOptions, literal, oneOf, regex } from "./combinators/literals.ts";
export { not, peek } from "./combinators/look.ts";
export { float, integer } from "./combinators/numbers.ts";
export type {
  BinaryNode,
  BinaryOperator,
  OperatorTree,
  UnaryNode,
  UnaryOperator,
} from "./combinators/operator-nodes.ts";
export { operators } from "./combinators/operators.ts";
export { type PrimitiveSpec, primitive } from "./combinators/primitive.ts";
export { type QuotedOptions, quoted } from "./combinators/quoted.ts";
export { type RecoverOptions, recover } from "./combinators/recover.ts";
export { type ReparseOptions, reparse } from "./combinators/reparse.ts";
export { type ManyOptions, many, type SepByOptions, sepBy } from "./combinators/repeat.ts";
export { type RuleOptions, rule } from "./combinators/rule.ts";
export { between, preceded, seq, struct, terminated } from "./combinators/sequence.ts";
export { type Slot, slot } from "./combinators/slot.ts";
export { lexeme, newline, spaces } from "./combinators/space.ts";
export { type Completion, complete } from "./completion/complete.ts";
export { locator } from "./diagnostics/locator.ts";
export { ParseError } from "./diagnostics/parse-error.ts";
export { type ReportOptions, report } from "./diagnostics/report.ts";
export { type PrecompiledOptions, precompiled } from "./generated/precompiled.ts";
export { GrammarError } from "./graph/grammar-error.ts";
export type { Token, Tokens } from "./graph/input.ts";
export { type Rejection, type RejectOptions, reject } from "./graph/rejection.ts";
export type { Diagnostic, ParseOptions, Position, Result } from "./graph/result.ts";
export type { Infer, InputOf, Parser, ParserLike, TextParser } from "./parser/types.ts";
export type { PrintError, Printed, PrintOptions } from "./printer/attempt.ts";
export { measure, type Printable, print, printInto } from "./printer/print.ts";
export type { Spanned } from "./run/spans.ts";
