import type { Random } from "@pairsec/testing";
import { media } from "./media.ts";
import type { Grammar, Spec } from "./spec.ts";

const LONGEST = 24;

/** An input that the grammar is likely to accept, or to get some way into. */
export function randomInput(grammar: Grammar, random: Random): string {
  const { units } = media[grammar.medium];
  let input = sample(grammar, grammar.root, random, 8);
  for (let edits = random.pick([0, 0, 1, 1, 2, 4]); edits > 0; edits--) {
    const at = random.integer(0, input.length);
    input =
      input.slice(0, at) +
      (random.fraction() < 0.6 ? random.pick(units) : "") +
      input.slice(at + random.integer(0, 1));
  }
  return input.slice(0, LONGEST);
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
