import { arg, commands, completer, script } from "@pairsec/commands";
import { complete, oneOf, seq } from "@pairsec/core";
import { engines } from "@pairsec/testing";
import { describe, expect, test, vi } from "vitest";
import { bot, declarations, offered } from "./support.ts";

describe.each(engines)("%s", (_, on) => {
  const parser = on(bot);

  test.each([
    ["", ["!"]],
    ["!s", ["say", "show"]],
    ["!N", ["next"]],
    ["!next", []],
    ["!nxet ", []],
    ["!goto", []],
    ["!goto ", ["<n>"]],
    ["!goto 5", ["<n>"]],
    ["!goto 5 ", []],
    ["!user", []],
    ["!user ", ["add", "remove"]],
    ["!USER R", ["remove"]],
    ["!say ", ["<text>", "--loud", "--times", "-l", "-t"]],
    ["!say --L", ["--loud"]],
    ["!say --loud", []],
    ["!say --loud=", ["false", "true"]],
    ["!say --times ", ["<times>"]],
    ["!say -- ", ["<text>"]],
    ["!say hi ", ["<text>"]],
    ["!say hi --l", ["<text>"]],
    ["!ua x dev ", ['"on call"', "--force", "--note", "admin", "dev"]],
    ["!ua x -- ", ['"on call"', "admin", "dev"]],
    ["!ua x A", ["admin"]],
    ["!ua x O", ['"on call"']],
    ["!ua x “on c", ['"on call"']],
    ["!ua x dev", []],
    ['!ua "x ', ["<name>"]],
    ["!push $", ["$add", "$mul"]],
    ["!push $A", ["$add"]],
    ["!push $$", ["<value>"]],
    ["!user remove ", ['"Al Smith"', "alice", "bob"]],
    ["!user remove AL", ['"Al Smith"', "alice"]],
    ["!user remove 'al", ['"Al Smith"', '"alice"']],
    ["!user remove alice", []],
    ['!user remove "Al Smith"', []],
  ])("%j offers %j", (line, expected) => {
    expect(offered(parser, line)).toEqual(expected);
  });

  test("in the middle of a line, the whole word is replaced", () => {
    const applied = (marked: string) => {
      const line = marked.replace("|", "");
      const [{ text, start, end }] = complete(parser, line, marked.indexOf("|"));
      return line.slice(0, start) + text + line.slice(end);
    };
    expect(applied("!g|to 5")).toBe("!goto 5");
    expect(applied("!say -|-lod hi")).toBe("!say --loud hi");
    expect(applied('!ua x "on c|al" dev')).toBe('!ua x "on call" dev');
  });

  test("suggest may be a function, which only completion calls", () => {
    const online = ["ann", "-x"];
    const suggest = vi.fn(() => online);
    const set = on(commands({ kick: { flags: { who: arg.string({ suggest }) } } }));
    expect([set.parse("kick --who a").ok, set.parse("kick --who").ok]).toEqual([true, false]);
    expect(suggest).not.toHaveBeenCalled();
    expect(offered(set, "kick --who=")).toEqual(['"-x"', "ann"]);
    online.push("Andy");
    expect(offered(set, 'kick --who "an')).toEqual(['"Andy"', '"ann"']);
    expect(suggest).toHaveBeenLastCalledWith("an");
  });

  test("a parser of the user's own is completed", () => {
    const set = on(commands({ c: { args: { x: arg.of(seq("#", oneOf(["red", "rose"]))) } } }));
    expect(offered(set, "c ")).toEqual(["#"]);
    expect(offered(set, "c #r")).toEqual(["red", "rose"]);
    expect(offered(set, "c #red")).toEqual([]);
    const lines = on(script(set));
    expect(offered(lines, "c #red\nc ")).toEqual(["#"]);
    expect(offered(lines, "c #red\nc #r")).toEqual(["red", "rose"]);
    expect(offered(lines, "c #r\n")).toEqual(["c"]);
  });

  test("a script of any other parser is completed", () => {
    const lines = on(script(seq("go ", oneOf(["up", "down"]))));
    expect(offered(lines, "go up\n")).toEqual(["go "]);
    expect(complete(lines, "oops\ngo d")).toMatchObject([{ text: "go down", start: 5, end: 9 }]);
  });

  test("what only hides is not offered", () => {
    const set = on(commands(declarations, { only: (name) => name !== "user add" }));
    expect(offered(set, "u")).toEqual(["user"]);
    expect(offered(set, "user ")).toEqual(["remove"]);
  });

  test("a script is completed after a bad line", () => {
    expect(offered(on(script(bot)), "!nxet\n!goto\n!go")).toEqual(["goto"]);
  });

  test("completer gives readline the texts and what they replace", () => {
    const tab = completer(parser);
    expect(tab("!S")).toEqual([["say", "show"], "S"]);
    expect(tab("!user remove al")).toEqual([['"Al Smith"', "alice"], "al"]);
    expect(tab("!goto ")).toEqual([[], ""]);
    expect(completer(on(seq(oneOf(["a", "ab"]), "c")))("a")).toEqual([["ab", "ac"], "a"]);
  });
});
