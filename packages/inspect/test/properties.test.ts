// Random grammars over a small alphabet, judged by trying every short input.

import { magic, tagged, u8 } from "@pairsec/binary";
import {
  alt,
  cut,
  eof,
  GrammarError,
  literal,
  many,
  not,
  optional,
  type Parser,
  pair,
  peek,
  regex,
  satisfy,
  sepBy,
  seq,
  succeed,
} from "@pairsec/core";
import { check, disjoint } from "@pairsec/inspect";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

// biome-ignore lint/suspicious/noExplicitAny: one generator serves text and bytes
type Any = Parser<unknown, any>;
/** A parser, with its source for fast-check to show. */
type Sample = { parser: Any; toString(): string };

const sample = (source: string, parser: Any): Sample => ({ parser, toString: () => source });
const call = (combinator: (...parts: never[]) => unknown, ...parts: Sample[]) =>
  sample(
    `${combinator.name}(${parts.join(", ")})`,
    combinator(...(parts.map(({ parser }) => parser) as never[])) as Any,
  );

const word = fc.string({ unit: fc.constantFrom("a", "b", "c"), minLength: 1, maxLength: 2 });
const encode = (text: string) => new TextEncoder().encode(text);
const PATTERNS = [
  /a*b/,
  /(a|ab)c?/,
  /[ab]+?b/,
  /a{1,2}a/,
  /(?!ab)[^c]/,
  /b$/,
  /a\b/,
  /(.)\1/,
  /A/i,
  /(a*)*b/,
];

const media = {
  text: {
    input: (text: string) => text,
    leaf: fc.oneof(
      word.map((text) => sample(`"${text}"`, literal(text))),
      word.map((text) => sample(`[${text}]`, satisfy(new RegExp(`[${text}]`)))),
    ),
    odd: fc.constantFrom(...PATTERNS).map((pattern) => sample(String(pattern), regex(pattern))),
  },
  bytes: {
    input: encode,
    leaf: fc.oneof(
      word.map((text) => sample(`magic("${text}")`, magic(text))),
      word.map((text) =>
        sample(
          `[${text}]`,
          u8.filter((byte) => encode(text).includes(byte)),
        ),
      ),
      word.map((text) => sample(`tag(${text[0]})`, tagged(u8, { only: [text.charCodeAt(0), u8] }))),
    ),
    odd: fc.constant(sample("u8", u8)),
  },
};

function grammars(
  leaf: fc.Arbitrary<Sample>,
  odd: fc.Arbitrary<Sample> | undefined,
  depth: number,
): fc.Arbitrary<Sample> {
  if (!depth) return odd ? fc.oneof(leaf, leaf, odd, fc.constant(sample("eof", eof))) : leaf;
  const part = grammars(leaf, odd, depth - 1);
  const parts = fc.array(part, { minLength: 2, maxLength: 3 });
  const plain = [
    part,
    parts.map((all) => call(seq, ...all)),
    parts.map((all) => call(alt, ...all)),
    part.map((one) => call(optional, one)),
  ];
  if (!odd) return fc.oneof(...plain);
  const short = (inner: Any) => inner.filter((value) => JSON.stringify([value]).length % 3 > 0);
  const dependent = (first: Any, second: Any) =>
    pair(first, (value) => (value ? second : succeed(0)));
  const counted = (item: Any, separator: Any) =>
    sepBy(item, separator, { min: 1, max: 2, trailing: "allow" });
  return fc.oneof(
    ...plain,
    ...plain,
    fc
      .tuple(fc.constantFrom(many, cut, peek, not, short), part)
      .map(([wrap, one]) => call(wrap, one)),
    fc
      .tuple(fc.constantFrom(many, cut, peek, not, short), part)
      .map(([wrap, one]) => call(wrap, one)),
    fc
      .tuple(fc.constantFrom(sepBy, counted, dependent), part, part)
      .map(([wrap, a, b]) => call(wrap, a, b)),
  );
}

const texts = [""];
for (const text of texts)
  if (text.length < 4) texts.push(...[..."abc "].map((char) => text + char));

function accepts(parser: Any, input: unknown): boolean {
  try {
    return parser.parsePrefix(input).ok;
  } catch (error) {
    if (error instanceof GrammarError) return false;
    throw error;
  }
}

describe.each(Object.entries(media))("on %s", (_, { input, leaf, odd }) => {
  const inputs = texts.map((text) => input(text));
  const runs = { seed: 7, numRuns: Number(process.env.PAIRSEC_RUNS ?? 150) };

  function verdictsOn(any: fc.Arbitrary<Sample>) {
    // Most small grammars accept the empty prefix, unless something must follow them.
    const grammar = fc.tuple(any, leaf).map((parts) => call(seq, ...parts));
    const counts = { disjoint: 0, overlap: 0, unknown: 0 };
    fc.assert(
      fc.property(grammar, grammar, ({ parser: a }, { parser: b }) => {
        const found = disjoint(a, b);
        const isShared = (candidate: unknown) => accepts(a, candidate) && accepts(b, candidate);
        counts[found.verdict]++;
        if (found.verdict === "overlap") expect(isShared(found.example)).toBe(true);
        if (found.verdict === "disjoint") expect(inputs.find(isShared)).toBeUndefined();
      }),
      runs,
    );
    expect(Math.min(counts.disjoint, counts.overlap)).toBeGreaterThan(runs.numRuns / 10);
    return counts;
  }

  test("disjoint decides sequences, choices and options, and is right", () => {
    expect(verdictsOn(grammars(leaf, undefined, 3)).unknown).toBe(0);
  });

  test("disjoint is never wrong about anything else", () => {
    verdictsOn(grammars(leaf, odd, 3));
  });

  test("no input chooses a branch that check calls shadowed", () => {
    let found = 0;
    fc.assert(
      fc.property(fc.array(grammars(leaf, odd, 2), { minLength: 2, maxLength: 4 }), (branches) => {
        const choice = alt(
          ...branches.map(({ parser }, index) => parser.label(`#${index}`).as(index)),
        ) as Any;
        for (const { message } of check(choice)) {
          const index = /^branch \d+ \(#(\d)\)/.exec(message)?.[1];
          if (index === undefined) continue;
          found++;
          const chosen = inputs
            .filter((one) => accepts(choice, one))
            .map((one) => choice.parsePrefix(one));
          expect(chosen.filter((result) => result.ok && result.value === Number(index))).toEqual(
            [],
          );
        }
      }),
      runs,
    );
    expect(found).toBeGreaterThan(runs.numRuns / 10);
  });

  test("check calls a loop empty only if it can be, and whenever one character shows it", () => {
    fc.assert(
      fc.property(grammars(leaf, odd, 2), ({ parser }) => {
        // An item with a bad loop of its own cannot be run.
        fc.pre(!check(parser).some(({ code }) => code === "empty-loop"));
        const isEmptyOn = (one: unknown) => {
          const result = accepts(parser, one) ? parser.parsePrefix(one) : undefined;
          return result?.ok && result.end === 0;
        };
        const isReported = check(many(parser)).some(({ code }) => code === "empty-loop");
        if (isReported) expect(inputs.some(isEmptyOn)).toBe(true);
        else expect(inputs.slice(0, 5).some(isEmptyOn)).toBe(false);
      }),
      runs,
    );
  });
});
