import { type Random, seeded } from "@pairsec/testing/random";
import { flat } from "../../src/suite.ts";

const plainWords = "order parcel north river blue station invoice eleven draft of the".split(" ");
const hardWords = ["naïve", "東京", "🙂", '"quoted"', "C:\\temp", "line\n", "\ttab", "\u0007"];

function sentence(random: Random, words: readonly string[], maxWords: number): string {
  return random.list(1, maxWords, () => random.pick(words)).join(" ");
}

/** Indented objects of a few shapes, as an API returns them. */
function records(): string {
  const random = seeded(1);
  const record = (id: number): object => ({
    id,
    name: sentence(random, plainWords, 3),
    active: random.pick([true, false]),
    parent: random.pick([null, random.integer(0, 1e9)]),
    tags: random.list(0, 4, () => random.pick(plainWords)),
    lines: random.list(0, 3, () => ({
      count: random.integer(1, 20),
      price: random.integer(1, 99_999) / 100,
    })),
  });
  return flat(JSON.stringify(random.list(1500, 1500, record), null, 2));
}

/** Arrays of long floats with no white space, as in map data. */
function numbers(): string {
  const random = seeded(2);
  const point = (): number[] => [random.fraction() * 360 - 180, random.fraction() * 180 - 90];
  return flat(JSON.stringify(random.list(120, 120, () => random.list(10, 190, point))));
}

/** Longer strings, some with escapes and with characters outside Latin-1. */
function prose(): string {
  const random = seeded(3);
  const vocabularies = [plainWords, plainWords, [...plainWords, ...plainWords, ...hardWords]];
  const message = (): object => ({
    from: random.pick(plainWords),
    text: sentence(random, random.pick(vocabularies), 40),
  });
  return flat(JSON.stringify(random.list(3000, 3000, message)));
}

export const inputs = { records, numbers, prose };
