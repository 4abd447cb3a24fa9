import { type BinaryOp, type Formula, fold, type Reading } from "./tree.ts";

// The levels of the grammar, tightest first.
const ATOM = 0;
const MINUS = 2;
const COMPARISON = 5;
const NOT = 6;
const RANKS: Readonly<Record<BinaryOp, number>> = {
  "^": 1,
  "*": 3,
  "/": 3,
  "+": 4,
  "-": 4,
  "<": COMPARISON,
  "<=": COMPARISON,
  ">": COMPARISON,
  ">=": COMPARISON,
  "==": COMPARISON,
  "!=": COMPARISON,
  and: 7,
  or: 8,
};

/** Shared subtrees can make a small formula's text astronomically long. */
export const MOST_SHOWN = 2 ** 24;

interface Shown {
  /** Missing once it is longer than `MOST_SHOWN`. */
  readonly text: string | undefined;
  /** A tighter operator on its left would take its first operand away. None can from a prefix. */
  readonly leftRank: number;
  /** The same on its right, where a prefix at its end is still open: `a * not b`, then `+ c`. */
  readonly rightRank: number;
}

function join(...parts: (string | undefined)[]): string | undefined {
  let text = "";
  for (const part of parts) {
    if (part === undefined || text.length + part.length > MOST_SHOWN) return undefined;
    text += part;
  }
  return text;
}

const atom = (text: string | undefined): Shown => ({ text, leftRank: ATOM, rightRank: ATOM });

const bracketedIf = (isNeeded: boolean, shown: Shown): Shown =>
  isNeeded ? atom(join("(", shown.text, ")")) : shown;

function prefixed(op: string, rank: number, operand: Shown): Shown {
  const { text, rightRank } = bracketedIf(operand.leftRank > rank, operand);
  return { text: join(op, text), leftRank: ATOM, rightRank: Math.max(rank, rightRank) };
}

const showing: Reading<Shown> = {
  number: ({ value }) =>
    value < 0 ? prefixed("-", MINUS, atom(String(-value))) : atom(String(value)),
  variable: ({ name }) => atom(name),
  unary: ({ op }, operand) =>
    op === "-" ? prefixed("-", MINUS, operand) : prefixed("not ", NOT, operand),
  binary({ op }, first: Shown, second: Shown): Shown {
    const rank = RANKS[op];
    const groupsRight = op === "^";
    const groupsLeft = !groupsRight && rank !== COMPARISON;
    const left = bracketedIf(
      first.rightRank > rank || (first.rightRank === rank && !groupsLeft),
      first,
    );
    const right = bracketedIf(
      second.leftRank > rank || (second.leftRank === rank && !groupsRight),
      second,
    );
    return {
      text: join(left.text, ` ${op} `, right.text),
      leftRank: rank,
      rightRank: Math.max(rank, right.rightRank),
    };
  },
};

/** Spells a formula with the fewest brackets that keep its shape, unless it is too long to show. */
export function show(formula: Formula): string | undefined {
  return fold(formula, showing).text;
}
