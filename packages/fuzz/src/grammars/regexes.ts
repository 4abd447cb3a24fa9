import type { Random } from "@pairsec/testing";

export interface Sampled {
  readonly source: string;
  /** Text that it is likely to match. */
  readonly sample: string;
}

const ATOMS: readonly (readonly [source: string, ...samples: string[]])[] = [
  ["a", "a"],
  ["b", "b"],
  ["k", "k", "K", "\u212a"],
  [",", ","],
  ["\\.", "."],
  ["é", "é", "É"],
  ["😀", "😀"],
  [".", "a", "\n", "😀"],
  ["\\d", "0", "1"],
  ["\\w", "a", "1", "ſ"],
  ["\\W", " ", "é"],
  ["\\s", " ", "\n", "\u00a0"],
  ["\\S", "b", "😀"],
  ["[ab]", "a", "b"],
  ["[a-k]", "b", "K"],
  ["[^a]", "b", "é", "😀"],
  ["[^,]", "a", "😀"],
  ["[^,\\n]", "a", " "],
  ["[a😀]", "a", "😀"],
  ["\\p{L}", "é", "a"],
  ["[\\u{1F600}-\\u{1F64F}]", "😀"],
  ["[\\q{ab|b}1]", "ab", "1"],
];
const ASSERTIONS: readonly string[] = ["^", "$", "\\b", "\\B", "\\1"];
const QUANTIFIERS: readonly (readonly [source: string, min: number, max: number])[] = [
  ["*", 0, 3],
  ["+", 1, 3],
  ["?", 0, 1],
  ["{2}", 2, 2],
  ["{1,2}", 1, 2],
  ["{0}", 0, 0],
  ["*?", 0, 1],
  ["+?", 1, 2],
];
const FLAGS: readonly string[] = ["", "", "", "i", "u", "u", "iu", "m", "s", "v", "g"];

/** A random regex, with flags, lookaround and astral classes. */
export function randomRegex(random: Random): { regex: RegExp; samples: string[] } {
  for (;;) {
    const { source, sample } = pattern(random, random.integer(0, 3));
    // Loops that can backtrack into each other would make the regex engine itself take hours.
    if ((source.match(/[*+]|,4/g) ?? []).length > 3) continue;
    try {
      return { regex: new RegExp(source, random.pick(FLAGS)), samples: [sample] };
    } catch {
      // Not every atom is valid under every flag.
    }
  }
}

function pattern(random: Random, depth: number): Sampled {
  if (depth === 0) {
    if (random.fraction() < 0.06) return { source: random.pick(ASSERTIONS), sample: "" };
    const [source, ...samples] = random.pick(ATOMS);
    return quantified(random, { source, sample: random.pick(samples) });
  }
  const parts = random.list(1, 3, () => pattern(random, random.integer(0, depth - 1)));
  const sources = parts.map((part) => part.source);
  const roll = random.fraction();
  if (roll < 0.08)
    return { source: `(?${random.pick(["=", "!", "<=", "<!"])}${sources.join("")})`, sample: "" };
  if (roll < 0.4)
    return quantified(random, {
      source: `(${sources.join("|")})`,
      sample: random.pick(parts).sample,
    });
  const sample = parts.map((part) => part.sample).join("");
  if (roll < 0.6) return quantified(random, { source: `(?:${sources.join("")})`, sample });
  return { source: sources.join(""), sample };
}

function quantified(random: Random, { source, sample }: Sampled): Sampled {
  if (random.fraction() < 0.5) return { source, sample };
  const [quantifier, min, max] = random.pick(QUANTIFIERS);
  // A loop over anything ambiguous backtracks exponentially, so there it stops at four rounds.
  const isAmbiguous = /[*+|]|[^(]\?|,2/.test(source);
  const bounded = isAmbiguous ? quantifier.replace("*", "{0,4}").replace("+", "{1,4}") : quantifier;
  return { source: source + bounded, sample: sample.repeat(random.integer(min, max)) };
}
