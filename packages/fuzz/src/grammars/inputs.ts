import type { Random } from "@pairsec/testing";
import { media } from "./media.ts";
import type { Grammar, Spec } from "./spec.ts";

const LONGEST = 24;

/** An input that the grammar is likely to accept, or to get some way into. */
export function randomInput(grammar: Grammar, random: Random): string {
  return edited(sample(grammar, grammar.root, random, 8), grammar, random).slice(0, LONGEST);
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

function sample(grammar: Grammar, spec: Spec, random: Random, depth: number): string {
  if (spec.kind === "leaf") return random.pick(spec.samples);
  if (depth < 0) return "";
  const of = (child: Spec): string => sample(grammar, child, random, depth - 1);
  const [first, second] = spec.of;
  const rounds = (): string[] => random.list(0, 3, () => of(first));
  switch (spec.kind) {
    case "rule":
      return of(grammar.rules[spec.index].body);
    case "alt":
      return of(random.pick(spec.of));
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
    case "recover":
      return of(first);
    case "reparse":
      return of(second);
    case "operators":
      return (
        of(first) +
        random
          .list(
            0,
            4,
            () => of(random.pick(spec.of.slice(1))) + (random.fraction() < 0.8 ? of(first) : ""),
          )
          .join("")
      );
    case "lengthPrefixed": {
      const content = of(second);
      return String.fromCharCode(content.length) + content;
    }
    case "counted": {
      const items = random.list(0, 3, () => of(second));
      return String.fromCharCode(items.length) + items.join("");
    }
    default:
      return spec.of.map(of).join("");
  }
}
