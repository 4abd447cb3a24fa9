import {
  bit,
  type CharClass,
  type CharsNode,
  type LiteralNode,
  NON_ASCII,
} from "@pairsec/core/graph";
import { patternOf } from "@pairsec/core/regex";
import { IN, tabulate } from "@pairsec/core/runtime";
import { interpreted } from "./interpreted.ts";
import { type Ahead, type Site, type Writer, yields } from "./site.ts";
import { isAmong, isSure, lack, nextUnit, skipTo, skipWhile } from "./units.ts";

/** Longer literals are left to `startsWith`. */
const MOST_UNROLLED = 24;

/** The characters outside ASCII that fold to a letter inside it. */
const FOLDS_TO: Readonly<Record<string, number>> = { k: 0x212a, s: 0x17f };

/** The statement that yields the text from `start` to `p`. */
export function yieldsText(start: string, site: Site): string {
  return yields(site, `text.slice(${start}, p)`);
}

export function emitLiteral(node: LiteralNode, site: Site, writer: Writer, ahead?: Ahead): string {
  const { text, pattern, notBefore } = node;
  const isData = writer.shares && text.length > 1;
  const length = isData ? `${writer.constant(text)}.length` : text.length;
  const [first, ...others] = isData ? [mismatch(node, writer)] : mismatches(node, writer);
  const isShort = lack(length, site);
  let tests = text ? [isShort, first, ...others] : [];
  if (!isData && !pattern && text && text.length <= MOST_UNROLLED) {
    const unit = text.charCodeAt(0);
    const isKnown = unit < 128 && isSure(ahead, bit(unit));
    tests = isKnown ? [] : [`${ahead?.unit ?? nextUnit(site)} !== ${unit}`];
    if (others.length) tests.push(isShort, ...others);
  }
  let code = `${tests.length ? `if (${tests.join(" || ")}) ${site.fail}` : ""} ${length === 1 ? "p++;" : `p += ${length};`}`;
  if (notBefore) {
    code += `c = ${nextUnit(site)};
      if (${isAmong("c", asciiOf(notBefore), writer)} || ${wideMatch(notBefore, writer)}) ${site.fail}`;
  }
  return code + yields(site, writer.constant(text));
}

/** A test whose code is the same for any literal. */
function mismatch({ text, pattern }: LiteralNode, writer: Writer): string {
  const [literal, regex] = [writer.constant(text), writer.constant(pattern)];
  return `!${writer.helper("hasLiteral")}(text, p, ${literal}, ${regex})`;
}

function mismatches(node: LiteralNode, writer: Writer): string[] {
  const { text, pattern } = node;
  if (pattern && /[^\0-\x7f]/.test(text)) return [mismatch(node, writer)];
  if (pattern && text.length > MOST_UNROLLED)
    return [`${writer.helper("matchRegex")}(${writer.constant(pattern)}, text, p) < 0`];
  if (text.length > MOST_UNROLLED) return [`!text.startsWith(${writer.constant(text)}, p)`];
  return text.split("").map((char: string, index: number): string => {
    const unit = `text.charCodeAt(p + ${index})`;
    if (!pattern || !/[a-z]/i.test(char)) return `${unit} !== ${char.charCodeAt(0)}`;
    const lower = char.toLowerCase();
    const twin = lower in FOLDS_TO ? ` && c !== ${FOLDS_TO[lower]}` : "";
    return `(((c = ${unit}) | 32) !== ${lower.charCodeAt(0)}${twin})`;
  });
}

export function emitChars(node: CharsNode, site: Site, writer: Writer, ahead?: Ahead): string {
  const { chars, min, max } = node;
  // A test that throws must do so only for a character that is in the input.
  if (tabulate(chars).includes(0)) return interpreted(node, site, writer);
  const start = writer.fresh("start");
  if (min <= 1 && max === Infinity) {
    return `{ var ${start} = p; ${skipMembers(chars, site, writer, ahead)}
      ${min ? `if (p === ${start}) ${site.fail}` : ""} ${yieldsText(start, site)} }`;
  }
  const count = writer.fresh("count");
  return `{ var ${start} = p; var ${count} = 0;
    for (; ${count} < ${max}; ${count}++) {
      c = ${nextUnit(site)};
      if ${isAmong("c", asciiOf(chars), writer)} p++;
      else if (${wideMatch(chars, writer)}) p += r;
      else break;
    }
    if (${count} < ${min}) ${site.fail} ${yieldsText(start, site)} }`;
}

/** Moves `p` past all the members of a class that stand there. */
export function skipMembers(chars: CharClass, site: Site, writer: Writer, ahead?: Ahead): string {
  const pattern = chars.source && patternOf(chars.source);
  const first = `c = ${ahead?.unit ?? nextUnit(site)}`;
  if (pattern?.kind === "character" && pattern.allBut) return skipTo(pattern.allBut, site, writer);
  if (pattern?.kind === "character" && (pattern.isWide || !(pattern.units & NON_ASCII)))
    return `${first}; ${skipWhile(isAmong("c", pattern.units, writer), site)}`;
  return `for (${first};; p += r, c = ${nextUnit(site)}) {
      ${skipWhile(isAmong("c", asciiOf(chars), writer), site)}
      if (!(${wideMatch(chars, writer, "matchWide")})) break;
    }`;
}

function asciiOf(chars: CharClass): bigint {
  let units = 0n;
  for (const [code, answer] of tabulate(chars).entries()) if (answer === IN) units |= bit(code);
  return units;
}

/** An expression for whether `c` begins a member outside ASCII. It leaves the length in `r`. */
function wideMatch(
  chars: CharClass,
  writer: Writer,
  match: "matchChar" | "matchWide" = "matchChar",
): string {
  return `c > 127 && (r = ${writer.helper(match)}(${writer.constant(chars)}, text, p)) > 0`;
}
