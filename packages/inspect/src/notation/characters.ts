// Literals and classes as syntax.

import { ASTRAL, CODE_POINTS } from "@pairsec/core/regex";
import { escapeControls, quote } from "@pairsec/core/text";
import { FIRST_WIDE, type SymbolSet } from "../language/symbols.ts";
import { NEVER, type Syntax, sequence, syntax, type Terminal } from "./syntax.ts";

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
