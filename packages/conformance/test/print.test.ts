import {
  alt,
  anyChar,
  between,
  chain,
  cut,
  eof,
  fail,
  float,
  GrammarError,
  infixLeft,
  integer,
  keyword,
  lexeme,
  literal,
  many,
  measure,
  not,
  oneOf,
  operators,
  optional,
  type Parser,
  pair,
  peek,
  preceded,
  primitive,
  print,
  quoted,
  recognize,
  recover,
  regex,
  reject,
  rest,
  rule,
  sepBy,
  seq,
  spaces,
  spanned,
  struct,
  succeed,
  take,
  takeWhile,
  terminated,
} from "@pairsec/core";
import { engines, printed, refusal, unverified } from "@pairsec/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const name = regex(/[a-z]+/);
const sized = pair(terminated(integer, ":"), (length) => take(length));
const digits = primitive({
  name: "digits",
  parse: (text, start) =>
    /\d/.test(text[start] ?? "") ? { value: +text[start], end: start + 1 } : undefined,
  print: (value) => (value < 10 ? `${value}` : reject("one digit only")),
});
const month = integer.tryMap(
  (n) => (n <= 12 ? { month: n } : reject("no such month")),
  (value) => value.month,
);

describe.each(engines)("print, %s", (_, engine) => {
  test.each<[string, Parser<unknown>, unknown, string]>([
    ["a literal", literal("Select", { ignoreCase: true }), "Select", "Select"],
    ["oneOf", oneOf(["<", "<="]), "<", "<"],
    ["code points", take(2), "a😀", "a😀"],
    ["a negative zero", seq(integer, ",", float), [-0, ",", -0], "-0,-0"],
    ["a large float", float, 1e21, "1e+21"],
    [
      "a struct",
      struct({ kind: succeed("p"), x: integer, _: ",", y: float }),
      { kind: "p", x: 1, y: 0.5 },
      "1,0.5",
    ],
    [
      "a missing optional key",
      struct({ a: name, constructor: optional(integer) }),
      { a: "x" },
      "x",
    ],
    ["an allowed trailing separator", sepBy(integer, ",", { trailing: "allow" }), [1, 2], "1,2"],
    ["a required one", sepBy(integer, ";", { trailing: "require" }), [1, 2], "1;2;"],
    ["a fallback", optional(integer, { none: [] }), { none: [] }, ""],
    ["as", alt(literal("nan").as(Number.NaN), literal("-z").as(-0), literal("z").as(0)), 0, "z"],
    ["NaN", alt(float, literal("nan").as(Number.NaN)), Number.NaN, "nan"],
    ["a pair", sized, [3, "abc"], "3:abc"],
    ["lexemes", many(lexeme(integer, spaces.printAs(" "))), [1, 2], "1 2 "],
    ["peek and not", seq(peek(name), not("x"), name, eof), ["a", undefined, "a", undefined], "a"],
    ["cut and recover", recover(cut(integer), { until: ";", fallback: () => null }), 4, "4"],
    ["recognize", recognize(sepBy(integer.map(String), ".")), "1.20", "1.20"],
    ["spanned", preceded("x", spanned(integer)), { value: 42, start: 1, end: 3 }, "x42"],
    ["a primitive", many(digits), [4, 2], "42"],
    ["a tryMap", month, { month: 2 }, "2"],
    ["a kept part with printAs", integer.printAs("0"), 5, "5"],
    ["a regex that looks ahead", terminated(/.*?(?=;)/, ";"), "a b", "a b;"],
    ["a regex that looks behind", preceded("x", /(?<=x)(a)\1/), "aa", "xaa"],
    ["a slice that looks ahead", terminated(recognize(seq("a", peek("b"))), "b"), "a", "ab"],
  ])("prints %s", (_, grammar, value, text) => {
    const parser = engine(grammar);
    expect(printed(parser, value)).toBe(text);
    expect(printed(parser, value, unverified)).toBe(text);
    expect(measure(parser, value)).toEqual({ ok: true, value: text.length });
  });

  test.each<[Parser<unknown>, unknown, string, (string | number)[]]>([
    [integer, 1.5, "expected integer, found 1.5", []],
    [integer, "1", 'expected integer, found "1"', []],
    [integer, Symbol(), "expected integer, found a symbol", []],
    [integer, 2 ** 53, "integer out of range", []],
    [float, Number.NaN, "expected number, found NaN", []],
    [regex(/a|ab/), "ab", 'expected /a|ab/, found "ab"', []],
    [name, "\x1b[2J", 'expected /[a-z]+/, found "\\u001b[2J"', []],
    [takeWhile(/\d/, { max: 2 }), "123", 'expected at most 2 characters, found "123"', []],
    [anyChar, "", 'expected 1 character, found ""', []],
    [oneOf(["a", "b"]), "c", 'expected "a" or "b", found "c"', []],
    [many(name, { min: 2 }), ["a"], "expected at least 2 items, found an array of 1 item", []],
    [seq(name), ["a", "b"], "expected an array of 1 item, found an array of 2 items", []],
    [
      struct({ list: sepBy(integer, ",") }),
      { list: [1, null] },
      "expected integer, found null",
      ["list", 1],
    ],
    [struct({ a: name }), { a: "x", b: 1 }, "the grammar has no place for this key", ["b"]],
    [struct({ a: name }), null, "expected an object, found null", []],
    [integer.filter((n) => n > 0, "must be positive"), 0, "must be positive", []],
    [month, { month: 13 }, "no such month", []],
    [sized, [5, "ab"], 'expected 5 characters, found "ab"', [1]],
    [sized, [-1, ""], "invalid count -1", [0]],
    [recognize(integer), "x", 'expected text that matches integer, found "x"', []],
    [spanned(integer), { value: "x", start: 0, end: 1 }, 'expected integer, found "x"', ["value"]],
    [many(digits), [10], "one digit only", [0]],
    [fail("never"), 1, "never", []],
    [quoted({ escapes: {} }), "\\", 'expected string content, found "\\\\"', []],
  ])("refuses case %#, with or without a read-back", (grammar, value, message, path) => {
    expect(refusal(engine(grammar), value)).toEqual({ message, path });
    expect(refusal(engine(grammar), value, unverified)).toEqual({ message, path });
    expect(measure(grammar, value)).toEqual({ ok: false, error: { message, path } });
  });

  test("catches an ambiguous grammar by reading back", () => {
    const parser = engine(seq(regex(/\d*/), regex(/\d*/)));
    expect(refusal(parser, ["1", "2"])).toEqual({
      message: 'the output would read back differently: "1" would become "12"',
      path: [0],
    });
    expect(printed(parser, ["1", "2"], unverified)).toBe("12");
    expect(refusal(engine(seq(keyword("let"), name)), ["let", "x"]).message).toMatch(
      /would not read back/,
    );
    expect(refusal(engine(sepBy(/a*/, ",")), []).message).toMatch(/differently/);
    expect(refusal(engine(many(anyChar)), ["\ud83d", "\ude00"]).message).toMatch(/differently/);
    expect(refusal(engine(spanned(integer)), { value: 1, start: 5, end: 6 }).path).toEqual([
      "start",
    ]);
  });

  test("prints any string in quotes as JSON does", () => {
    const units = fc.oneof(fc.nat(0xffff), fc.nat(127), fc.constantFrom(0xd83d, 0xde00, 34, 92));
    const strings = fc.array(units).map((codes) => String.fromCharCode(...codes));
    const parser = engine(quoted());
    const own = engine(quoted({ quote: "'", escapes: { "\\": "\\", n: "\n", e: "" } }));
    const agrees = (text: string) => {
      expect(printed(parser, text)).toBe(JSON.stringify(text));
      expect(parser.parse(`"${text}"`).ok).toBe(isJson(`"${text}"`));
      expect(own.parseOrThrow(printed(own, text, unverified))).toBe(text);
    };
    fc.assert(fc.property(strings, agrees), { seed: 1, numRuns: 500 });
    expect(printed(own, "it's\n\t")).toBe("'it\\'s\\n\t'");
  });
});

