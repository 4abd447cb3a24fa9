// For tests of repair: texts with tokens deleted, inserted or replaced.
import { edited, fixed, nodesOf, seeded } from "@pairsec/testing";
import type { Parser } from "pairsec";
import { compile } from "pairsec/compile";
import { type Edit, parseTree, repair } from "pairsec/syntax";
import { mistakeAt } from "./mistakes.ts";

/**
 * The share of `rounds` damaged texts in which `repair` finds just as many errors as were made, with fixes that make the
 * text parse. Each has `count` mistakes, in parts of it that do not meet, and any of them alone would break it.
 */
export function rateOfRepair(
  grammar: Parser<unknown>,
  texts: readonly string[],
  count: number,
  rounds: number,
): number {
  const parser = compile(grammar);
  const random = seeded(count);
  const tokensOf = texts.map((text) =>
    nodesOf(parseTree(parser, text).root).filter(({ role }) => role === "token"),
  );
  const isMended = (): boolean => {
    const which = random.integer(0, texts.length - 1);
    const [text, tokens] = [texts[which], tokensOf[which]];
    const share = Math.floor(tokens.length / (2 * count - 1));
    const breaking = (part: number): Edit => {
      const token = tokens[2 * part * share + random.integer(0, share - 1)];
      const edit = mistakeAt(text, token.start, token.text, random.pick(tokens).text, random);
      return parser.parse(edited(text, [edit])).ok ? breaking(part) : edit;
    };
    const damaged = edited(
      text,
      Array.from({ length: count }, (_, part) => breaking(part)),
    );
    const { errors } = repair(parser, damaged, { maxErrors: count + 1 });
    return errors.length === count && parser.parse(fixed(damaged, errors)).ok;
  };
  return Array.from({ length: rounds }, isMended).filter(Boolean).length / rounds;
}
