// Each state of a command is a `seq` of one word and the next state, so its value is nested. It is made a
// list once, at the end, which is quicker than a callback for each word.
import { alt, cut, many, type Parser, preceded, seq, struct, succeed } from "@pairsec/core";
import { gap } from "../words/space.ts";
import type { Use } from "./values.ts";

type Nested = [at: number, value: unknown, rest: Nested] | undefined;

export type Words = Parser<Nested>;

function flatten(nested: Nested): Use[] {
  let count = 0;
  for (let rest = nested; rest; rest = rest[2]) count++;
  // An array that grows is given room for far more words than a line has.
  const uses: Use[] = new Array(count);
  for (let rest = nested, place = 0; rest; rest = rest[2])
    uses[place++] = { at: rest[0], value: rest[1] };
  return uses;
}

function nest(uses: readonly Use[], last?: Nested): Nested {
  return uses.reduceRight<Nested>((rest, { at, value }) => [at, value, rest], last);
}

/** One use of the field `at`, and the words after it. Once that use has matched, a failure is final. */
export function one(at: number, value: Parser<unknown>, later: Words): Words {
  return seq(succeed(at), value, cut(later));
}

/** Any number of uses of some fields, in any order, and the words after them. */
export function some(values: ReadonlyMap<number, Parser<unknown>>, later: Words): Words {
  if (!values.size) return later;
  const uses = [...values].map(([at, value]) => struct({ at: succeed(at), value }));
  return seq(many(preceded(gap, alt(...uses))), later).map(
    ([first, rest]): Nested => nest(first, rest),
    (nested: Nested): [Use[], Nested] => {
      const all = flatten(nested);
      const count = all.findIndex(({ at }) => !values.has(at));
      return count < 0 ? [all, undefined] : [all.slice(0, count), nest(all.slice(count))];
    },
  );
}

export function listed(words: Words): Parser<Use[]> {
  return words.map(flatten, nest);
}