function isJson(text: string) {
  try {
    return typeof JSON.parse(text) === "string";
  } catch {
    return false;
  }
}

test("a string or a RegExp stands for its parser", () => {
  expect(print("a", "a")).toEqual({ ok: true, value: "a" });
  expect(print(/\d/, "a").ok).toBe(false);
});

describe("a choice", () => {
  const command = alt(
    struct({ n: integer, _: "+", kind: succeed("add") }),
    struct({ n: name, _: "?", kind: succeed("ask") }),
  );

  test("reports the branch that the value's tag names", () => {
    expect(refusal(command, { kind: "ask", n: 1 })).toEqual({
      message: "expected /[a-z]+/, found 1",
      path: ["n"],
    });
    expect(refusal(command, { kind: "x", n: 1 })).toEqual({
      message: 'expected "add" or "ask", found "x"',
      path: ["kind"],
    });
  });

  test("keeps the order of tagged and untagged branches", () => {
    expect(printed(alt(preceded("#", name), "a"), "a")).toBe("#a");
    expect(printed(alt("a", preceded("#", name)), "a")).toBe("a");
  });

  test("takes back what a declining branch wrote", () => {
    expect(printed(alt(seq("a", integer), seq("a", name)), ["a", "b"])).toBe("ab");
  });

  test("passes over a struct that would lose a key", () => {
    const parser = alt(struct({ _: "1", a: name }), struct({ _: "2", a: name, b: integer }));
    expect(printed(parser, { a: "x", b: 5 }, unverified)).toBe("2x5");
  });

  test("passes over a regex that an assertion refuses, a peek, and a tryMap that rejects", () => {
    expect(printed(alt(/(?!if\b)[a-z]+/, quoted()), "if")).toBe('"if"');
    expect(printed(alt(peek("a"), "b"), "b")).toBe("b");
    const other = preceded("m", struct({ month: integer }));
    expect(printed(alt(month, other), { month: 13 }, unverified)).toBe("m13");
  });

  test("lets a filter guard the callbacks inside it", () => {
    const from = () => {
      throw new Error("reached");
    };
    expect(
      printed(
        alt(
          integer.map(BigInt, from).filter((n) => typeof n === "bigint"),
          name,
        ),
        "a",
      ),
    ).toBe("a");
  });

  test("is not stopped by a callback that trips over another branch's value", () => {
    const shout = name.filter((text) => text.startsWith("a"));
    expect(printed(alt(shout, integer), 5)).toBe("5");
    expect(refusal(shout, 5).message).toBe("expected /[a-z]+/, found 5");
    expect(printed(optional(month), undefined)).toBe("");
  });

  test("throws what a callback threw, if it is its own error or nothing else takes the value", () => {
    const error = new Error("mine");
    const from = () => {
      throw error;
    };
    expect(() => print(alt(integer.map(String, from), name), "a")).toThrow(error);
    expect(() => printed(alt(integer, month), null)).toThrow(TypeError);
  });

  test("does not go round brackets for ever", () => {
    const atom: Parser<number> = rule("atom", () => alt(between("(", atom, ")"), integer));
    expect(printed(atom, 5)).toBe("5");
    expect(refusal(atom, "x").message).toBe('expected integer, found "x"');
  });

  test("converts each nested value a bounded number of times", () => {
    let calls = 0;
    const from = (value: unknown) => {
      calls++;
      return value;
    };
    const level = (open: string, end: string) => preceded(open, seq(tree, end));
    const tree: Parser<unknown> = rule("tree", () =>
      alt(level("(", ")"), level("[", "]"), integer).map((value): unknown => value, from as never),
    );
    const nest = (leaf: unknown) =>
      Array.from({ length: 200 }).reduce((inner) => [inner, "]"], leaf);
    expect(printed(tree, nest(1))).toBe(`${"[".repeat(200)}1${"]".repeat(200)}`);
    expect(refusal(tree, nest("x")).path).toEqual(new Array(200).fill(0));
    expect(calls).toBeLessThan(2000);
  });
});

