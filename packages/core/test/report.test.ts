import { keyword, report, seq } from "@pairsec/core";
import { expect, test } from "vitest";

/** The report for an input in which everything up to the first `?` or `!` is valid. */
function shown(input, options) {
  return report(input, seq(/[^?!]*/, ";").parse(input).errors, options);
}
const snippet = (input) => shown(input).split("\n").slice(1);

test("it shows the file, the position, the line and a caret", () => {
  expect(shown("one\r\ntw?o\nthree", { file: "a.txt" })).toBe(
    ['a.txt:2:3: error: expected ";", found "?"', "2 | tw?o", "  |   ^"].join("\n"),
  );
});

test("it marks the whole word, and suggests", () => {
  expect(report("nxet 1", keyword("next").parse("nxet 1").errors).split("\n").slice(1)).toEqual([
    "1 | nxet 1",
    "  | ^^^^",
    '  = did you mean "next"?',
  ]);
});

test.each([
  ["tabs", "\ta\t?", "1 |     a   ?", 8],
  ["wide characters", "日本語?", "1 | 日本語?", 6],
  ["emoji", "👨‍👩‍👧😀?", "1 | 👨‍👩‍👧😀?", 4],
  ["combining marks", "e\u0301e\u0301?", "1 | e\u0301e\u0301?", 2],
  ["controls", "\x1b[2J\u202e?", "1 | \\u001b[2J\\u202e?", 15],
  ["the end of the input", "ab", "1 | ab", 2],
  ["an empty last line", "ab\n", "2 |", 0],
])("the caret is in place after %s", (_, input, line, column) => {
  expect(snippet(input)).toEqual([line, `  | ${" ".repeat(column)}^`]);
});

test("a very long line is cut around the caret", () => {
  const [line, caret] = snippet(`${"a".repeat(1e6)}?${"b".repeat(1e6)}`);
  expect(line).toMatch(/^1 \| …a{50,}\?b{20,}…$/);
  expect(line.length).toBeLessThan(110);
  expect(caret.indexOf("^")).toBe(line.indexOf("?"));
});

test("it uses colour only when asked, and never passes on an escape", () => {
  expect(shown("?", { color: true })).toContain("\x1b[1;31m^\x1b[0m");
  const [error] = keyword("a").parse("b").errors;
  expect(report("b", [{ ...error, message: "\x1b[2J" }], { file: "\x07" })).not.toMatch(/[^\n -~]/);
});

test("it shows each of several errors", () => {
  const [error] = keyword("a").parse("b").errors;
  expect(report("b", [error, error]).split("\n\n")).toHaveLength(2);
  expect(report("b", [])).toBe("");
});

test("each error is shown as it is alone, on a line of any length", () => {
  for (const piece of ["ab\t?", "日本é\u0301👨‍👩‍👧🇫🇷🇩🇪?", `${"x".repeat(700)}?`]) {
    const input = `${piece.repeat(300)}\n?`;
    const errors = [...input.matchAll(/\?/g)]
      .filter((_, index) => index % 7 < 2 || index === 300)
      .map(({ index: start }) => keyword("a").parsePrefix(input, { start }).errors[0]);
    for (const order of [errors, [...errors].reverse()])
      expect(report(input, order)).toBe(order.map((error) => report(input, [error])).join("\n\n"));
  }
});

test("a character of very many marks is one cell", () => {
  expect(snippet(`e${"\u0301".repeat(300)}?`)[1]).toBe("  |  ^");
});

test("an error of a program's own needs only a span and a message", () => {
  const related = [{ start: 0, end: 1, message: "first set here" }];
  const errors = [{ start: 4, end: 5, message: "set twice", severity: "warning", related }];
  expect(report("a=1\na=2", errors).split("\n")).toEqual([
    "2:1: warning: set twice",
    "2 | a=2",
    "  | ^",
    "1:1: note: first set here",
    "1 | a=1",
    "  | ^",
  ]);
  expect(report(Uint8Array.of(1, 2), [{ start: 1, end: 2, message: "odd" }])).toMatch(
    /^byte 1: error: odd/,
  );
});
