import type { AST } from "@eslint-community/regexpp";
import { characterOf, type RegexCharacter } from "./characters.ts";
import { syntaxOf } from "./syntax.ts";

/** A regex as a grammar's notation can write it. */
export type Outline =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "character"; readonly character: RegexCharacter }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Outline[] }
  | { readonly kind: "loop"; readonly part: Outline; readonly min: number; readonly max: number }
  /** An assertion, a backreference, a lazy loop, a group with flags, or unknown syntax. */
  | { readonly kind: "other" };

const OTHER: Outline = { kind: "other" };

export function outlineOf(regex: RegExp): Outline {
  const syntax = syntaxOf(regex);
  return syntax ? ofChoice(syntax.alternatives, regex.flags) : OTHER;
}

function ofChoice(alternatives: readonly AST.Alternative[], flags: string): Outline {
  return { kind: "choice", parts: alternatives.map(({ elements }) => ofSequence(elements, flags)) };
}

function ofSequence(elements: readonly AST.Element[], flags: string): Outline {
  const parts: Outline[] = [];
  for (const element of elements) {
    const part = ofElement(element, flags);
    const last = parts.at(-1);
    if (part.kind === "text" && last?.kind === "text")
      parts[parts.length - 1] = { kind: "text", text: last.text + part.text };
    else parts.push(part);
  }
  return { kind: "sequence", parts };
}

function ofElement(element: AST.Element, flags: string): Outline {
  switch (element.type) {
    case "Assertion":
    case "Backreference":
      return OTHER;
    case "Group":
      return element.modifiers ? OTHER : ofChoice(element.alternatives, flags);
    case "CapturingGroup":
      return ofChoice(element.alternatives, flags);
    case "Quantifier": {
      const { min, max, greedy } = element;
      return greedy ? { kind: "loop", part: ofElement(element.element, flags), min, max } : OTHER;
    }
    case "Character":
      return { kind: "text", text: String.fromCodePoint(element.value) };
    default:
      return { kind: "character", character: characterOf(element, flags) };
  }
}
