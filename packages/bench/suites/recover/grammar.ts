import { lexeme, many, type Parser, preceded, recover, spaces, terminated } from "pairsec";
import { formula, formulas } from "../expressions/grammar.ts";
import type { Tree } from "../expressions/tree.ts";

export const plain: Parser<Tree[]> = formulas;

/** The same grammar, but it reads on past a bad formula. */
export const recovering: Parser<(Tree | null)[]> = preceded(
  spaces,
  many(
    terminated(
      recover(formula, { until: ";", nested: [["(", ")"]], fallback: () => null }),
      lexeme(";"),
    ),
  ),
);
