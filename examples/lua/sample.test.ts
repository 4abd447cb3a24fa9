// Gives luaparse samples of the grammar, to find what the grammar accepts and should not.
import { printed } from "@pairsec/testing";
import luaparse from "luaparse";
import { expect, test } from "vitest";
import { kindsIn, kindsNamedIn, samplesOf } from "../support/samples.ts";
import { lua } from "./grammar.ts";

const BEYOND_SYNTAX =
  /outside a vararg|no loop to break|no visible label|already defined|into the scope/;

/** In a loop, so that a `break` seldom stops the judge before it has read the rest. */
function complaintAbout(text: string): string | undefined {
  // Lua reads 0x.8 as a half, but luaparse wants a digit before the point.
  const body = text.replace(/^#!.*/, "").replace(/(0x)(?=\.)/gi, (prefix) => `${prefix}0`);
  try {
    luaparse.parse(`while true do ${body}\nend`, { luaVersion: "5.3" });
    return undefined;
  } catch (error) {
    return error.message;
  }
}

const samples = samplesOf(lua, 1000);

test("luaparse accepts every sample, but for what is beyond syntax", () => {
  const refused = samples.map((text) => [text, complaintAbout(text)]).filter(([, why]) => why);
  expect(refused.filter(([, why]) => !BEYOND_SYNTAX.test(why))).toEqual([]);
  expect(refused.length).toBeLessThan(samples.length / 2);
});

test("300 samples have every kind of node that the grammar names", () => {
  const seen = kindsIn(samples.slice(0, 300).map((text) => lua.parseOrThrow(text)));
  const named = kindsNamedIn(new URL("grammar.ts", import.meta.url));
  expect(named.length).toBeGreaterThan(30);
  expect(named.filter((kind) => !seen.has(kind))).toEqual([]);
});

test.each(["x = a[[[]]]", "x = {[[[]]] = 1}", "x = a...5", "x = a....."])(
  "%j, whose signs run together, is refused by both",
  (text) => {
    expect(complaintAbout(text)).toBeDefined();
    expect(lua.parse(text).ok).toBe(false);
  },
);

test("the tree of every sample prints, as a text that luaparse judges alike", () => {
  for (const text of samples)
    expect(!complaintAbout(printed(lua, lua.parseOrThrow(text))), text).toBe(!complaintAbout(text));
});
