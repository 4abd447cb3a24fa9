// One small language, lexed by each real library into the same kinds.

import { fromChevrotain, fromParsec, type Tokens } from "@pairsec/tokens";
import { createToken, type ILexerConfig, Lexer } from "chevrotain";
import { buildLexer } from "typescript-parsec";

const patterns: Record<string, RegExp> = {
  Space: /[ \t\r\n]+/,
  Comment: /#[^\n]*/,
  Number: /\d+/,
  Word: /[a-zé]+/,
  Text: /"[^"]*"/,
  Mark: /<=|[-+*^<=;,()]/,
};
const isSkipped = (name: string): boolean => name === "Space" || name === "Comment";

export function chevrotainLexer(config: ILexerConfig): (source: string) => Tokens {
  const types = Object.entries(patterns).map(([name, pattern]) =>
    createToken({
      name,
      pattern,
      line_breaks: true,
      ...(isSkipped(name) && { group: Lexer.SKIPPED }),
    }),
  );
  const lexer = new Lexer(types, config);
  return (source) => fromChevrotain(source, lexer.tokenize(source));
}

export const parsecLexer = buildLexer(
  Object.entries(patterns).map(([name, { source }]): [boolean, RegExp, string] => [
    !isSkipped(name),
    new RegExp(`^(?:${source})`, "g"),
    name,
  ]),
);

export const lexers: [name: string, lex: (source: string) => Tokens][] = [
  ["Chevrotain", chevrotainLexer({ positionTracking: "full" })],
  ["Chevrotain with offsets only", chevrotainLexer({ positionTracking: "onlyOffset" })],
  ["typescript-parsec", (source) => fromParsec(source, parsecLexer)],
];
