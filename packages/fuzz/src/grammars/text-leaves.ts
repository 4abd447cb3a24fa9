import type { Random } from "@pairsec/testing";
import {
  anyChar,
  keyword,
  literal,
  primitive,
  regex,
  rest,
  satisfy,
  spaces,
  take,
  takeWhile,
} from "pairsec";
import { randomRegex } from "./regexes.ts";
import type { Leaf, Match } from "./spec.ts";

export const TEXT_UNITS: readonly string[] = [..."aabb,, 01.-\n\rAkK_éÉ😀ſ\u212a\ud83d"];

export const WORDS: readonly string[] = [
  "a",
  "a",
  "b",
  ",",
  "ab",
  "aba",
  "abb",
  "Ab",
  "ak",
  "k",
  "1",
  "é",
  "😀",
  " ",
  "\n",
  "",
  "\ud83d",
];

const CLASSES: readonly (readonly [test: RegExp, ...samples: string[]])[] = [
  [/[ab]/, "a", "b"],
  [/\d/, "0", "1"],
  [/[^,]/u, "a", "😀"],
  [/\p{L}/u, "é", "k"],
  [/[,.0aek_]/i, "A", "."],
];

export function leaf(fields: Omit<Leaf, "kind">): Leaf {
  return { kind: "leaf", ...fields };
}

export function textLeaf(random: Random): Leaf {
  const roll = random.fraction();
  if (roll < 0.45)
    return literalLeaf(random.pick(WORDS), random.fraction() < 0.2, random.fraction() < 0.2);
  if (roll < 0.75) return regexLeaf(randomRegex(random));
  const [test, ...samples] = random.pick(CLASSES);
  const [min, max] = random.pick([
    [0, Infinity],
    [1, Infinity],
    [2, 3],
    [0, 1],
  ]);
  const options = `{min: ${min}, max: ${max}}`;
  return random.pick<() => Leaf>([
    () =>
      run(
        `satisfy(${test})`,
        satisfy((char) => test.test(char), String(test)),
        String(test),
        test,
        1,
        1,
        samples,
      ),
    () =>
      run(
        `takeWhile(${test}, ${options})`,
        takeWhile(test, { min, max }),
        String(test),
        test,
        min,
        max,
        [samples.join("")],
      ),
    () => run("anyChar", anyChar, "any character", /./su, 1, 1, TEXT_UNITS),
    () => run("take(2)", take(2), "2 characters", /./su, 2, 2, ["ab", "😀a"]),
    () => run("rest", rest, "any text", /./su, 0, Infinity, ["", "a"]),
    () => run("spaces", spaces, undefined, /\s/, 0, Infinity, ["", " ", "\n "]),
    () =>
      regexLeaf({
        regex: /-?\d+(?:\.\d+)?/,
        samples: ["1", "-0", "0.10", "1010.0110101101011001"],
      }),
    () => twinLeaf(),
  ])();
}

/** Whether `text` is at `pos`, comparing one code point at a time. */
function matchWord(input: string, pos: number, text: string, ignoreCase: boolean): Match | number {
  const fold = (char: string): string => (ignoreCase ? char.toUpperCase().toLowerCase() : char);
  const chars = [...input.slice(pos, pos + text.length + 1)];
  const isThere = [...text].every((char, index) => fold(chars[index] ?? "") === fold(char));
  return isThere ? { end: pos + text.length, value: text } : pos;
}

export function literalLeaf(text: string, ignoreCase: boolean, isKeyword: boolean): Leaf {
  return leaf({
    code: `${isKeyword ? "keyword" : "literal"}(${JSON.stringify(text)}${ignoreCase ? ", {ignoreCase: true}" : ""})`,
    parser: (isKeyword ? keyword : literal)(text, { ignoreCase }),
    name: JSON.stringify(text),
    literal: { text, asKeyword: (folds) => literalLeaf(text, ignoreCase || folds, false) },
    samples: ignoreCase ? [text, text.toUpperCase()] : [text],
    match: (input, pos) => {
      const isInWord = isKeyword && /^[\p{L}\p{M}\p{N}_]/u.test(input.slice(pos + text.length));
      return isInWord ? pos : matchWord(input, pos, text, ignoreCase);
    },
  });
}

export const LINE: Leaf = regexLeaf({ regex: /[^,\n]*/, samples: [""] });

function regexLeaf({ regex: pattern, samples }: { regex: RegExp; samples: string[] }): Leaf {
  // Node 20 misreads a negated class under `v`. The generated ones hold no class, and so end at once.
  const source =
    pattern.flags === "v" ? pattern.source.replace(/\[\^[^\]]*\]/g, "[$&]") : pattern.source;
  const sticky = new RegExp(source, `${pattern.flags}y`);
  return leaf({
    code: `regex(${pattern})`,
    parser: regex(pattern),
    name: String(pattern),
    samples,
    match: (input, pos) => {
      // A Unicode regex that starts inside a character sees only its second half.
      const head =
        /[uv]/.test(pattern.flags) && (input.codePointAt(pos - 1) ?? 0) > 0xffff
          ? `${input.slice(0, pos - 1)}\ufffd`
          : input.slice(0, pos);
      sticky.lastIndex = pos;
      if (!sticky.test(head + input.slice(pos))) return pos;
      return { end: sticky.lastIndex, value: input.slice(pos, sticky.lastIndex) };
    },
  });
}

function run(
  code: string,
  parser: Leaf["parser"],
  name: string | undefined,
  test: RegExp,
  min: number,
  max: number,
  samples: readonly string[],
): Leaf {
  const match = (input: string, pos: number): Match | number => {
    let value = "";
    let count = 0;
    for (const char of input.slice(pos)) {
      if (count === max || !test.test(char)) break;
      value += char;
      count++;
    }
    return count < min ? pos + value.length : { end: pos + value.length, value };
  };
  return leaf({ code, parser, name, samples, match });
}

/** A primitive: the same unit twice. */
function twinLeaf(): Leaf {
  const parse = (input: string, start: number, end: number): Match | undefined =>
    start + 2 <= end && input[start] === input[start + 1]
      ? { end: start + 2, value: input[start] }
      : undefined;
  return leaf({
    code: "twin",
    parser: primitive({ name: "twin", parse, print: (char) => `${char}${char}`, lookahead: 2 }),
    name: "twin",
    samples: ["aa", ",,"],
    match: (input, pos, end) => parse(input, pos, end) ?? pos,
  });
}
