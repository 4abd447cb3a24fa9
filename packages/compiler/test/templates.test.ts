import { compile } from "@pairsec/compiler";
import { alt, integer, literal, type Parser, preceded, rule, struct, succeed } from "@pairsec/core";
import { nodeOf } from "@pairsec/core/graph";
import { expect, test } from "vitest";
import { programFor } from "../src/program.ts";

/** A choice of `count` branches that are alike but for their constants, and that lead back to it. */
function crowd(count: number): Parser<unknown> {
  const branches = Array.from({ length: count }, (_, index) => {
    const name = `${["k", "Sk", "é", 'k1"\0'][index % 4]}${index}:`;
    const next = rule(name, () => alt(integer, choice), { memo: index % 3 === 0 });
    const head = literal(name, { ignoreCase: index % 5 > 0 });
    return struct({
      match1: succeed(name),
      k2: preceded(
        head,
        next.map((value) => [index, value]),
      ),
    });
  });
  const choice: Parser<unknown> = rule("choice", () => alt(...branches));
  return choice;
}

test("the branches of a crowded choice share code, and keep their own meanings", () => {
  const parser = crowd(100);
  const compiled = compile(parser);
  const lines = [
    "k0:1",
    "K0:1",
    "K4:sK1:É2:7",
    "\u212a8:\u017fk9:k12:3",
    'k1"\u00003:5',
    "k4\x1a1",
    "k4:k",
    "k9",
  ];
  expect(lines.map((line) => parser.parse(line).ok)).toEqual([
    true,
    false,
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
  for (const line of lines) expect(compiled.parse(line)).toEqual(parser.parse(line));
});

test("more branches of the same shapes make no more functions", () => {
  const functionsIn = (count: number) =>
    programFor(nodeOf(crowd(count))).source.split("function ").length;
  expect(functionsIn(400)).toBe(functionsIn(100));
});
