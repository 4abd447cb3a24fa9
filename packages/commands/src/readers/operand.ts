import {
  alt,
  GrammarError,
  not,
  type Parser,
  preceded,
  type Rejection,
  regex,
  reject,
  seq,
  struct,
  succeed,
} from "@pairsec/core";
import { deadEnd, decline } from "../words/complaint.ts";
import { show, suggester } from "../words/messages.ts";
import { caseRule, exactWord } from "../words/names.ts";
import { bareWord, opensQuote, quotedOr, word } from "../words/quotes.ts";
import { isSpace, SPACE, wordChar } from "../words/space.ts";
import type { Place, Reader } from "./reader.ts";

/** A word that names an operator, or else any text. */
export type Operand<Name extends string = string> =
  { kind: "operator"; name: Name } | { kind: "str"; value: string };

/** What marks an operator, and which there are. */
export interface SigilOptions<Name extends string = string> {
  /** The one character that begins an operator: `$` by default. */
  char?: string | undefined;
  /** The names of the operators, without `char`. By default any name is one. */
  operators?: readonly Name[] | undefined;
}

function checkOptions(char: string, operators: readonly string[]): void {
  if (typeof char !== "string" || [...char].length !== 1 || isSpace(char) || opensQuote(char))
    throw new GrammarError("the char of a sigil must be one character, and not a space or a quote");
  for (const name of operators) {
    if (!name || isSpace(name) || name.startsWith(char))
      throw new GrammarError(`operator ${show(name)}: name it with one word, without the ${char}`);
  }
}

export function operandReader<Name extends string>({
  char = "$",
  operators,
}: SigilOptions<Name>): Reader<Operand<Name>> {
  checkOptions(char, operators ?? []);
  const sigil = `\\u{${(char.codePointAt(0) as number).toString(16)}}`;
  // Not a literal, so that completion offers whole operators only.
  const mark = regex(new RegExp(sigil, "u")).printAs(char);
  const anyName = preceded(mark, new RegExp(`[^${SPACE}${sigil}][^${SPACE}]*`, "u"));
  const escaped = preceded(mark, new RegExp(`${sigil}[^${SPACE}]*`, "u"));
  const unmarked = preceded(not(seq(char, wordChar)), bareWord());

  const knownName = (names: readonly Name[], ignoreCase: boolean): Parser<Name> => {
    const anyCase = caseRule(names, ignoreCase);
    const nearest = suggester(names.map((name) => char + name));
    const unknown = (name: string): Rejection => {
      const suggestions = nearest(char + name);
      const cure = suggestions.length ? "" : `; if it is text, double the ${char}`;
      return reject(`unknown operator ${show(char + name)}${cure}`, { suggestions });
    };
    return alt(
      ...names.map((name) => exactWord(char + name, anyCase(name)).as(name)),
      deadEnd(anyName.tryMap<never>(unknown, decline)),
    );
  };

  return {
    id: JSON.stringify({ char, operators }),
    expected: "an operator or a word",
    at: ({ ignoreCase }: Place): Parser<Operand<Name>> => {
      const name = operators ? knownName(operators, ignoreCase) : (anyName as Parser<Name>);
      return alt(
        struct({ kind: succeed("operator"), name }),
        struct({ kind: succeed("str"), value: alt(escaped, quotedOr(unmarked)) }),
      );
    },
    anyOfType: word,
    shown: () => alt(...(operators?.map((name) => char + name) ?? [anyName]), word),
    text: (operand: Operand<Name>): string =>
      operand?.kind === "operator" ? char + operand.name : String(operand?.value),
  };
}
