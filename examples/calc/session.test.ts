import { expect, test } from "vitest";
import { Session } from "./session.ts";

const replies = (script: string) =>
  [...new Session().run(script)].map((reply) =>
    typeof reply === "string" ? reply : `${reply.line}: ${reply.message}`,
  );

test.each([
  ["x = 2;x * 3 + y", ["6 + y"]],
  ["8/4/2;2^3^2;-2^2;2^-1;.5e1 - +1.", ["1", "512", "-4", "0.5", "4"]],
  ["1 < 2;not 1 == 1;2 and 3;0 or 0 and 1;not 0 and 0", ["1", "0", "1", "0", "0"]],
  ["notes = 1;order = 2;größe = 3;notes + order + größe", ["6"]],
  ["x = 1;x = x + 1;x == 2", ["1"]],
  ["x = -3;x ^ y;y - x", ["(-3) ^ y", "y - -3"]],
  ["a = y + 1;y = 2;a;y = 5;a", ["3", "6"]],
  ["a = y;b = z;a;z = 1;y = 2;a;b;z = 3;y = 4;b;a", ["y", "2", "1", "3", "4"]],
  ["y = 2;a = y + 1;y = 5;a", ["3"]],
  ["x = 0;x != 0 and 1 / x > 1;:run x == 0 or 1 / x", ["0", "1"]],
  ["__proto__ = 1;__proto__ + constructor", ["1 + constructor"]],
  ["1 / 0;y / (1 - 1);0 ^ -1;:run 1 / 0", [1, 2, 3, 4].map((line) => `${line}: division by zero`)],
  ["x = 1;x = 1 / 0;x", ["2: division by zero", "1"]],
  ["a = 1 / y;y = 0;a;y = 2;a", ["3: division by zero", "0.5"]],
  [
    "9 ^ 999;(-8) ^ 0.5",
    ["1: the result is too large", "2: a negative number has no fractional power"],
  ],
  ["x = x + 1;x", ["1: x has no value yet, so it cannot be defined in terms of itself", "x"]],
  ["a = b;b = a * 2;a", ["2: b has no value yet, so it cannot be defined in terms of itself", "b"]],
  [
    "or = 1;:run y",
    ['1: "or" is an operator, and cannot be a name', "2: the machine needs a number for y"],
  ],
  [":show ((1 + 2)) + (3 * (-x));:show a - (b - c)", ["1 + 2 + 3 * -x", "a - (b - c)"]],
  [":code x or -1", ["load x\nskip or 3\npush 1\nunary -\nbinary or"]],
])("%s", (lines, expected) => {
  expect(replies(lines.replaceAll(";", "\n"))).toEqual(expected);
});

test("every reading takes a sum of 100,000 terms", () => {
  const sum = (term: string) => Array(100_000).fill(term).join(" + ");
  expect(replies(`${sum("1")}\n:run ${sum("1")}\n${sum("y")}`)).toEqual([
    "100000",
    "100000",
    sum("y"),
  ]);
});

test("a formula that doubles on each line stays small", () => {
  expect(replies(`a = y\n${"a = a + a\n".repeat(100)}a\ny = 1\na`)).toEqual([
    "102: the result is too long to show",
    String(2 ** 100),
  ]);
});

test("a long chain of definitions uses no stack", () => {
  const chain = Array.from({ length: 20_000 }, (_, n) => `v${n} = v${n + 1} + 1\n`).join("");
  expect(replies(`${chain}v20000 = 0\nv0`)).toEqual(["20000"]);
});

test("setting a name does not read the formulas that lack it again", () => {
  // Read again on each line, the sum would take some billions of steps.
  const rounds = Array.from(
    { length: 30_000 },
    (_, n) => `s = s + u\nt = v${n}\nv${n} = s\ni = ${n}\n`,
  );
  expect(replies(`i\ns = 0\n${rounds.join("")}u = 2\ns`)).toEqual(["i", "60000"]);
});

test("there is no limit to the bad lines that are reported", () => {
  expect(replies("?\n".repeat(150))).toHaveLength(150);
});

test("Tab offers the names, operators and commands that fit", () => {
  const session = new Session();
  expect([...session.run("rate = 1\nangle = 2")]).toEqual([]);
  expect(["1 + a", "1 a", ":s"].map((typed) => session.complete(typed))).toEqual([
    [["angle"], "a"],
    [["and"], "a"],
    [[":show"], ":s"],
  ]);
});
