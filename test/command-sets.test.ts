// A command set under the capabilities that its own package does not depend on.
import { complete, print, rule, seq } from "pairsec";
import { arg, commands, script } from "pairsec/commands";
import { compile } from "pairsec/compile";
import { check, toEbnf, toRailroad, trace } from "pairsec/inspect";
import { parseTree, repair } from "pairsec/syntax";
import { expect, test } from "vitest";

const bot = commands(
  {
    next: { aliases: ["n"] },
    "user ban": {
      args: {
        who: arg.string(),
        days: arg.int({ default: 0, skip: true }),
        why: arg.rest({ optional: true }),
      },
      flags: { silent: arg.switch({ short: "s" }), verbose: arg.count({ short: "v" }) },
    },
    aim: [
      { args: { x: arg.int(), y: arg.int() } },
      { args: { at: arg.choice(["sky", "far away"]) } },
    ],
    пауза: {},
  },
  { prefix: "!", help: true },
);

test("its EBNF reads as its help does", () => {
  expect(toEbnf(bot).split("\n").slice(0, 9).join("\n")).toMatchInlineSnapshot(`
    "command_in_any_case ::= "!" (next | user_ban | aim | пауза | help)
    next                ::= "next" | "n"
    user_ban            ::= "user" "ban" ("--silent" | "-s" | "--no-silent")? ("--verbose" | "-v")* who
                            days? why?
    aim                 ::= "aim" (x y | at)
    пауза               ::= "пауза"
    help                ::= "help" command?
    who                 ::= word
    days                ::= integer"
  `);
  expect(toEbnf(compile(bot))).toBe(toEbnf(bot));
  expect(toEbnf(script(bot))).toContain('"user" "ban"');
  expect(toEbnf(commands({ go: {} }, { ignoreCase: false }))).toBe(
    'command ::= go\ngo      ::= "go"',
  );
  expect(toEbnf(commands({}))).toContain("always fails");
  expect(toRailroad(bot)).toContain(">--no-silent<");
});

test("check finds nothing in it", () => {
  expect(check(bot)).toEqual([]);
});

test.each(["!user ban -vsv Al too loud", "!aim 1 2", "!aim sky -h", "!ПАУЗА"])(
  "%j has a tree, which holds all of it",
  (line) => {
    for (const parser of [bot, compile(bot)])
      expect(parseTree(parser, line)).toMatchObject({ errors: [], root: { end: line.length } });
  },
);

test.each(["!user ban -ss Al", "!aim 1 x", "!user ban -s"])("%j is repaired", (line) => {
  expect(repair(bot, line).errors.length).toBeGreaterThan(0);
});

test("a quiet rule is in no context, trace or tree", () => {
  const inner = rule("inner", () => "b");
  const outer = rule("outer", () =>
    seq(
      "a",
      rule("unseen", () => seq(inner, "c"), { quiet: true }),
    ),
  );
  const result = outer.parse("ax");
  expect(!result.ok && result.errors[0].context).toEqual(["outer", "inner"]);
  expect(complete(outer, "a")[0].context).toEqual(["outer", "inner"]);
  expect(trace(outer, "abc").steps.map(({ rule }) => rule)).not.toContain("unseen");
  const kinds = (node) => [node.kind, ...(node.children ?? []).flatMap(kinds)];
  expect(kinds(parseTree(outer, "abc").root)).toContain("outer");
  expect(kinds(parseTree(outer, "abc").root)).not.toContain("unseen");
});

test("what a rule is shown as bears on diagrams alone", () => {
  const shown = rule("word", () => /[a-z]+/, { shownAs: () => seq("a", "word") });
  expect(toEbnf(shown)).toBe('word ::= "a" "word"');
  expect([shown.parse("xyz").ok, compile(shown).parse("xyz").ok]).toEqual([true, true]);
  expect(print(shown, "xyz")).toEqual({ ok: true, value: "xyz" });
});
