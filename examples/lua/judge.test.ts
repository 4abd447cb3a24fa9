// Compares the grammar with luaparse, on Penlight.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { engines, printed, seeded } from "@pairsec/testing";
import luaparse from "luaparse";
import { compile } from "pairsec/compile";
import { describe, expect, test } from "vitest";
import { withMistake } from "../support/mistakes.ts";
import { withOperandsMoved } from "../support/moves.ts";
import { rateOfRepair } from "../support/slips.ts";
import { lua } from "./grammar.ts";

const folder = process.env.PAIRSEC_PENLIGHT ?? "/usr/share/lua/5.3/pl";
const isAtHand = existsSync(folder) || process.env.PAIRSEC_PENLIGHT !== undefined;
if (!isAtHand)
  console.warn("The tests on Penlight are skipped: install lua-penlight, or set PAIRSEC_PENLIGHT.");
const files = isAtHand
  ? readdirSync(folder)
      .filter((name) => name.endsWith(".lua"))
      .map((name) => readFileSync(join(folder, name), "utf8"))
  : [];

const judged = (text: string) =>
  luaparse.parse(text, { luaVersion: "5.3", ranges: true, comments: false });

const programIn = (text: string) => luaparse.parse(text, { luaVersion: "5.3", comments: false });

/** Each node as its kind and span, and then its children in the order of the text. */
function outline(value: unknown): unknown[][] {
  if (typeof value !== "object" || !value) return [];
  const children = Object.values(value)
    .flatMap(outline)
    .sort((a, b) => a[1] - b[1]);
  const { type, range, kind, start, end, name, raw, op, operator, indexer } = value;
  if (!type && !kind) return children;
  const text = /String|Numeric/.test(type ?? kind) ? raw : (name ?? op ?? operator ?? indexer);
  return [[type ?? kind, ...(range ?? [start, end]), text, children]];
}

const ODD = [
  "",
  "#!/usr/bin/lua\n ; local a, b = 1, 's' ; ::l:: goto l do end ;",
  "if a then ; elseif b then x() ; else end",
  "function a.b:c(x, ...) return ... ; end local function f() end",
  "for i = 1, 2, 3 do break end for a, b in c do end repeat until x while true do end",
  'x = (a).b[c]:d{1, a = 2; [3] = nil,}"s"[[t]]; (f)() x = -(a) + (b) or (c) ^ -2 .. 1 .. 2',
  "x = a // b % c << 1 | ~d & e ~ f >> 2 ~= #g <= not h and false",
  "x = {0x1p-1, 0xA., 1e9, .5, 3., [[a]], [==[]]]=]]==], a == b}",
  'x = "\\a\\z  \n \\x41\\255\\0\\u{10FFFF}\\\n"',
  "--[==[ ]] ]==] x = 1 --[= line\n--[[\n]] y = 2 --",
];

describe.each(engines)("%s", (_, on) => {
  const parser = on(lua);
  const agrees = (text: string) =>
    expect(outline(parser.parseOrThrow(text))).toEqual(outline(judged(text)));

  test.each(ODD)("%j has the same nodes and spans", agrees);

  test.skipIf(!isAtHand)("so has every file of Penlight", () => {
    expect(files.length).toBeGreaterThan(30);
    for (const text of files) agrees(text);
  });

  const printsAlike = (text: string) =>
    expect(programIn(printed(parser, parser.parseOrThrow(text)))).toEqual(programIn(text));

  test.each([...ODD, "x = a; (f or g)(); ('s'):len() y = - -a[ [[b]] ] .. 1 .. 2"])(
    "%j prints as the same program",
    printsAlike,
  );

  test.skipIf(!isAtHand)("so does every file of Penlight", () => {
    for (const text of files) printsAlike(text);
  });

  test.each([
    "x = 0x",
    "x = 1e",
    "x = 12e",
    "x = 1..2",
    '_ = "\\256"',
    '_ = "\\u{110000}"',
    "return;;",
    "return 1 x()",
    "f(a,)",
    "x = {,}",
    "x = a:b",
    "(a) = 1",
    "f() = 1",
    "a.b",
    "function f(..., a) end",
    "function a:b.c() end",
  ])("%j is refused by both", (text) => {
    expect(() => judged(text)).toThrow();
    expect(parser.parse(text).ok).toBe(false);
  });
});

test.skipIf(!isAtHand)("a tree whose expressions have been moved about prints as that tree", () => {
  const random = seeded(2);
  const parser = compile(lua);
  for (const text of files.filter(({ length }) => length < 10_000)) {
    const moved = withOperandsMoved(
      parser.parseOrThrow(text),
      ["left", "right", "operand", "index", "condition"],
      random,
    );
    // Any chunk is the body of a function that takes `...`; the judge allows it in no other.
    const again = printed(parser, moved).replaceAll(/(?<=function [\w.:]*\()[^)]*/g, "...");
    expect(outline(judged(again))).toEqual(outline(parser.parseOrThrow(again)));
  }
});

const TOKENS =
  /(--\[(?:=*)\[[\s\S]*?\]=*\]|--.*)|\[=*\[[\s\S]*?\]=*\]|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\d[\w.]*|\w+|\.{2,3}|[=~<>]=|\S/g;
const BEYOND_SYNTAX =
  /outside a vararg|no loop to break|no visible label|already defined|into the scope/;

test.skipIf(!isAtHand)(
  "one wrong token gets the same verdict, nearly always on the same line",
  () => {
    const random = seeded(1);
    const parser = compile(lua);
    const lines: boolean[] = [];
    for (let round = 0; round < 1500; round++) {
      const text = withMistake(random.pick(files), TOKENS, random);
      let error: { message: string; line: number } | undefined;
      try {
        judged(text);
      } catch (thrown) {
        error = thrown;
      }
      const result = parser.parse(text);
      if (BEYOND_SYNTAX.test(error?.message ?? "")) continue;
      // luaparse lets a list begin with a comma.
      if (
        !result.ok &&
        result.errors[0].found === '","' &&
        /(\(|return)\s*$/.test(text.slice(0, result.errors[0].start))
      )
        continue;
      expect(result.ok, error?.message ?? JSON.stringify(result.errors)).toBe(!error);
      if (result.ok) expect(outline(result.value)).toEqual(outline(judged(text)));
      else {
        lines.push(result.errors[0].line === error.line);
        expect(result.errors[0].message).not.toMatch(/ more,|\/\S+\/\w*(,| or)/);
      }
    }
    expect(lines.length).toBeGreaterThan(1000);
    expect(lines.filter(Boolean).length / lines.length).toBeGreaterThanOrEqual(0.95);
  },
);

test.skipIf(!isAtHand)(
  "one mistake in a file of Penlight is one error, whose fix mends it, 88 times in 100",
  () => {
    expect(
      rateOfRepair(
        lua,
        files.filter(({ length }) => length > 1000),
        1,
        300,
      ),
    ).toBeGreaterThanOrEqual(0.88);
  },
);
