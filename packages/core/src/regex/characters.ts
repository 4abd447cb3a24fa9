// The parts of a regex that match one character.

import type { AST } from "@eslint-community/regexpp";
import { syntaxOf } from "./syntax.ts";

export type Atom =
  AST.Character | AST.CharacterSet | AST.CharacterClass | AST.ExpressionCharacterClass;

export function isAtom(element: AST.Element): element is Atom {
  return element.type.includes("Character");
}

/** A character, an escape such as `\d`, or a class, apart from the regex that it stood in. */
export interface RegexCharacter {
  /** Means what it meant there. A single character is spelt afresh, as `\1` or `{` may not. */
  readonly source: string;
  /** Those that bear on what it matches. */
  readonly flags: string;
  /** Its code point, if it is a single character. */
  readonly code: number | undefined;
  /** Whether it reads code points. If not, it reads code units, and so halves a pair. */
  readonly isUnicode: boolean;
  /** Under `v`, a class may hold strings as well as characters. */
  readonly holdsStrings: boolean;
}

export function characterOf(atom: Atom, flags: string): RegexCharacter {
  const isUnicode = /[uv]/.test(flags);
  const code = atom.type === "Character" ? atom.value : undefined;
  const digits = code?.toString(16).padStart(4, "0");
  const escaped = isUnicode ? `\\u{${digits}}` : `\\u${digits}`;
  return {
    source: code === undefined ? atom.raw : escaped,
    flags: flags.replace(/[dgmy]/g, ""),
    code,
    isUnicode,
    holdsStrings:
      flags.includes("v") && /\\q|\\p\{(?:RGI_|Basic_Emoji|Emoji_Keycap)/.test(atom.raw),
  };
}

/** The one character that `regex` consists of, if that is all. */
export function soleCharacterOf(regex: RegExp): RegexCharacter | undefined {
  const alternatives = syntaxOf(regex)?.alternatives;
  const elements = alternatives?.length === 1 ? alternatives[0].elements : [];
  const [only] = elements;
  return elements.length === 1 && isAtom(only) ? characterOf(only, regex.flags) : undefined;
}

/** Asks the engine itself, so that every flag has its true effect. */
export function testOf({ source, flags }: RegexCharacter): (char: string) => boolean {
  const whole = new RegExp(`^${source}$`, flags);
  return (char: string): boolean => whole.test(char);
}

export const ASTRAL = 0x10000;
export const CODE_POINTS = 0x110000;

/** A block holds one kind of surrogate or none, so no two of them can form a pair. */
const BLOCK = 0x400;
const blocks: string[] = [];

/** The codes from `least` up at which matching begins or ends, ascending. It scans all of Unicode. */
export function edgesOf({ source, flags, isUnicode }: RegexCharacter, least: number): number[] {
  const runs = new RegExp(`(?:${source})+`, `${flags}g`);
  const edges: number[] = [];
  for (let base = 0; base < (isUnicode ? CODE_POINTS : ASTRAL); base += BLOCK) {
    const width = base < ASTRAL ? 1 : 2;
    blocks[base / BLOCK] ??= String.fromCodePoint(
      ...new Array<number>(BLOCK).fill(base).map((first, index) => first + index),
    );
    for (const { index, 0: run } of blocks[base / BLOCK].matchAll(runs)) {
      const from = Math.max(base + index / width, least);
      const to = base + (index + run.length) / width;
      if (to <= from) continue;
      if (edges.at(-1) === from) edges[edges.length - 1] = to;
      else edges.push(from, to);
    }
  }
  return edges;
}
