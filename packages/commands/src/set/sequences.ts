// Each state of a command is a `seq` of one word and the next state, so its value is nested pairs. They
// are made a list once, at the end, which is quicker than a callback for each word.
import { many, type Parser, preceded, seq } from "@pairsec/core";
import { gap } from "../words/space.ts";
import type { Field } from "./declaration.ts";
import type { Use } from "./values.ts";

type Nested = [Use, Nested] | undefined;
export type Words = Parser<Nested>;

function flatten(nested: Nested): Use[] {
  let count = 0;
  for (let rest = nested; rest; rest = rest[1]) count++;
  // An array that grows is given room for far more words than a line has.
  const uses: Use[] = new Array(count);
  for (let rest = nested, place = 0; rest; rest = rest[1]) uses[place++] = rest[0];
  return uses;
}

function nest(uses: readonly Use[], last?: Nested): Nested {
  return uses.reduceRight<Nested>((rest, use) => [use, rest], last);
}

/** Any number of uses of some `fields`, and the words after them. */
export function some(fields: readonly Field[], each: Parser<Use>, later: Words): Words {
  return seq(many(preceded(gap, each)), later).map(
    ([uses, rest]): Nested => nest(uses, rest),
    (nested: Nested): [Use[], Nested] => {
      const uses = flatten(nested);
      const count = uses.findIndex(({ at }) => !fields.some(({ index }) => index === at));
      return count < 0 ? [uses, undefined] : [uses.slice(0, count), nest(uses.slice(count))];
    },
  );
}

export function listed(words: Words): Parser<Use[]> {
  return words.map(flatten, nest);
}
