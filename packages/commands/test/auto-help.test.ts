import { arg, commands } from "@pairsec/commands";
import { GrammarError, print } from "@pairsec/core";
import { engines } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { declarations, faultIn, offered } from "./support.ts";

const specs = {
  ...declarations,
  echo: { args: { text: arg.rest() } },
  du: { flags: { human: arg.switch({ short: "h" }) } },
  man: { flags: { help: arg.int({ optional: true }) } },
  aim: [{ args: { x: arg.int() } }, { args: { x: arg.int(), y: arg.int() } }],
  secret: {},
} as const;
const bot = commands(specs, { help: true, prefix: "!", only: (name) => name !== "secret" });

describe.each(engines)("%s", (_, on) => {
  const parser = on(bot);

  test.each([
    ["!help", ""],
    ["!HELP goto", "goto"],
    ["!help  user  add ", "user add"],
    ["!help !ua", "user add"],
    ["!help user", "user"],
    ["!help --help", "help"],
    ["!user --help", "user"],
    ["!user -h", "user"],
    ["!n -h", "next"],
    ["!goto --help", "goto"],
    ["!goto 5 -h", "goto"],
    ["!goto --HELP 5", "goto"],
    ["!say -lh", "say"],
    ["!mail -h --cc x", "mail"],
    ["!echo --help", "echo"],
    ["!du --help", "du"],
    ["!aim 1 2 -h", "aim"],
  ])("%j yields the help on %j, which prints", (line, topic) => {
    const value = { kind: "help", text: bot.help(topic) } as const;
    expect(parser.parseOrThrow(line)).toStrictEqual(value);
    expect(print(parser, value)).toEqual({ ok: true, value: `!help ${topic}`.trim() });
  });

  test.each([
    ["!echo hi --help", { kind: "echo", text: "hi --help" }],
    ["!echo -- --help", { kind: "echo", text: "--help" }],
    ["!echo -hello", { kind: "echo", text: "-hello" }],
    ["!echo -x", { kind: "echo", text: "-x" }],
    ["!du -h", { kind: "du", human: true }],
    ["!man --help 2", { kind: "man", help: 2 }],
    ['!user remove "-h"', { kind: "user remove", name: "-h" }],
  ])("%j does not ask for help", (line, value) => {
    expect(parser.parseOrThrow(line)).toStrictEqual(value);
    expect(print(parser, value as never).ok).toBe(true);
  });

  test("a command that is hidden or unknown has none", () => {
    expect(parser.parseOrThrow("!help secret")).toEqual({ kind: "help", text: "No such command." });
    expect(parser.parseOrThrow("!help nxet")).toEqual({ kind: "help", text: bot.help("nxet") });
    expect(faultIn(parser, "!secret --help").marked).toBe("!«secret» --help");
    expect(faultIn(parser, "!goto --hlep").suggestions).toEqual(["--help"]);
    expect(print(parser, { kind: "help", text: "Anything" }).ok).toBe(false);
  });

  test.each([
    ["!h", ["help"]],
    ["!help s", ["say", "show"]],
    ["!help USER ", ["user add", "user remove"]],
    ["!next ", ["--help", "-h"]],
    ["!next -h ", []],
    ["!user --", ["--help"]],
  ])("%j offers %j", (line, expected) => {
    expect(offered(parser, line)).toEqual(expected);
  });

  test("without the option there is none", () => {
    const plain = on(commands(specs));
    for (const line of ["help", "next --help", "user -h"]) expect(plain.parse(line).ok).toBe(false);
  });
});

test("help lists itself, and not its flag", () => {
  expect(commands({ go: {} }, { help: true }).help()).toBe(
    "go\nhelp [<command>...]  List the commands, or describe one",
  );
});

test("its name may not be taken", () => {
  for (const taken of [{ help: {} }, { HELP: {} }, { about: { aliases: ["help"] } }])
    expect(() => commands(taken as never, { help: true })).toThrow(GrammarError);
});
