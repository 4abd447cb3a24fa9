import {
  alt,
  between,
  chain,
  GrammarError,
  integer,
  lexeme,
  literal,
  many,
  not,
  optional,
  quoted,
  regex,
  rule,
  sepBy,
  seq,
  slot,
  struct,
  succeed,
} from "@pairsec/core";
import { engines, errorOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";

const nested = rule("v", () => alt(between("[", nested, "]"), "0"));
const pairs = (count) => `${"[".repeat(count)}0${"]".repeat(count)}`;

describe.each(engines)("%s", (_, on) => {
  test("rules nest up to maxDepth and no further", () => {
    const parser = on(nested);
    expect(parser.parse(pairs(500)).value).toBe("0");
    expect(parser.parse(pairs(999)).value).toBe("0");
    expect(errorOf(parser.parse(pairs(1000)))).toMatchObject({ kind: "limit", start: 1000 });
    expect(errorOf(parser.parse(pairs(100_000))).message).toMatch(/1000 \(maxDepth\)/);
    expect(parser.parse(pairs(2), { maxDepth: 3 }).ok).toBe(true);
    expect(errorOf(parser.parse(pairs(3), { maxDepth: 3 })).context).toEqual(["v", "v", "v"]);
  });

  test("an error at the depth limit is still a syntax error", () => {
    const value = rule("value", () =>
      lexeme(alt(integer, between(lexeme("["), sepBy(value, ","), "]"))),
    );
    expect(errorOf(on(value).parse(`${"[".repeat(998)}x`))).toMatchObject({
      kind: "syntax",
      start: 998,
    });
  });

  test("the stack holds 800 levels of JSON-like objects", () => {
    const value = rule("value", () => {
      const members = sepBy(seq(lexeme("k"), value), ",").map(Object.fromEntries);
      return lexeme(alt(integer, between(lexeme("{"), members, "}")));
    });
    expect(on(value).parse(`${"{k".repeat(800)}0${"}".repeat(800)}`).ok).toBe(true);
  });

  describe("a rule so heavy that the stack holds few levels of it", () => {
    const heavy = (inner) =>
      Array.from({ length: 12 }).reduce((part) => alt(part, "?").filter(() => true), inner);
    const parity = slot("parity", 0);
    const list = rule("list", () =>
      heavy(alt(between("[", parity.bind(integer, sepBy(list, ",")), "]"), parity.value)),
    );
    const deep = (levels, core = "") => `${"[0".repeat(levels - 1)}[7${core}${"]".repeat(levels)}`;
    const innermost = (value) => (Array.isArray(value) ? innermost(value[1].at(-1)) : value);

    test("still nests up to maxDepth", () => {
      expect(innermost(on(list).parseOrThrow(deep(999)))).toBe(7);
      expect(innermost(on(list).parseOrThrow(deep(500, `${deep(400)},${deep(499)},`)))).toBe(7);
      expect(errorOf(on(list).parse(deep(1000))).message).toMatch(/maxDepth/);
    });

    test("has the error that it has near the top", () => {
      const [far, near] = [999, 1].map((levels) => errorOf(on(list).parse(deep(levels, "x"))));
      expect(far).toMatchObject({ message: near.message, start: 1998 });
      expect(far.context).toHaveLength(near.context.length + 998);
    });

    test("is a limit if a continuation makes it anew each time", () => {
      const fresh = () => rule("fresh", () => heavy(alt(chain("[", fresh), "0")));
      expect(errorOf(on(fresh()).parse(`${"[".repeat(900)}0`)).kind).toBe("limit");
    });
  });

  test("a rule counts even where the next character rules it out", () => {
    const parser = on(
      rule("outer", () =>
        alt(
          rule("inner", () => /b/),
          "a",
        ),
      ),
    );
    expect(errorOf(parser.parse("a", { maxDepth: 1 })).kind).toBe("limit");
    expect(parser.parse("a", { maxDepth: 2 }).ok).toBe(true);
  });

  test("a full stack is a limit, which nothing stops", () => {
    expect(errorOf(on(nested).parse(pairs(100_000), { maxDepth: Infinity })).kind).toBe("limit");
    expect(errorOf(on(seq(optional(not(nested)), /.*/)).parse(pairs(2000))).kind).toBe("limit");
    const overflow = () => overflow() + 1;
    expect(errorOf(on(literal("a").map(overflow)).parse("a")).kind).toBe("limit");
  });

  test("long flat input uses no stack", () => {
    expect(on(sepBy(integer, ",")).parse(`${"1,".repeat(300_000)}1`).value).toHaveLength(300_001);
    expect(on(quoted()).parse(`"${"a\\n".repeat(200_000)}"`).value).toHaveLength(400_000);
  });

  test("a callback's exception passes through unchanged", () => {
    const thrown = new RangeError("mine");
    const parser = on(
      integer.map(() => {
        throw thrown;
      }),
    );
    expect(() => parser.parse("1")).toThrow(expect.toSatisfy((error) => error === thrown));
  });

  test("a callback that changes its mind is a GrammarError", () => {
    let calls = 0;
    expect(() => on(integer.filter(() => calls++ > 0)).parse("1")).toThrow(GrammarError);
  });

  test("a callback may call the parser that is running", () => {
    const inner = quoted().map((text) => list.parse(text).value ?? "bad");
    const list = on(sepBy(alt(regex(/\d+/), inner), ","));
    expect(list.parse('1,"2,3","x",4').value).toEqual(["1", ["2", "3"], "bad", "4"]);
    expect(errorOf(list.parse('"x",?')).start).toBe(4);
  });

  test("text in a grammar stays text", () => {
    const texts = [
      '"+(globalThis.pwned=1)+"',
      `'\`\${globalThis.pwned=1}\``,
      "*/\\\n\u2028",
      "</script>".repeat(9),
    ];
    for (const text of texts) {
      const parser = rule(text, () =>
        struct({ [text]: literal(text).label(text), constructor: succeed(text) }),
      );
      expect(on(parser).parse(text).value).toEqual({ [text]: text, constructor: text });
    }
    expect(globalThis.pwned).toBeUndefined();
  });

  test("a key named __proto__ sets no prototype", () => {
    const shaped = on(struct({ ["__proto__"]: succeed({ x: 1 }) })).parseOrThrow("");
    expect(Object.getPrototypeOf(shaped)).toBe(Object.prototype);
    for (const key of [regex(/\w+/), many(/\w+/)]) {
      const object = on(
        many(seq(key, succeed({ x: 1 })).filter(([k]) => k.length > 0)).map(Object.fromEntries),
      ).parseOrThrow("__proto__");
      expect(Object.keys(object)).toEqual(["__proto__"]);
      const fused = on(
        many(seq(key, literal("=").as({ x: 1 }))).map(Object.fromEntries),
      ).parseOrThrow("__proto__=");
      expect([Object.keys(fused), fused.x]).toEqual([["__proto__"], undefined]);
    }
  });

  test("a memoised ladder is linear, in success and in failure", () => {
    let calls = 0;
    const atom = alt(
      integer.filter(() => ++calls > 0),
      between(
        "(",
        rule("again", () => ladder),
        ")",
      ),
    );
    const ladder = [..."+-*/^"].reduce(
      (below, op) => rule(op, () => alt(seq(below, op, below), below), { memo: true }),
      rule("atom", () => atom, { memo: true }),
    );
    const parser = on(ladder);
    expect(parser.parse(`${"(".repeat(30)}1${")".repeat(30)}`).value).toBe(1);
    expect(errorOf(parser.parse(`${"(".repeat(30)}1?`)).expected).toEqual([
      '")"',
      '"*"',
      '"+"',
      '"-"',
      '"/"',
      '"^"',
    ]);
    expect(calls).toBe(3);
    expect(parser.parse("2").value).toBe(2);
  });

  test("5,000 alternatives", () => {
    const parser = on(alt(...Array.from({ length: 5000 }, (_, n) => seq(`k${n};`, succeed(n)))));
    expect(parser.parse("k4321;").value).toEqual(["k4321;", 4321]);
    expect(errorOf(parser.parse("k")).expected).toHaveLength(5000);
  });

  test("1,000 rules", () => {
    const rules = Array.from({ length: 1000 }, (_, n) =>
      rule(`r${n}`, () => (n < 999 ? alt(seq("a", rules[n + 1]), `${n}`) : "z")),
    );
    expect(on(rules[0]).parse(`${"a".repeat(999)}z`).ok).toBe(true);
    const leftmost = rules.map((_, n) =>
      rule(`l${n}`, () => (n < 999 ? alt(leftmost[n + 1], `${n};`) : "z")),
    );
    expect(on(leftmost[0]).parse("7;").value).toBe("7;");
    expect(errorOf(on(leftmost[0]).parse("?")).expected).toHaveLength(1000);
  });

  test("a node shared 40 levels deep", () => {
    let shared = literal("x");
    for (let level = 0; level < 40; level++) shared = alt(seq("a", shared), seq("b", shared), "c");
    expect(on(shared).parse(`${"ab".repeat(20)}x`).ok).toBe(true);
    expect(errorOf(on(shared).parse(`${"ab".repeat(20)}c`)).expected).toEqual(['"x"']);
  });

  test("a grammar that makes a new rule for each level", () => {
    const level = (n) => rule("level", () => alt(between("(", level(n + 1), ")"), succeed(n)));
    expect(on(level(0)).parse("((()))").value).toBe(3);
  });
});
