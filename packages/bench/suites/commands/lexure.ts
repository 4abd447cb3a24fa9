// @ts-expect-error: its package.json does not lead to its types.
import * as lexure from "lexure";
import type * as Lexure from "../../node_modules/lexure/dist/types/index.d.ts";
import type { Command } from "./language.ts";
import { commandOf, type Words } from "./switch.ts";

const { Args, joinTokens, Lexer, Parser }: typeof Lexure = lexure;

const QUOTES: [string, string][] = [['"', '"']];

// A built-in strategy would search its lists for each word. Two comparisons are quicker.
const strategy: Lexure.UnorderedStrategy = {
  matchFlag: (word) => (word === "--silent" || word === "--force" ? word.slice(2) : null),
  matchOption: (word) => (word === "--count" || word === "--days" ? word.slice(2) : null),
  matchCompactOption: () => null,
};

class LexureWords implements Words {
  private readonly args: Lexure.Args;

  constructor(args: Lexure.Args) {
    this.args = args;
  }

  next(): string | null {
    return this.args.single();
  }

  rest(): string {
    return joinTokens(this.args.many());
  }

  flag(name: string): boolean {
    return this.args.flag(name);
  }

  option(name: string): string | null {
    return this.args.option(name);
  }
}

export function parse(line: string): Command {
  const lexed = new Lexer(line).setQuotes(QUOTES).lexCommand(() => 0);
  if (!lexed) throw new Error("missing command");
  const output = new Parser(lexed[1]()).setUnorderedStrategy(strategy).parse();
  return commandOf(lexed[0].value, new LexureWords(new Args(output)));
}
