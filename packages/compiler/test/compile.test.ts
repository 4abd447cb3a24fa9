import { compile } from "@pairsec/compiler";
import {
  alt,
  between,
  chain,
  integer,
  many,
  pair,
  peek,
  recognize,
  regex,
  rule,
  sepBy,
  seq,
  succeed,
  take,
} from "@pairsec/core";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.unstubAllGlobals());

/** Whether the function that called a callback was generated. */
const isCalledByGeneratedCode = () => /\beval\b/.test(new Error().stack.split("\n")[2]);

test("a compiled parser runs generated code, alone or as a part", () => {
  const probe = rule("probe", () => integer.map(isCalledByGeneratedCode));
  expect(probe.parseOrThrow("1")).toBe(false);
  expect(compile(probe).parseOrThrow("1")).toBe(true);
  expect(between("(", compile(probe), ")").parseOrThrow("(1)")).toBe(true);
  expect(
    compile(probe)
      .map((answer) => [answer])
      .parseOrThrow("1"),
  ).toEqual([true]);
});

test("it evaluates code once, and never during a parse", () => {
  const evaluate = vi.fn(Function);
  vi.stubGlobal("Function", evaluate);
  const parser = compile(many(pair(/\d/, (digit) => alt(take(Number(digit)), "?"))));
  expect(compile(parser)).toBe(parser);
  expect(parser.parse("1a2bc").ok).toBe(true);
  expect(parser.parse("1a2b").ok).toBe(false);
  expect(evaluate).toHaveBeenCalledTimes(1);
});

test("where evaluation is refused, the parser is interpreted", () => {
  vi.stubGlobal(
    "Function",
    class {
      constructor() {
        throw new EvalError("refused");
      }
    },
  );
  expect(compile(sepBy(integer, ",")).parseOrThrow("1,2")).toEqual([1, 2]);
});

test("it builds no value that is not used", () => {
  const convert = vi.fn((text) => text);
  const part = regex(/\w/).map(convert);
  const parser = compile(
    seq(recognize(part), between(part, sepBy(peek("x"), part, { max: 2 }), part)),
  );
  expect(parser.parseOrThrow("abxx")).toEqual(["a", ["x", "x"]]);
  expect(convert).not.toHaveBeenCalled();
});

test("it keeps what else a parser carries", () => {
  const described = Object.assign(seq("a"), { help: () => "one a" });
  expect(compile(described).help()).toBe("one a");
});

test("constants keep their identity", () => {
  const values = [
    {},
    Symbol("s"),
    1n,
    () => 0,
    -0,
    Number.NaN,
    -Infinity,
    null,
    undefined,
    "\u2028\ud800",
  ];
  const parsed = compile(chain("", () => seq(...values.map(succeed)))).parseOrThrow("");
  const inline = compile(seq(...values.map(succeed))).parseOrThrow("");
  for (const [index, value] of values.entries()) {
    expect(parsed[index]).toBe(value);
    expect(inline[index]).toBe(value);
  }
});
