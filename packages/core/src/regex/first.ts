import type { AST } from "@eslint-community/regexpp";
import { ALL_UNITS, asciiAnd, bit, NON_ASCII } from "../sets/units.ts";
import { type Atom, characterOf } from "./characters.ts";
import { syntaxOf } from "./syntax.ts";

/** A regex, reduced to what first sets and scanning loops need. Each part knows how it can begin. */
export type Pattern = Start &
  /**
   * A character that `isWide` matches all that is outside ASCII. With `allBut`, it matches every character
   * but that one, which is ASCII.
   */
  (
    | { readonly kind: "character"; readonly isWide: boolean; readonly allBut?: string }
    | { readonly kind: "sequence" | "choice"; readonly parts: readonly Pattern[] }
    | { readonly kind: "loop"; readonly part: Pattern; readonly min: number; readonly max: number }
    /** An assertion, a backreference or anything else that is left to the regex engine. */
    | { readonly kind: "opaque" }
  );

interface Start {
  /** As in a first set: exact for ASCII, and all or nothing for the rest. */
  readonly units: bigint;
  readonly empty: boolean;
}

const UNKNOWN: Pattern = { kind: "opaque", units: ALL_UNITS, empty: true };
const ASSERTION: Pattern = { kind: "opaque", units: 0n, empty: true };

const patterns = new WeakMap<RegExp, Pattern>();

export function patternOf(regex: RegExp): Pattern {
  let pattern = patterns.get(regex);
  if (!pattern) {
    const syntax = syntaxOf(regex);
    pattern = syntax ? choiceOf(syntax.alternatives, regex.flags) : UNKNOWN;
    patterns.set(regex, pattern);
  }
  return pattern;
}

function choiceOf(alternatives: readonly AST.Alternative[], flags: string): Pattern {
  const parts = alternatives.map(({ elements }) =>
    sequenceOf(elements.map((element) => elementOf(element, flags))),
  );
  if (parts.length === 1) return parts[0];
  const units = parts.reduce((all, part) => all | part.units, 0n);
  return { kind: "choice", parts, units, empty: parts.some((part) => part.empty) };
}

function sequenceOf(parts: readonly Pattern[]): Pattern {
  if (parts.length === 1) return parts[0];
  let units = 0n;
  for (const part of parts) {
    units |= part.units;
    if (!part.empty) return { kind: "sequence", parts, units, empty: false };
  }
  return { kind: "sequence", parts, units, empty: true };
}

function elementOf(element: AST.Element, flags: string): Pattern {
  switch (element.type) {
    case "Assertion":
      return ASSERTION;
    case "Backreference":
      return UNKNOWN;
    case "Group":
      return element.modifiers ? UNKNOWN : choiceOf(element.alternatives, flags);
    case "CapturingGroup":
      return choiceOf(element.alternatives, flags);
    case "Quantifier": {
      const { min, max, greedy } = element;
      const part = elementOf(element.element, flags);
      const start = { units: part.units, empty: part.empty || min === 0 };
      // The engine has rules of its own for a round that matches nothing.
      if (!greedy || part.empty) return { kind: "opaque", ...start };
      return { kind: "loop", part, min, max, ...start };
    }
    default:
      return atomOf(element, flags);
  }
}

/** Asks the engine itself about each ASCII character, so that every flag has its true effect. */
function atomOf(element: Atom, flags: string): Pattern {
  // Results depend on this, so no property is trusted to hold only single characters.
  if (flags.includes("v") && /\\[pq]/.test(element.raw)) return UNKNOWN;
  const { source, flags: meaning, isUnicode } = characterOf(element, flags);
  const probe = new RegExp(source, `${meaning}g`);
  let units = isAscii(element) && !(isUnicode && flags.includes("i")) ? 0n : NON_ASCII;
  for (const { index } of ASCII.matchAll(probe)) units |= bit(index);
  const isWide =
    element.type === "CharacterClass" &&
    element.negate &&
    element.elements.every(isAscii) &&
    !(isUnicode && flags.includes("i"));
  return { kind: "character", units, empty: false, isWide, allBut: soleExclusion(element, flags) };
}

function soleExclusion(element: Atom, flags: string): string | undefined {
  if (element.type !== "CharacterClass" || !element.negate || element.elements.length !== 1)
    return undefined;
  const [only] = element.elements;
  if (only.type !== "Character" || only.value > 127) return undefined;
  const char = String.fromCharCode(only.value);
  return flags.includes("i") && /[a-z]/i.test(char) ? undefined : char;
}

const ASCII: string = /* @__PURE__ */ asciiAnd("");

/** Whether the syntax shows that only ASCII can match, case folding aside. */
function isAscii(element: AST.Node): boolean {
  switch (element.type) {
    case "Character":
      return element.value < 128;
    case "CharacterClassRange":
      return element.max.value < 128;
    case "CharacterSet":
      return (element.kind === "digit" || element.kind === "word") && !element.negate;
    case "CharacterClass":
      return !element.negate && element.elements.every(isAscii);
    default:
      return false;
  }
}
