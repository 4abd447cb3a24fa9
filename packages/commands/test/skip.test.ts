import { arg, commands } from "@pairsec/commands";
import { print } from "@pairsec/core";
import { engines } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { faultIn, offered } from "./support.ts";

const bot = commands({
  ban: {
    args: {
      who: arg.string(),
      days: arg.int({ default: 0, min: 0, max: 30, skip: true }),
      why: arg.rest({ optional: true }),
    },
    flags: { silent: arg.switch({ short: "s" }) },
  },
  give: {
    args: {
      n: arg.int({ optional: true, skip: true }),
      size: arg.choice(["small", "large"], { default: "small", skip: true }),
      item: arg.choice(["sword", "shield", "large", "7"]),
    },
  },
  sum: { args: { exact: arg.boolean({ default: false, skip: true }), terms: arg.list(arg.int()) } },
  wait: { args: { seconds: arg.int({ optional: true, skip: true }) } },
});

describe.each(engines)("%s", (_, on) => {
  const parser = on(bot);
  const ban = (more: object) => ({ kind: "ban", who: "Al", days: 0, silent: false, ...more });

  test.each([
    ["ban Al too loud", ban({ why: "too loud" })],
    ["ban Al 3 spam", ban({ days: 3, why: "spam" })],
    ["ban Al 0 3 strikes", ban({ why: "3 strikes" })],
    ["ban Al 1.5 hours", ban({ why: "1.5 hours" })],
    ["ban Al 3rd time", ban({ why: "3rd time" })],
    ["ban Al", ban({})],
    ["ban -- Al -x", ban({ why: "-x" })],
    ["give sword", { kind: "give", size: "small", item: "sword" }],
    ["give 2 sword", { kind: "give", n: 2, size: "small", item: "sword" }],
    ["give large shield", { kind: "give", size: "large", item: "shield" }],
    ["give small large", { kind: "give", size: "small", item: "large" }],
    ["sum 1 2", { kind: "sum", exact: false, terms: [1, 2] }],
    ["sum true 1", { kind: "sum", exact: true, terms: [1] }],
  ])("reads %j, and prints just that", (line, value) => {
    expect(parser.parseOrThrow(line)).toStrictEqual(value);
    expect(print(parser, value as never)).toEqual({ ok: true, value: line });
  });

  test("a flag or quotes do not hide a word's type", () => {
    expect(parser.parseOrThrow('ban Al -s "3" x')).toEqual(
      ban({ days: 3, silent: true, why: "x" }),
    );
  });

  test.each([
    ["ban Al «31» spam", "days is out of range: it must be at most 30", []],
    ["ban Al «-1»", "days is out of range: it must be at least 0", []],
    ["ban Al «99999999999999999999» x", "days is out of range: it must be at most 30", []],
    ["ban Al «--silnt» x", 'unknown flag "--silnt"', ["--silent"]],
    ["give«»", expect.stringContaining("missing argument item"), []],
    ["give 2 «swrod»", expect.stringContaining('unknown choice "swrod" for item'), ["sword"]],
    ["wait «x»", 'expected an integer for seconds, found "x"', []],
  ])("refuses %j", (marked, message, suggestions) => {
    expect(faultIn(parser, marked)).toEqual({ marked, message, suggestions });
  });

  test("a value is not printed if an argument that it lacks would take a later word", () => {
    expect(print(parser, { kind: "give", size: "small", item: "7" }).ok).toBe(false);
  });

  test.each([
    // Not "7", which would be read as n.
    ["give ", ["<n>", "large", "shield", "small", "sword"]],
    ["give 2 s", ["shield", "small", "sword"]],
    ["give large s", ["shield", "sword"]],
    ["ban -s Al ", ["<why>", "<days>"]],
  ])("%j offers %j", (line, expected) => {
    expect(offered(parser, line).sort()).toEqual(expected.sort());
  });
});
