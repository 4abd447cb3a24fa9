import { engines, errorOf } from "@pairsec/testing";
import { completer } from "pairsec/commands";
import { describe, expect, test } from "vitest";
import { controls, quiz } from "./grammar.ts";

describe.each(engines)("%s", (_, on) => {
  const parser = on(quiz);

  test.each([
    [" NEXT ", { kind: "next" }],
    ["goto 3", { kind: "goto", n: 3 }],
    ["$hint", { kind: "$hint" }],
    ['$add "Two and three?" $$5', { kind: "$add", question: "Two and three?", answer: "$5" }],
    ["help goto", { kind: "help", text: controls.help("goto") }],
    ["$add --help", { kind: "help", text: controls.help("$add") }],
  ])("%j is a command", (line, value) => {
    expect(parser.parseOrThrow(line)).toEqual(value);
  });

  test.each([
    ["$$5", "$5"],
    ["$", "$"],
    [" New  Delhi ", "New  Delhi"],
    ['"nxet"', "nxet"],
    ["“next”", "next"],
    ['"$hint"', "$hint"],
    ["nxet door", "nxet door"],
    ["nextdoor", "nextdoor"],
    ["rock 'n roll for $5", "rock 'n roll for $5"],
    ["-7", "-7"],
  ])("%j is an answer", (line, text) => {
    expect(parser.parseOrThrow(line)).toEqual({ kind: "answer", text });
  });

  test.each([
    ["nxet", 0, "unknown command", ["next"]],
    [" Prve ", 1, "unknown command", ["prev"]],
    ["hint", 0, "unknown command", ["$hint"]],
    ["$scor", 0, "unknown operator", ["$score"]],
    ["$5", 0, "double the $", []],
    ["goto x", 5, "expected an integer", []],
    ["next door", 5, "unexpected argument", []],
    ["$add why", 8, "missing argument answer", []],
    ['"open', 0, "unclosed quote", []],
  ])("%j is a bad line", (line, start, message, suggestions) => {
    expect(errorOf(parser.parse(line))).toMatchObject({
      start,
      message: expect.stringContaining(message),
      suggestions,
    });
  });

  test.each([
    ["", ["$add", "$hint", "$score", "goto", "help", "next", "prev"], ""],
    ["NE", ["next"], "NE"],
    ["$", ["$add", "$hint", "$score"], "$"],
    [" $s", ["$score"], "$s"],
    ["help g", ["goto"], "g"],
    ["next", [], ""],
    ["Merc", [], ""],
  ])("Tab after %j", (line, texts, replaced) => {
    expect(completer(parser)(line)).toEqual([texts, replaced]);
  });
});
