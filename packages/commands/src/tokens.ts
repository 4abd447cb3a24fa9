import {
  alt,
  between,
  cut,
  eof,
  many,
  optional,
  type Parser,
  peek,
  preceded,
  type Result,
  reject,
  seq,
  spanned,
  struct,
  terminated,
} from "@pairsec/core";
import { arg } from "./arg.ts";
import { commands } from "./commands.ts";
import { intReader } from "./readers/numbers.ts";
import { type Operand, operandReader, type SigilOptions } from "./readers/operand.ts";
import type { Place, Reader } from "./readers/reader.ts";
import { complaint } from "./words/complaint.ts";
import { missing } from "./words/messages.ts";
import { exactWord } from "./words/names.ts";
import { space, wordChar } from "./words/space.ts";

/** A move through numbered things. */
export type Navigation = { kind: "next" } | { kind: "prev" } | { kind: "goto"; n: number };

/** A move, an operator or a string, with the offsets of its text. */
export type CommandToken<Name extends string = string> = (Navigation | Operand<Name>) & {
  start: number;
  end: number;
};

/**
 * Matches `next`, `prev` or `goto N`, in any letter case, with N from 0 up.
 *
 * It consumes the space around the command too. A failure names the cause, and points at the word.
 *
 * @example
 * ```ts
 * navigation.parseOrThrow("goto 10"); // => { kind: "goto", n: 10 }
 * const result = navigation.parse("nxet");
 * !result.ok && result.errors[0].suggestions; // => ["next"]
 * ```
 */
export const navigation: Parser<Navigation> = /* @__PURE__ */ ((): Parser<Navigation> =>
  commands({ next: {}, prev: {}, goto: { args: { n: arg.int({ min: 0 }) } } }))();

/** One word of `reader`'s type, or else the reason why not. */
function required<T>(reader: Reader<T>, name: string, absence: string): Parser<T> {
  const place: Place = { name, ignoreCase: true };
  return alt(
    reader.at(place),
    complaint(() => reject(absence)),
  );
}

function operand<Name extends string>(options: SigilOptions<Name>): Parser<Operand<Name>> {
  const reader = operandReader(options);
  return required(reader, "operand", `expected ${reader.expected}, found end of input`);
}

/**
 * Matches one word: an operator if it begins with `char`, and otherwise a string.
 *
 * A doubled `char` stands for one, and quoted text is never an operator. It consumes the space
 * before the word, and after it at the end of the input. It fails at an unclosed quote, and at an
 * operator that is not among `operators`.
 *
 * @example
 * ```ts
 * sigil().parseOrThrow("$add"); // => { kind: "operator", name: "add" }
 * sigil().parseOrThrow("$$add"); // => { kind: "str", value: "$add" }
 * sigil({ operators: ["add"] }).parse("$mul").ok; // => false
 * ```
 */
export function sigil<const Name extends string = string>(
  options: SigilOptions<Name> = {},
): Parser<Operand<Name>> {
  return between(space, operand(options), optional(seq(space, eof)));
}

function tokensOf<Name extends string>(options: SigilOptions<Name>): Parser<CommandToken<Name>[]> {
  const number = intReader({ min: 0 });
  const n = required(number, "n", missing({ name: "n", key: "n", reader: number }));
  const token = alt(
    struct({ kind: exactWord("next", true) }),
    struct({ kind: exactWord("prev", true) }),
    struct({ kind: exactWord("goto", true), _: space, n: cut(n) }),
    operand(options),
  );
  const located = spanned(token).map(({ value, start, end }) => ({ ...value, start, end }));
  return preceded(space, many(terminated(preceded(peek(wordChar), located), space)));
}

/** The grammar for the options last used, as a program seldom has more than one set of them. */
let latest: { key: string; tokens: Parser<CommandToken[]> } | undefined;

/**
 * Reads a whole line as moves, operators and strings, each with its `start` and `end`.
 *
 * It fails at a `goto` without its number, at an unclosed quote, and at an unknown operator.
 *
 * @example
 * ```ts
 * const result = tokenize('goto 5 $add "next"');
 * result.ok && result.value.map((token) => token.kind); // => ["goto", "operator", "str"]
 * result.ok && result.value[0]; // => { kind: "goto", n: 5, start: 0, end: 6 }
 * ```
 */
export function tokenize<const Name extends string = string>(
  line: string,
  options: SigilOptions<Name> = {},
): Result<CommandToken<Name>[]> {
  const key = JSON.stringify([options.char, options.operators]);
  if (latest?.key !== key) latest = { key, tokens: tokensOf(options) };
  return latest.tokens.parse(line) as Result<CommandToken<Name>[]>;
}