describe("a map", () => {
  const fields = seq(terminated(integer, ","), integer);

  test("has its refusals placed in the caller's value", () => {
    const point = fields.map(
      ([x, y]) => ({ at: { x, y } }),
      ({ at }): [number, number] => [at.x, at.y],
    );
    expect(refusal(many(point), [{ at: { x: 1, y: 0.5 } }]).path).toEqual([0, "at", "y"]);
    const halves = fields.map(
      ([x, y]) => x + y,
      (sum): [number, number] => [sum / 2, sum / 2],
    );
    expect(refusal(many(halves), [3]).path).toEqual([0]);
  });

  test("may hand on an object with more keys than its struct", () => {
    const tagged = struct({ n: integer }).map(
      (value) => ({ ...value, kind: "n" }),
      (value) => value,
    );
    expect(printed(tagged, { kind: "n", n: 1 })).toBe("1");
    expect(refusal(tagged, { kind: "other", n: 1 }).path).toEqual(["kind"]);
  });

  test.each<[string, (n: number) => unknown]>([
    ["dates", (n) => new Date(n)],
    ["maps", (n) => new Map([["n", [n]]])],
    ["sets", (n) => new Set([{ n }])],
    ["bytes", (n) => Buffer.of(n)],
    ["URLs", (n) => new URL(`n:${n}`)],
    ["own __proto__ keys", (n) => JSON.parse(`{"__proto__": ${n}}`)],
    [
      "cycles",
      (n) => {
        const node = { left: {}, right: {}, n };
        return Object.assign(node, { left: node, right: node });
      },
    ],
  ])("has %s compared by content", (_, make) => {
    const parser = integer.map(make, () => 1);
    expect(printed(parser, make(1))).toBe("1");
    expect(refusal(parser, make(2)).message).toMatch(/differently/);
  });
});

