import { between, integer, lexeme, many, regex, seq } from "@pairsec/core";
import { blockComment, language, lineComment } from "@pairsec/language";
import { expect, test } from "vitest";
import { serviceOf } from "../src/index.ts";
import { program, steps } from "./grammars.ts";

const lexiconOf = (parser) => serviceOf("test", parser).workshop.lexicon;
const commented = (...comments) => language({ comments }).parser(integer);

test.each([
  [program, { line: "--", block: { open: "(*", close: "*)" } }],
  [commented(lineComment("REM")), { line: "REM" }],
  [commented(blockComment("#|", "|#", { nested: true })), { block: { open: "#|", close: "|#" } }],
  [commented(blockComment("<!--", "-->")), { block: { open: "<!--", close: "-->" } }],
  [commented(blockComment("=begin", "=end")), { block: { open: "=begin", close: "=end" } }],
  [commented(/!.*/, /\{[^}]*\}/), { line: "!", block: { open: "{", close: "}" } }],
  [
    commented(lineComment("#"), blockComment("#[", "]#")),
    { line: "#", block: { open: "#[", close: "]#" } },
  ],
  [lexeme(integer, regex(/(?:\s|\/\/.*)*/)), { line: "//" }],
  [lexeme(integer), {}],
])("comments are found: %#", (parser, comments) => {
  expect(lexiconOf(parser).comments).toEqual(comments);
});

test("pairs are the usual brackets and the ends of a between", () => {
  const { pairs } = lexiconOf(
    many(seq(between(lexeme("<"), integer, ">"), between("begin", integer, "end"), "a", "b", "c")),
  );
  expect([...pairs].map(([open, closers]) => [open, ...closers].join(" ")).sort()).toEqual([
    "( )",
    "< >",
    "[ ]",
    "begin end",
    "{ }",
  ]);
});

test("indentation has a meaning with blocks, and where no space is skipped", () => {
  expect([program, steps, many("a")].map((parser) => lexiconOf(parser).hasLayout)).toEqual([
    false,
    true,
    true,
  ]);
});

test.each([
  [{ styles: { Name: "shiny" } }, 'the style of Name is "shiny"; use one of keyword'],
  [{ symbols: "Let" }, "symbols must be an array"],
  [{ validate: [] }, "validate must be a function"],
])("bad options are refused at once: %j", (options, message) => {
  expect(() => serviceOf("test", program, options)).toThrow(message);
});
