// Tables of operators that begin alike, each written in one of the ways that users write them.

import { type Random, seeded } from "@pairsec/testing";
import * as P from "pairsec";
import { compile } from "pairsec/compile";
import { treeOperator } from "../grammars/build.ts";
import { FIXITIES, show } from "../grammars/spec.ts";
import { type Level, readExpression } from "../reference/signs.ts";
import { count, type Tally } from "./tally.ts";

const INPUTS_PER_TABLE = 40;
const SIGNS: readonly string[] = "& && &&& < << <= = == ! != - -- -> % + ++ ± ±±".split(" ");

type Sign = P.Parser<string>;

/** Each gets its texts with the longest first, and matches the longest that is next. */
const SPELLINGS: Readonly<Record<string, (texts: string[]) => Sign>> = {
  oneOf: (texts) => P.oneOf(texts),
  alt: (texts) => P.alt(...texts),
  rule: (texts) => P.rule("sign", () => P.oneOf(texts)),
  memo: (texts) => P.rule("sign", () => P.oneOf(texts), { memo: true }),
  regex: (texts) => P.regex(new RegExp(texts.join("|").replaceAll("+", "\\+"))),
  characters: (texts) => P.recognize(P.alt(...texts.map((text) => P.seq(...text)))),
  label: (texts) => P.oneOf(texts).label("operator"),
  filter: (texts) => P.alt(...texts.map((text) => P.take(text.length).filter((is) => is === text))),
  peek: (texts) => P.preceded(P.peek(/\S/), P.oneOf(texts)),
  chain: (texts) => P.chain(P.succeed(0), () => P.oneOf(texts)),
  compile: (texts) => compile(P.oneOf(texts)),
  primitive: (texts) =>
    P.primitive({
      name: "sign",
      parse(input: string, start: number): { value: string; end: number } | undefined {
        const value = texts.find((text) => input.startsWith(text, start));
        return value === undefined ? value : { value, end: start + value.length };
      },
    }),
};

const SPACINGS: Readonly<Record<string, (token: Sign) => Sign>> = {
  none: (token) => token,
  lexeme: (token) => P.lexeme(token),
  "spaces first": (token) => P.preceded(P.spaces, token),
};

/** Runs the cases of one seed's table, and describes the first that goes wrong. */
export function checkOperators(seed: number, tally: Tally): string | undefined {
  const random = seeded(seed);
  // Neighbours in the list begin alike.
  const from = random.integer(0, SIGNS.length - 3);
  const signs = SIGNS.slice(from, from + random.integer(3, 8));
  const levels = random.list(1, 6, () => ({
    fixity: random.pick(FIXITIES),
    texts: random.list(1, 3, () => random.pick(signs)).sort((a, b) => b.length - a.length),
    spelling: random.pick(Object.keys(SPELLINGS)),
  }));
  const spacing = random.pick(Object.keys(SPACINGS));
  const spaced = SPACINGS[spacing];

  const interpreted = P.operators<unknown>(
    spaced(P.regex(/[a-z]/)),
    levels.map(({ fixity, texts, spelling }) =>
      treeOperator(fixity, spaced(SPELLINGS[spelling](texts))),
    ),
  );
  const engines = { interpreted, compiled: compile(interpreted) };

  for (let index = 0; index < INPUTS_PER_TABLE; index++) {
    const text = randomExpression(levels, spacing === "none" ? [""] : ["", "", " "], random);
    const wanted = readExpression(levels, text);
    count(tally, `operators: ${wanted ? "match" : "failure"}`);
    for (const [name, parser] of Object.entries(engines)) {
      const result = parser.parse(text);
      if (show(result.ok ? { tree: result.value } : undefined) === show(wanted)) continue;
      return `seed ${seed}, operators, ${show(text)}\n${spacing}: ${show(levels)}
the reference reads ${show(wanted)}\nthe ${name} parser reads ${show(result)}`;
    }
  }
  return undefined;
}

function randomExpression(
  levels: readonly Level[],
  gaps: readonly string[],
  random: Random,
): string {
  const some = (fixities: RegExp, min: number, max: number): string[] => {
    const fitting = levels.filter(
      ({ fixity }) => fixities.test(fixity) || random.fraction() < 0.03,
    );
    return fitting.length
      ? random.list(min, max, () => random.pick(random.pick(fitting).texts))
      : [];
  };
  const term = (): string[] => [
    ...some(/prefix/, 0, 2),
    random.pick([..."abc"]),
    ...some(/postfix/, 0, 2),
  ];
  const tokens = [term(), ...random.list(0, 3, () => [...some(/infix/, 1, 1), ...term()])].flat();
  return tokens.reduce((text, token) => text + random.pick(gaps) + token);
}