describe("nesting", () => {
  const list: Parser<unknown[]> = rule("list", () => between("[", sepBy(list, ","), "]"));
  const nest = (depth: number) =>
    Array.from({ length: depth - 1 }).reduce<unknown[]>((inner) => [inner], []);

  test("is limited as in a parse", () => {
    expect(printed(list, nest(999))).toHaveLength(1998);
    expect(refusal(list, nest(1001), unverified).message).toMatch(/limit of 1000/);
    expect(refusal(list, nest(3), { maxDepth: 2 }).path).toEqual([0, 0]);
    expect(refusal(list, nest(200_000), { maxDepth: Infinity }).message).toMatch(/stack/);
  });

  test("refuses a cyclic value where it meets itself, but not a shared one", () => {
    const cycle: unknown[] = [[]];
    cycle.push([cycle, cycle]);
    expect(refusal(list, [cycle])).toEqual({ message: "the value is cyclic", path: [0, 1, 0] });
    const shared = [[]];
    expect(printed(list, [shared, shared])).toBe("[[[]],[[]]]");
  });

  test("uses no stack for a long list", () => {
    expect(printed(sepBy(integer, ","), new Array(100_000).fill(1))).toHaveLength(199_999);
  });
});

describe("a one-way part", () => {
  const silent = primitive({ name: "silent", parse: (_, end) => ({ value: 0, end }) });

  test.each<[Parser<unknown>, RegExp]>([
    [integer.map(String), /map that begins with integer is one-way; give it a from/],
    [integer.tryMap(String), /tryMap/],
    [chain(integer, take), /use pair/],
    [operators(integer, [infixLeft("+", (a, _, b) => a + b)]), /operators/],
    [silent, /primitive "silent"/],
    [preceded(silent, rest), /printAs/],
  ])("is a GrammarError that says where it is, case %#", (part, cure) => {
    const attempt = () =>
      printed(
        rule("row", () => struct({ cells: many(part, { max: 1 }) })),
        { cells: ["1"] },
      );
    expect(attempt).toThrow(GrammarError);
    expect(attempt).toThrow('cannot print value.cells[0]: in rule "row"');
    expect(attempt).toThrow(cure);
  });

  test("does no harm where the value does not lead", () => {
    expect(printed(alt(name, integer.map(String)), "a")).toBe("a");
    expect(printed(many(integer.map(String)), [])).toBe("");
  });
});
