import type { Random } from "@pairsec/testing";
import { media } from "./media.ts";
import { describe, type Grammar, type Spec, uses } from "./spec.ts";

const LONGEST = 24;

/** An input that the grammar is likely to accept, or to get some way into. */
export function randomInput(grammar: Grammar, random: Random): string {
  if (grammar.isProgram) {
    const program = sample(grammar, grammar.root, random, random.integer(2, 6));
    return edited(random.pick(["", "", "0 a\n"]) + program, grammar, random).slice(0, 8 * LONGEST);
  }
  const longest = uses(grammar, "language") ? 3 * LONGEST : LONGEST;
  return edited(sample(grammar, grammar.root, random, 8), grammar, random).slice(0, longest);
}

/** Each is past a size at which an engine has changed its ways, or might. */
const LONG_SIZES: readonly number[] = [300, 300, 300, 1100, 2100, 4200];

/**
 * For a grammar that is one loop: a few of the items that it `accepts`, again and again. A cache pays
 * only on such an input, and so may be used only there.
 */
export function longInput(
  grammar: Grammar,
  random: Random,
  accepts: (input: string) => boolean,
): string | undefined {
  const { root } = grammar;
  if (root.kind !== "many" || root.max < Infinity) return undefined;
  // A loop in a lookbehind may take the regex engine itself a high power of the length.
  if (describe(grammar).includes("(?<")) return undefined;
  const items = random
    .list(6, 6, () => sample(grammar, root.of[0], random, 8))
    .filter((item) => item && accepts(item + item))
    .slice(0, random.integer(1, 3));
  if (!items.length) return undefined;
  const size = random.pick(LONG_SIZES);
  let input = "";
  while (input.length < size) input += random.pick(items);
  return random.fraction() < 0.7 ? input : edited(input, grammar, random);
}

function edited(original: string, { medium }: Grammar, random: Random): string {
  const { units } = media[medium];
  let input = original;
  for (let edits = random.pick([0, 0, 1, 1, 2, 4]); edits > 0; edits--) {
    const at = random.integer(0, input.length);
    input =
      input.slice(0, at) +
      (random.fraction() < 0.6 ? random.pick(units) : "") +
      input.slice(at + random.integer(0, 1));
  }
  return input;
}

/** What a language may skip. */
const GAPS: readonly string[] = ["", "", " ", " ", " ", " ", "  ", " 0.a\n.0 "];

/** `margin` is the indentation of the current block, if tokens are to have gaps after them. */
function sample(
  grammar: Grammar,
  spec: Spec,
  random: Random,
  depth: number,
  margin?: string,
): string {
  const gap = (): string => (margin === undefined ? "" : random.pick(GAPS));
  if (spec.kind === "leaf") return random.pick(spec.samples) + gap();
  // In a program only rules count, and past the depth each part takes its shortest way.
  const isClosing = depth < 0;
  if (isClosing && (!grammar.isProgram || depth < -4)) return "";
  const step = grammar.isProgram && spec.kind !== "rule" ? 0 : 1;
  const inside = (child: Spec, own: string | undefined): string =>
    sample(grammar, child, random, depth - step, own);
  const of = (child: Spec): string => inside(child, margin);
  const [first, second] = spec.of;
  const most = (count: number): number => (grammar.isProgram ? (isClosing ? 1 : 2) : count);
  const rounds = (): string[] => random.list(grammar.isProgram ? 1 : 0, most(3), () => of(first));
  switch (spec.kind) {
    case "rule":
      return of(grammar.rules[spec.index].body);
    case "alt":
      return of(isClosing ? spec.of[spec.of.length - 1] : random.pick(spec.of));
    case "optional":
    case "orEmpty":
    case "peek":
    case "not":
      return random.fraction() < 0.5 ? of(first) : "";
    case "many":
      return rounds().join("");
    case "sepBy":
      return rounds().join(of(second)) + (random.fraction() < 0.4 ? of(second) : "");
    case "pair":
    case "chain":
      return of(first) + of(random.pick(spec.of.slice(1)));
    case "language":
      return inside(first, margin ?? "");
    case "verbatim":
    case "recognize":
      return inside(first, undefined) + gap();
    case "name":
      return random.pick(grammar.isProgram ? ["a", "abb", "b"] : ["a", "abb", "b-a", "ab"]) + gap();
    case "slotMatch":
      return random.pick(["", "a", "b", "0", "1"]);
    case "lineEnd":
      return `${random.pick(["\n", "\n", "\r\n", "0 a\n", "\n \n"])}${margin ?? ""}`;
    case "block": {
      const own = `${margin ?? ""}${spec.indent ? random.pick([" ", " ", "  ", "\t"]) : ""}`;
      return `${random.list(1, most(3), () => `\n${own}${inside(first, own)}`).join("")}\n${margin ?? ""}`;
    }
    case "brackets":
      return spec.of.map(of).join(margin !== undefined && random.fraction() < 0.3 ? "\n " : "");
    case "takeUntil":
      return random.pick(media[grammar.medium].units) + (random.fraction() < 0.8 ? of(first) : "");
    case "manyUntil":
      return rounds().join("") + of(second);
    case "anyOrder": {
      const parts = spec.isSeparated ? spec.of.slice(0, -1) : [...spec.of];
      if (random.fraction() < 0.5) parts.reverse();
      if (random.fraction() < 0.2) parts.push(first);
      return parts.map(of).join(spec.isSeparated ? of(spec.of[spec.of.length - 1]) : "");
    }
    case "cycle": {
      const those = (isBase: boolean): Spec[] =>
        spec.of.filter((_, index) => (spec.branches[index].head === undefined) === isBase);
      return (
        of(random.pick(those(true))) +
        random.list(0, 3, () => of(random.pick(those(false)))).join("")
      );
    }
    case "recover":
      return of(first);
    case "reparse":
      return of(second);
    case "operators": {
      if (isClosing) return of(first);
      const uses = random.list(0, most(4), () => random.integer(0, spec.fixities.length - 1));
      return uses.reduce((text, level) => {
        const [sign, fixity] = [of(spec.of[level + 1]), spec.fixities[level]];
        if (random.fraction() < 0.1) return text + sign + random.pick(["", of(first)]);
        return fixity === "prefix"
          ? sign + text
          : text + sign + (fixity === "postfix" ? "" : of(first));
      }, of(first));
    }
    case "lengthPrefixed": {
      const content = of(second);
      return String.fromCharCode(content.length) + content;
    }
    case "pointed":
      return String.fromCharCode(random.integer(0, 3)) + of(second);
    case "align":
      return "\0".repeat(random.integer(0, spec.multiple - 1));
    case "within":
      return of(first).padEnd(spec.size, "\0").slice(0, spec.size);
    case "counted": {
      const items = random.list(0, 3, () => of(second));
      return String.fromCharCode(items.length) + items.join("");
    }
    default:
      return spec.of.map(of).join("");
  }
}
