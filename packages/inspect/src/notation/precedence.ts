// Writes a table of operators as a specification does: one production for each level.
import type { Ranked } from "@pairsec/core/graph";
import { choice, NEVER, type Production, repeat, type Syntax, sequence, syntax } from "./syntax.ts";

export type Sign = Pick<Ranked, "fixity" | "rank" | "kind"> & { readonly sign: Syntax };

/** A reference to the loosest level. A level is called by its nodes' kind, if no other has that. */
export function byPrecedence(name: string, atom: Syntax, signs: readonly Sign[]): Syntax {
  const ranks = [...new Set(signs.map(({ rank }) => rank))].sort((a, b) => a - b);
  const levels = ranks.map((rank) => signs.filter((sign) => sign.rank === rank));
  const productions = levels.map((level, index): Production => {
    const [{ kind, rank }] = level;
    const isOwn = signs.every((sign) => (sign.kind === kind) === (sign.rank === rank));
    const depth = levels.length - index;
    return {
      name: (isOwn && kind) || (depth > 1 ? `${name} ${depth}` : name),
      isRule: false,
      body: NEVER,
    };
  });
  const references = productions.map((production) => syntax({ kind: "reference", production }));
  for (const [index, level] of levels.entries()) {
    // As in `2 ^ -1`, what groups to the right takes a prefix of the next level.
    const isBelowPrefix = levels[index + 1]?.every(({ fixity }) => fixity === "prefix");
    const right = references[isBelowPrefix ? index + 1 : index];
    productions[index].body = levelOf(level, references[index - 1] ?? atom, right);
  }
  return references[references.length - 1];
}

function levelOf(level: readonly Sign[], tighter: Syntax, right: Syntax): Syntax {
  const signs = (fixity: Sign["fixity"]): Syntax =>
    choice(level.filter((one) => one.fixity === fixity).map(({ sign }) => sign));
  const any = (item: Syntax): Syntax => repeat(item, { min: 0, max: Infinity });
  const operand = sequence([any(signs("prefix")), tighter, any(signs("postfix"))]);
  const last = choice([
    sequence([signs("infixRight"), right]),
    sequence([signs("infixNone"), operand]),
  ]);
  return sequence([
    operand,
    any(sequence([signs("infixLeft"), operand])),
    repeat(last, { min: 0, max: 1 }),
  ]);
}
