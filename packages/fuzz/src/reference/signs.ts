// Reads an expression from the texts of its operators. It runs no parser, and knows nothing of how
// they are written in the grammar.

import type { Fixity } from "../grammars/spec.ts";
import { climb, type Piece } from "./operators.ts";

/** One operator, on a level of its own. */
export interface Level {
  readonly fixity: Fixity;
  readonly texts: readonly string[];
}

interface Sign extends Piece {
  readonly value: string;
  readonly level: number;
  readonly end: number;
}

interface Stretch {
  readonly pieces: readonly Piece[];
  readonly end: number;
}

/** The tree of `text`, if all of it is an expression of letters and signs. Spaces only part signs. */
export function readExpression(
  levels: readonly Level[],
  text: string,
): { tree: unknown } | undefined {
  const afterSpaces = (pos: number): number => (text[pos] === " " ? afterSpaces(pos + 1) : pos);

  /** The signs of some fixities that stand at `pos`: the longest first, and then by level. */
  const signsAt = (pos: number, fixities: RegExp): Sign[] => {
    const start = afterSpaces(pos);
    return levels
      .flatMap(({ fixity, texts }, level) => {
        const there = fixities.test(fixity)
          ? texts.filter((sign) => text.startsWith(sign, start))
          : [];
        const [value] = there.sort((a, b) => b.length - a.length);
        return value ? [{ value, level, start, end: start + value.length }] : [];
      })
      .sort((a, b) => b.end - a.end);
  };

  const operandAt = (pos: number): Stretch | undefined => {
    const start = afterSpaces(pos);
    if (/[a-z]/.test(text[start] ?? ""))
      return { pieces: [{ value: text[start], level: undefined, start }], end: start + 1 };
    const [prefix] = signsAt(start, /prefix/);
    const rest = prefix && operandAt(prefix.end);
    return rest && { pieces: [prefix, ...rest.pieces], end: rest.end };
  };

  const operatorAt = (pos: number): Stretch | undefined => {
    const [postfix] = signsAt(pos, /postfix/);
    for (const infix of signsAt(pos, /infix/)) {
      if (postfix?.end > infix.end) break;
      if (postfix?.end === infix.end && signsAt(infix.end, /infix|postfix/).length) break;
      const operand = operandAt(infix.end);
      if (operand) return { pieces: [infix, ...operand.pieces], end: operand.end };
    }
    return postfix && { pieces: [postfix], end: postfix.end };
  };

  const pieces: Piece[] = [];
  let end = 0;
  for (let next = operandAt(0); next; next = operatorAt(end)) {
    pieces.push(...next.pieces);
    end = next.end;
  }
  if (!pieces.length || afterSpaces(end) < text.length) return undefined;
  const shaped = climb(
    levels.map(({ fixity }) => fixity),
    pieces,
  );
  return "tree" in shaped ? shaped : undefined;
}
