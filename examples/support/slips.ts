// For tests of repair: texts with a token deleted, inserted or replaced.
import { edited, fixed, nodesOf, type Random } from "@pairsec/testing";
import type { Parser } from "pairsec";
import { type Edit, parseTree, repair, type SyntaxNode } from "pairsec/syntax";

/** Makes slips in one valid text. */
export class Slips {
  private readonly parser: Parser<unknown>;
  private readonly text: string;
  private readonly tokens: readonly SyntaxNode[];

  constructor(parser: Parser<unknown>, text: string) {
    this.parser = parser;
    this.text = text;
    this.tokens = nodesOf(parseTree(parser, text).root).filter(({ role }) => role === "token");
  }

  /** The text with `count` slips, each of which alone breaks it. They are in parts of it that do not meet. */
  make(count: number, random: Random): string {
    const share = Math.floor(this.tokens.length / (2 * count - 1));
    const edits = Array.from({ length: count }, (_, index): Edit => {
      for (;;) {
        const edit = this.slipAt(2 * index * share + random.integer(0, share - 1), random);
        if (!this.parser.parse(edited(this.text, [edit])).ok) return edit;
      }
    });
    return edited(this.text, edits);
  }

  private slipAt(index: number, random: Random): Edit {
    const { start, end } = this.tokens[index];
    const other = random.pick(this.tokens).text;
    const before = /\w/.test(this.text.charAt(start - 1)) ? " " : "";
    return random.pick([
      { start, end, text: before },
      { start, end: start, text: `${before}${other} ` },
      { start, end, text: `${before}${other} ` },
    ]);
  }
}

/** Whether `repair` finds just `count` errors in `text`, whose fixes make it parse. */
export function isMended(parser: Parser<unknown>, text: string, count: number): boolean {
  const { errors } = repair(parser, text, { maxErrors: count + 1 });
  return errors.length === count && parser.parse(fixed(text, errors)).ok;
}
