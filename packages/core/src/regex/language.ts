// A backtracking regex is a parsing expression in which each choice holds all that follows it:
// `(a|b)c` is `ac / bc`, and `a*b` is `X = aX / b`.

import type { AST } from "@eslint-community/regexpp";
import { characterOf, type RegexCharacter } from "./characters.ts";
import { syntaxOf } from "./syntax.ts";

/** The ways to make a parsing expression of type `Expression`. */
export interface Expressions<Expression> {
  readonly empty: Expression;
  /** Matches at the end of the input. */
  readonly end: Expression;
  /** Consumes nothing, but may fail for reasons that cannot be seen. */
  readonly doubt: Expression;
  /** May do anything. */
  readonly unknown: Expression;
  character(character: RegexCharacter): Expression | undefined;
  sequence(parts: readonly Expression[]): Expression;
  choice(branches: readonly Expression[]): Expression;
  not(inner: Expression): Expression;
  /** Must not call `make` until the expression is read: it may lead back to itself. */
  lazy(make: () => Expression): Expression;
}

/** The parsing expression that accepts what `pattern` does. */
export function languageOf<Expression>(
  pattern: RegExp,
  expressions: Expressions<Expression>,
): Expression {
  const { empty, end, doubt, unknown, character, sequence, choice, not, lazy } = expressions;
  const { flags } = pattern;

  const ofChoice = (alternatives: readonly AST.Alternative[], rest: Expression): Expression =>
    choice(
      alternatives.map(({ elements }) =>
        elements.reduceRight((after, element) => ofElement(element, after), rest),
      ),
    );

  const ofElement = (element: AST.Element, rest: Expression): Expression => {
    switch (element.type) {
      case "Assertion":
        return sequence([ofAssertion(element), rest]);
      case "Backreference":
        return unknown;
      case "Group":
        return element.modifiers ? unknown : ofChoice(element.alternatives, rest);
      case "CapturingGroup":
        return ofChoice(element.alternatives, rest);
      case "Quantifier":
        // The engine has rules of its own for a round that matches nothing.
        if (canBeEmpty(element.element)) return unknown;
        return ofRounds(element, element.min, element.max, rest);
      default: {
        const one = character(characterOf(element, flags));
        return one ? sequence([one, rest]) : unknown;
      }
    }
  };

  const ofRounds = (
    loop: AST.Quantifier,
    min: number,
    max: number,
    rest: Expression,
  ): Expression => {
    if (max === 0) return rest;
    const self: Expression = lazy((): Expression => {
      const isSteady = min === 0 && max === Infinity;
      const later = isSteady ? self : ofRounds(loop, Math.max(min - 1, 0), max - 1, rest);
      const more = ofElement(loop.element, later);
      return min > 0 ? more : choice(loop.greedy ? [more, rest] : [rest, more]);
    });
    return self;
  };

  const ofAssertion = (assertion: AST.Assertion): Expression => {
    if (assertion.kind === "end" && !flags.includes("m")) return end;
    // The others look behind, or at both sides.
    if (assertion.kind !== "lookahead") return doubt;
    const absent = not(ofChoice(assertion.alternatives, empty));
    return assertion.negate ? absent : not(absent);
  };

  const syntax = syntaxOf(pattern);
  return syntax ? ofChoice(syntax.alternatives, empty) : unknown;
}

function canBeEmpty(element: AST.Element): boolean {
  switch (element.type) {
    case "Assertion":
    case "Backreference":
      return true;
    case "Group":
    case "CapturingGroup":
      return element.alternatives.some(({ elements }) => elements.every(canBeEmpty));
    case "Quantifier":
      return element.min === 0 || canBeEmpty(element.element);
    default:
      return false;
  }
}
