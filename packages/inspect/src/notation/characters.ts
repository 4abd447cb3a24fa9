// Literals, classes and regexes as syntax.

import type { AST } from "@eslint-community/regexpp";
import { escapeControls, quote, syntaxOf } from "@pairsec/core/internal";
import { type CharacterSyntax, setOf } from "../language/regex.ts";
import { ASTRAL, CODE_POINTS, FIRST_WIDE, type SymbolSet } from "../language/symbols.ts";
import {
  choice,
  NEVER,
  repeat,
  type Syntax,
  sequence,
  special,
  syntax,
  type Terminal,
} from "./syntax.ts";

/** A class of more ranges than this is better known by its name. */
const MOST_RANGES = 14;

const LONGEST_CLASS = 40;

export const SPACE = "white space";
export const NON_SPACE = "non-space";

const hexOf = (code: number): string => `#x${code.toString(16).toUpperCase()}`;

/** Runs that can stand between double quotes, or between single ones; or else one character. */
const TEXT_PIECE = /(?:[^"\p{C}\p{Z}]| )+|(?:[^'\p{C}\p{Z}]| )+|(.)/gsu;
const BYTE_PIECE = /[ !#-~]+|[ -&(-~]+|(.)/gs;

function piecesOf(text: string, piece: RegExp): string[] {
  // Text with only double quotes in it needs no splitting.
  if (/^[ -&(-~]+$/.test(text) && text.includes('"')) return [`'${text}'`];
  return Array.from(text.matchAll(piece), ([run, single]) => {
    if (single) return hexOf(single.codePointAt(0) as number);
    return run.includes('"') ? `'${run}'` : `"${run}"`;
  });
}

function terminal(pieces: readonly string[], shown: string, more?: Partial<Terminal>): Syntax {
  return pieces.length ? syntax({ kind: "terminal", pieces, shown, ...more }) : sequence([]);
}

export function textSyntax(text: string, ignoreCase: boolean = false): Syntax {
  const isPlain = text.trim() === text && escapeControls(text) === text;
  const shown = isPlain ? text : quote(text);
  if (!ignoreCase) return terminal(piecesOf(text, TEXT_PIECE), shown);
  const pieces = text.split(/(\p{LC})/u).flatMap((run): string[] => {
    const cases = [...new Set([run.toLowerCase(), run.toUpperCase(), run])];
    const letters = cases.filter((letter) => /^\p{LC}$/u.test(letter));
    return letters.length > 1 ? [`[${letters.join("")}]`] : piecesOf(run, TEXT_PIECE);
  });
  return terminal(pieces, shown);
}

/** The label of a `magic` spells its bytes; that of a tag says what they mean. */
export function bytesSyntax(bytes: Uint8Array, label: string): Syntax {
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  const isText = label.includes('"') || /[A-Za-z]{3}/.test(text);
  const pieces = isText ? piecesOf(text, BYTE_PIECE) : Array.from(bytes, hexOf);
  const isTelling = !/^("|0x)/.test(label) && !(isText && label.startsWith(text));
  return terminal(pieces, label, { meaning: isTelling ? label : undefined });
}

export const ANY_BYTE: Syntax = /* @__PURE__ */ terminal(["[#x0-#xFF]"], "byte", { isClass: true });

type Range = readonly [first: number, last: number];

/** A set as a class, unless it has too many ranges. Without `shown`, a diagram has it in regex syntax. */
export function classSyntax(set: SymbolSet, shown?: string): Syntax | undefined {
  const edges: number[] = [];
  for (let code = 0; code <= FIRST_WIDE; code++)
    if ((code < FIRST_WIDE && set.has(code)) !== (edges.length % 2 === 1)) edges.push(code);
  for (const edge of set.edges()) {
    if (edges.at(-1) === edge) edges.pop();
    else edges.push(edge);
  }
  if (!edges.length) return NEVER;
  if (edges.length > 2 * MOST_RANGES) return undefined;

  const isNegated = edges.at(-1) === (set.splitsPairs ? ASTRAL : CODE_POINTS);
  const bounds = isNegated ? (edges[0] ? [0, ...edges] : edges.slice(1)).slice(0, -1) : edges;
  if (!bounds.length) return terminal(["[#x0-#x10FFFF]"], "any character", { isClass: true });
  const ranges: Range[] = [];
  for (let at = 0; at < bounds.length; at += 2) ranges.push([bounds[at], bounds[at + 1] - 1]);
  if (!isNegated && bounds[0] + 1 === bounds.at(-1))
    return textSyntax(String.fromCodePoint(bounds[0]));

  const open = isNegated ? "[^" : "[";
  const ebnf = `${open}${membersInEbnf(ranges)}]`;
  if (isWhiteSpace(ranges)) {
    const name = isNegated ? NON_SPACE : SPACE;
    return terminal([ebnf], name, { isClass: true, name });
  }
  const name = ebnf.length > LONGEST_CLASS ? "character" : undefined;
  return terminal([ebnf], shown ?? `${open}${membersInRegex(ranges)}]`, { isClass: true, name });
}

/** Whether the ranges are the white space of every script, with or without line breaks. */
function isWhiteSpace(ranges: readonly Range[]): boolean {
  const isBlank = ([first, last]: Range): boolean =>
    last - first < 16 &&
    Array.from({ length: last - first + 1 }, (_, index) =>
      String.fromCodePoint(first + index),
    ).every((char) => /[\s\x85]/.test(char));
  return ranges.length > 8 && ranges.every(isBlank);
}

const isBare = (code: number): boolean =>
  code > 32 && code < 127 && !"-[]^#\\".includes(String.fromCharCode(code));

function spell([first, last]: Range, charOf: (code: number) => string): string {
  return first === last
    ? charOf(first)
    : charOf(first) + (last > first + 1 ? "-" : "") + charOf(last);
}

function membersInEbnf(ranges: readonly Range[]): string {
  // Those in hex come last, or a letter after one would read as another digit.
  const bare = ranges.filter((range) => range.every(isBare));
  const others = ranges.filter((range) => !bare.includes(range));
  return [
    ...bare.map((range) => spell(range, (code) => String.fromCharCode(code))),
    ...others.map((range) => spell(range, hexOf)),
  ].join("");
}

function membersInRegex(ranges: readonly Range[]): string {
  const charOf = (code: number): string => {
    const char = String.fromCodePoint(code);
    if (code > 31 && code < 127) return "-]^\\".includes(char) ? `\\${char}` : char;
    const digits = code.toString(16);
    return code < 256 ? `\\x${digits.padStart(2, "0")}` : `\\u{${digits}}`;
  };
  return ranges.map((range) => spell(range, charOf)).join("");
}

/** A regex that the notation cannot say is left as it was written. */
export function opaqueRegex(pattern: RegExp): Syntax {
  // Without its slashes, as a star before the last one would end a comment.
  const flags = pattern.flags.replace(/[dgy]/g, "");
  const meaning = `the regex ${pattern.source}${flags && ` (flags: ${flags})`}`;
  return special("pattern", meaning, `/${pattern.source}/${flags}`);
}

/** The one character that `pattern` consists of, if that is all. */
export function soleCharacterOf(pattern: RegExp): CharacterSyntax | undefined {
  const alternatives = syntaxOf(pattern)?.alternatives;
  const elements = alternatives?.length === 1 ? alternatives[0].elements : [];
  return elements.length === 1 && /Character/.test(elements[0].type)
    ? (elements[0] as CharacterSyntax)
    : undefined;
}

export function characterSyntax(element: CharacterSyntax, flags: string): Syntax | undefined {
  const ignoreCase = flags.includes("i");
  if (element.type === "Character")
    return textSyntax(String.fromCodePoint(element.value), ignoreCase);
  const set = setOf(element, flags);
  return set && classSyntax(set, ignoreCase || element.raw === "." ? undefined : element.raw);
}

/** A regex that would take more than this to write out is left as it is. */
const MOST_REGEX_SIZE = 200;

export function regexSyntax(pattern: RegExp): Syntax | undefined {
  const { flags } = pattern;
  const all = (parts: (Syntax | undefined)[]): Syntax[] | undefined =>
    parts.includes(undefined) ? undefined : (parts as Syntax[]);

  const ofChoice = (alternatives: readonly AST.Alternative[]): Syntax | undefined => {
    const branches = all(alternatives.map(({ elements }) => ofSequence(elements)));
    return branches && choice(branches);
  };

  const ofSequence = (elements: readonly AST.Element[]): Syntax | undefined => {
    const runs: (string | AST.Element)[] = [];
    for (const element of elements) {
      if (element.type !== "Character") runs.push(element);
      else
        runs.push(
          (typeof runs.at(-1) === "string" ? runs.pop() : "") + String.fromCodePoint(element.value),
        );
    }
    const parts = all(
      runs.map((run) =>
        typeof run === "string" ? textSyntax(run, flags.includes("i")) : ofElement(run),
      ),
    );
    return parts && sequence(parts);
  };

  const ofElement = (element: AST.Element): Syntax | undefined => {
    switch (element.type) {
      case "Assertion":
      case "Backreference":
        return undefined;
      case "Group":
        return element.modifiers ? undefined : ofChoice(element.alternatives);
      case "CapturingGroup":
        return ofChoice(element.alternatives);
      case "Quantifier": {
        const item = element.greedy ? ofElement(element.element) : undefined;
        return item && repeat(item, { min: element.min, max: element.max });
      }
      default:
        return characterSyntax(element, flags);
    }
  };

  const tree = syntaxOf(pattern);
  const written = tree && ofChoice(tree.alternatives);
  return written && written.size <= MOST_REGEX_SIZE ? written : undefined;
}
