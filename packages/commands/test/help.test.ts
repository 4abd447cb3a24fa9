import { arg, commands } from "@pairsec/commands";
import { compile } from "@pairsec/compiler";
import { GrammarError, integer, print } from "@pairsec/core";
import { expect, test } from "vitest";
import { bot } from "./support.ts";

test("lists every command with its usage", () => {
  expect(bot.help()).toMatchInlineSnapshot(`
    "!next                           Show the next question
    !goto <n>
    !say [--loud] [--times <times>] <text>...
    !user add [--force] [--note <note>] <name> [<roles>...]
    !user remove <name>
    !move <x> [<y>]
    !show [<page>]
    !push <value>
    !mail --to <to> [--cc <cc>...]"
  `);
});

test("describes one command", () => {
  expect(bot.help("say")).toMatchInlineSnapshot(`
    "!say [--loud] [--times <times>] <text>...
      <text>...
      -l, --loud
      -t, --times <times>  an integer; default: 1"
  `);
  expect(bot.help("next")).toMatchInlineSnapshot(`
    "!next
      Show the next question
      Also: !n"
  `);
  expect(bot.help("goto")).toMatchInlineSnapshot(`
    "!goto <n>
      <n>  Its number (an integer from 1 up)"
  `);
});

test("shows a count, and a negation where it is needed", () => {
  const flags = { verbose: arg.count({ short: "v" }), color: arg.switch({ default: true }) };
  expect(commands({ ls: { flags } }).help("ls")).toMatchInlineSnapshot(`
    "ls [--verbose...] [--color | --no-color]
      -v, --verbose...
      --color | --no-color  default: true"
  `);
});

test("finds a command as it may be typed", () => {
  for (const name of ["ua", "!user add", " USER  Add "])
    expect(bot.help(name)).toBe(bot.help("user add"));
  expect(bot.help("user add")).toContain('"admin", "dev" or "on call"');
});

test("lists the commands under a word", () => {
  expect(bot.help("user").match(/^!user \w+/gm)).toEqual(["!user add", "!user remove"]);
});

test("suggests a name for an unknown one", () => {
  expect(bot.help("nxet")).toBe('No such command. Did you mean "next"?');
  expect(bot.help("constructor")).toBe("No such command.");
});

test("leaves out a default that cannot be printed", () => {
  const seconds = integer.map((n) => n * 1000);
  const set = commands({ wait: { args: { time: arg.of(seconds, { default: 5000 }) } } });
  expect(set.help("wait")).toBe("wait [<time>]\n  <time>  integer");
  expect(() => print(set, { kind: "wait", time: 1000 })).toThrow(GrammarError);
});

test("survives compiling", () => {
  expect(compile(bot).help("say")).toBe(bot.help("say"));
});
