// Jobs that do something for each failure, line or position, and so must not pass over the input there.
import {
  alt,
  between,
  complete,
  integer,
  lexeme,
  many,
  type Parser,
  preceded,
  recover,
  regex,
  report,
  sepBy,
  seq,
  type Tokens,
  terminated,
} from "pairsec";
import { magic, u8 } from "pairsec/binary";
import { arg, commands, script } from "pairsec/commands";
import { token } from "pairsec/tokens";
import { type Case, invalid, run, type Shape, valid } from "./shape.ts";

const on = (grammar: Case["grammar"], shape: Shape, read?: Case["read"]): Case => ({
  ...shape,
  grammar,
  read,
});

const mending = (parser: Parser<unknown>): Parser<unknown> =>
  recover(parser, { until: ";", fallback: () => null });

const words = arg.of(many(lexeme(/\w+/), { min: 1 }));
const sync = magic([0xa5]);
const frame = preceded(sync, seq(u8, u8, u8)).filter(([a, b, sum]) => a + b === sum, "bad sum");

/** The outcome of a prefix at each of `starts`, which must be the same at all. */
function atEach(parser: Case["grammar"], input: unknown, starts: Iterable<number>): string {
  const outcomes = new Set<boolean>();
  for (const start of starts) outcomes.add(parser.parsePrefix(input as never, { start }).ok);
  return outcomes.has(true) ? "accepted" : "reported";
}

/** The length of each line, or of each piece of the one line. */
const PIECE = 40;

function* pieceStarts({ length }: { length: number }): Generator<number> {
  for (let start = 0; start < length; start += PIECE) yield start;
}

const eachPiece: Case["read"] = (parser, input) => atEach(parser, input, pieceStarts(input));

/** As a lexer would give it that drops the first character of each line, and makes a token of the rest. */
function lexed(source: string): Tokens {
  const starts = [...pieceStarts(source)];
  return {
    source,
    tokens: starts.map((start) => ({
      kind: "text",
      text: "",
      start: start + 1,
      end: start + PIECE,
    })),
    errors: starts.map((start) => ({ start, end: start + 1, message: "no token matches" })),
  };
}

const reportAll: Case["read"] = (parser, input) => {
  const result = parser.parse(input as never, { maxErrors: Infinity });
  return result.ok ? "accepted" : report(input, result.errors) && "reported";
};

export const core: Readonly<Record<string, Case>> = {
  "regex in a pair": on(many(alt(/\p{L}+/u, /./s)), valid(run("", "hello 😀 "))),
  "lookbehind in a pair": on(
    many(alt(/(?<!\d)\p{L}+/u, /^#/mu, /./s)),
    valid(run("", "hello 😀 ")),
  ),
  "script of words": on(
    script(commands({ say: { args: { words } } })),
    valid(run("", "say north river\n")),
  ),
  "script of one list": on(
    script(commands({ add: { args: { items: arg.list(arg.of(integer)) } } })),
    valid(run("add", " 12345")),
  ),
  "prefix on each line": on(integer, invalid(run("", `${"x".repeat(PIECE - 1)}\n`)), eachPiece),
  "prefixes of one line": on(integer, invalid(run("", "x".repeat(PIECE))), eachPiece),
  "prefix of each tail": on(
    integer,
    invalid(run("", "x".repeat(PIECE))),
    (parser, input) =>
      [...pieceStarts(input)].map((start) => atEach(parser, input.slice(start), [0]))[0],
  ),
  "prefixes of tokens": on(
    token("text"),
    invalid(run("", `?${"x".repeat(PIECE - 2)}\n`)),
    (parser, input) => atEach(parser, lexed(input as string), pieceStarts(input)),
  ),
  "100 errors on a line": {
    ...on(sepBy(mending(integer), ";"), invalid(run("", "north river;", "1")), reportAll),
    size: 120,
  },
  "errors on a wide line": {
    ...on(sepBy(mending(integer), ";"), invalid(run("", "北の川 😀 river;", "1")), reportAll),
    size: 10_000,
  },
  "every block bad": on(
    many(between("{", many(terminated(mending(integer), ";")), "}")),
    invalid(run("", "{1234;north river;5678;}")),
  ),
  "every frame cut": on(
    many(recover(frame, { until: sync, rescan: true, fallback: () => null })),
    invalid((size) => Buffer.alloc(size, Uint8Array.of(0xa5, 1, 0xa5, 2, 2, 4, 0xa5, 1, 2, 3))),
  ),
  completion: on(
    many(lexeme(regex(/\p{L}+/u).label("word"))),
    valid(run("", "north river ", "no")),
    (parser, input) =>
      complete(parser as Parser<unknown>, input as string).length === 1 ? "accepted" : "reported",
  ),
};
