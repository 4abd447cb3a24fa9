// A backtracking regex is a parsing expression in which each choice holds all that follows it:
// `(a|b)c` is `ac / bc`, and `a*b` is `X = aX / b`.

import type { AST } from "@eslint-community/regexpp";
import { syntaxOf } from "@pairsec/core/internal";
import {
  choice,
  DOUBT,
  EMPTY,
  END,
  type Expression,
  lazy,
  not,
  sequence,
  symbol,
  UNKNOWN,
} from "./expression.ts";
import { FIRST_WIDE, regexSet, type SymbolSet, singleSet } from "./symbols.ts";

export function lowerRegex(pattern: RegExp): Expression {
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
        return UNKNOWN;
      case "Group":
        return element.modifiers ? UNKNOWN : ofChoice(element.alternatives, rest);
      case "CapturingGroup":
        return ofChoice(element.alternatives, rest);
      case "Quantifier":
        // The engine has rules of its own for a round that matches nothing.
        if (canBeEmpty(element.element)) return UNKNOWN;
        return ofRounds(element, element.min, element.max, rest);
      default: {
        const set = setOf(element, flags);
        return set ? sequence([symbol(set), rest]) : UNKNOWN;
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
    if (assertion.kind === "end" && !flags.includes("m")) return END;
    // The others look behind, or at both sides.
    if (assertion.kind !== "lookahead") return DOUBT;
    const absent = not(ofChoice(assertion.alternatives, EMPTY));
    return assertion.negate ? absent : not(absent);
  };

  const syntax = syntaxOf(pattern);
  return syntax ? ofChoice(syntax.alternatives, EMPTY) : UNKNOWN;
}

export type CharacterSyntax =
  AST.Character | AST.CharacterSet | AST.CharacterClass | AST.ExpressionCharacterClass;

/** The characters that `element` matches; nothing if it may match a string, as it can under `v`. */
export function setOf(element: CharacterSyntax, flags: string): SymbolSet | undefined {
  if (element.type !== "Character") {
    const hasStrings =
      flags.includes("v") && /\\q|\\p\{(RGI_|Basic_Emoji|Emoji_Keycap)/.test(element.raw);
    return hasStrings ? undefined : regexSet(element.raw, flags);
  }
  if (element.value < FIRST_WIDE && !flags.includes("i")) return singleSet(element.value);
  // It is spelt afresh: `\1` or `{` can mean something else out of its context.
  const digits = element.value.toString(16).padStart(4, "0");
  return regexSet(/[uv]/.test(flags) ? `\\u{${digits}}` : `\\u${digits}`, flags);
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
