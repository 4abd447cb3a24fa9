import { arg, commands, script } from "@pairsec/commands";
import { alt, keyword, print, rest, sepBy } from "@pairsec/core";
import { engines } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { faultIn, offered } from "./support.ts";

const int = arg.int();
const aims = [
  { args: { x: int, y: int, z: int }, help: "At a point" },
  { args: { yaw: int, pitch: int }, aliases: ["a"] },
  { args: { turn: int }, aliases: ["a", "look"] },
] as const;

const game = commands({
  aim: aims,
  tp: [
    { args: { place: arg.choice(["home", "spawn"]) } },
    { args: { player: arg.string() } },
    { args: { n: int }, flags: { fast: arg.switch() } },
  ],
  step: [{ args: { n: int } }, { args: { n: int, by: arg.int({ default: 1 }) } }],
  log: [{ flags: { to: arg.string() } }, {}],
});

describe.each(engines)("%s", (_, on) => {
  const parser = on(game);

  test.each([
    ["aim 1 2 3", { kind: "aim", x: 1, y: 2, z: 3 }],
    ["aim 1 2", { kind: "aim", yaw: 1, pitch: 2 }],
    ["aim 1", { kind: "aim", turn: 1 }],
    ["tp home", { kind: "tp", place: "home" }],
    ["tp 5", { kind: "tp", player: "5" }],
    ["tp --fast 5", { kind: "tp", n: 5, fast: true }],
    ["tp --fast=false 5", { kind: "tp", n: 5, fast: false }],
    ["step 2", { kind: "step", n: 2 }],
    ["step 2 1", { kind: "step", n: 2, by: 1 }],
    ["log", { kind: "log" }],
    ["log --to=x", { kind: "log", to: "x" }],
  ])("reads %j, and prints just that", (line, value) => {
    expect(parser.parseOrThrow(line)).toStrictEqual(value);
    expect(print(parser, value as never)).toEqual({ ok: true, value: line });
  });

  test("their order matters only on a tie", () => {
    const reversed = on(commands({ aim: [...aims].reverse() }));
    for (const line of ["aim 1", "a 1 2", "look 1 2 3", "aim 1 x", "aim 1 2 x", "aim 1 2 3 4"])
      expect(
        reversed.parse(line).ok ? reversed.parse(line) : faultIn(reversed, line).marked,
      ).toEqual(parser.parse(line).ok ? parser.parse(line) : faultIn(parser, line).marked);
  });

  test.each([
    ["aim 1 «x»", 'expected an integer for y, found "x"', []],
    ["aim 1 2 «x»", 'expected an integer for z, found "x"', []],
    ["aim 1 2 3 «4»", 'unexpected argument "4"', []],
    ["aim«»", "missing argument x: expected an integer", []],
    ["tp --fast «x»", 'expected an integer for n, found "x"', []],
    ["tp 5 --fast «--fast»", "repeated flag --fast", []],
    ["log --to«»", "missing value for --to: expected a word", []],
  ])("refuses %j", (marked, message, suggestions) => {
    expect(faultIn(parser, marked)).toEqual({ marked, message, suggestions });
  });

  test.each([
    [{ kind: "tp", player: "home" }, "another overload"],
    [{ kind: "aim", x: 1, y: 2 }, "missing argument z"],
    [{ kind: "aim", x: 1, turn: 2 }, "no overload"],
  ])("does not print %j", (value, message) => {
    const printed = print(parser, value as never, { verify: false });
    expect(!printed.ok && printed.error.message).toContain(message);
  });

  test.each([
    ["aim 1 ", ["<y>", "<pitch>"]],
    ["tp ", ["<player>", "<n>", "--fast", "home", "spawn"]],
    ["tp -", ["--fast"]],
    ["tp 5 ", ["--fast"]],
    ["tp 5 --fast ", []],
  ])("%j offers %j", (line, expected) => {
    expect(offered(parser, line)).toEqual(expected);
  });

  test("they work in a larger grammar, and in a script", () => {
    const values = ["aim 1 2", "aim 3", "log"].map((line) => parser.parseOrThrow(line));
    const chain = on(sepBy(game, keyword("then")));
    expect(chain.parseOrThrow("aim 1 2 then aim 3 then log")).toEqual(values);
    expect(on(script(game)).parseOrThrow("aim 1 2\naim 3\nlog")).toEqual(values);
    expect(on(alt(game, rest)).parse("aim x").ok).toBe(false);
  });
});

test("help lists each", () => {
  expect(game.help("look")).toMatchInlineSnapshot(`
    "aim <x> <y> <z>
      At a point
      Also: a, look
      <x>  an integer
      <y>  an integer
      <z>  an integer
    aim <yaw> <pitch>
      <yaw>    an integer
      <pitch>  an integer
    aim <turn>
      <turn>  an integer"
  `);
  expect(game.help().match(/^aim/gm)).toHaveLength(3);
});
