import {
  alt,
  between,
  complete,
  GrammarError,
  integer,
  lexeme,
  optional,
  print,
  recognize,
  recover,
  regex,
  rule,
  sepBy,
  seq,
  spanned,
  struct,
  succeed,
} from "@pairsec/core";
import { engines, errorOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";

const name = regex(/[a-z]/).label("name");

/** As Lua's manual has them. */
function lua(order: (branches: unknown[]) => unknown[] = (branches) => branches) {
  const choice = (...branches) => alt(...order(branches));
  const prefixexp = rule("prefixexp", () => choice(variable, call, between("(", prefixexp, ")")));
  const variable = rule("var", () =>
    choice(name, seq(prefixexp, between("[", name, "]")), seq(prefixexp, ".", name)),
  );
  const call = rule("call", () => choice(seq(prefixexp, "()"), seq(prefixexp, ":", name, "()")));
  return { prefixexp, variable, call };
}

describe.each(engines)("%s", (_, on) => {
  test.each([0, 1])("it groups to the left, with the base at %i", (place) => {
    const sum = rule("sum", () => alt(...[seq(sum, "-", integer)].toSpliced(place, 0, integer)));
    expect(on(sum).parseOrThrow("9-3-1")).toEqual([[9, "-", 3], "-", 1]);
    expect(on(sum).parsePrefix("9-3-")).toMatchObject({ end: 3 });
  });

  test.each([(all) => all, (all) => all.toReversed()])(
    "a rule yields the longest match that is its own",
    (order) => {
      const { prefixexp, variable, call } = lua(order);
      const ends = (text: string) =>
        [prefixexp, variable, call].map((one) => on(one).parsePrefix(text).end);
      expect(ends("a")).toEqual([1, 1, undefined]);
      expect(ends("(a)")).toEqual([3, undefined, undefined]);
      expect(ends("a().b()()")).toEqual([9, 5, 9]);
      expect(ends("(a):b()[c].d")).toEqual([12, 12, 7]);
      expect(on(call).parseOrThrow("a.b()")).toEqual([["a", ".", "b"], "()"]);
    },
  );

  test("all around the head sees the whole match", () => {
    const chain = rule("chain", () =>
      alt(
        spanned(
          struct({ kind: succeed("more"), head: chain, tail: recognize(seq(".", name)) }),
        ).filter(({ end }) => end < 6),
        name,
      ),
    );
    expect(on(chain).parsePrefix("a.b.c.d")).toMatchObject({
      end: 5,
      value: { start: 0, end: 5, value: { head: { end: 3 } } },
    });
  });

  test("the head may be optional, and the base empty", () => {
    const list = rule("list", () => seq(optional(seq(list, ",")), name));
    expect(on(list).parseOrThrow("a,b")).toEqual([[[undefined, "a"], ","], "b"]);
    const count = rule("count", () =>
      alt(
        succeed(0),
        seq(count, "a").map(([n]) => n + 1),
      ),
    );
    expect(on(count).parseOrThrow("aaa")).toBe(3);
  });

  test("a long chain uses no stack, and no depth", () => {
    const { call } = lua();
    expect(on(call).parse(`a${".b()".repeat(50_000)}`, { maxDepth: 2 }).ok).toBe(true);
    expect(errorOf(on(call).parse(`a${".b()".repeat(50_000)}.?`)).start).toBe(200_002);
  });

  test("what could extend a rule is an operator, unless the rule needs it", () => {
    const { prefixexp, call } = lua();
    expect(errorOf(on(seq(prefixexp, ";")).parse("a?")).message).toBe(
      'expected ";" or operator, found "?"',
    );
    expect(errorOf(on(call).parse("a?")).message).toBe('expected "()", ".", ":" or "[", found "?"');
  });

  test("the items and separators of a list are not operators", () => {
    const list = rule("list", () => alt(name, seq(list, ",", name), seq(list, seq("go", name))));
    expect(errorOf(on(seq(list, ";")).parse("a?")).message).toBe(
      'expected ";", "," or "go", found "?"',
    );
  });

  test.each([
    ["both ends; use operators", (self) => alt(integer, seq(self, "+", self, optional("!")))],
    ["both ends; use operators", (self) => alt(integer, seq(self, "+", self))],
    [
      "both ends; use operators",
      (self) => alt(integer, seq(self, "+", lexeme(rule("same", () => self)))),
    ],
    ["may be empty.*begin the branch", (self) => alt(integer, seq(optional("-"), self, "+2"))],
    ["no branch to begin from", (self) => seq(self, "+2")],
  ])("a mistake: %s", (cure, body) => {
    const self = rule("self", () => body(self));
    expect(() => on(self).parse("1+2")).toThrow(GrammarError);
    expect(() => on(self).parse("1+2")).toThrow(new RegExp(`self -> self.*${cure}`));
  });

  test("it recovers, and blames no valid text", () => {
    const item = recover(integer, { until: alt(",", "]"), fallback: () => "?" });
    const items = rule("items", () =>
      alt(
        seq(items, ",", item).map(([all, , last]) => [...all, last]),
        item.map((one) => [one]),
      ),
    );
    const result = on(sepBy(between("[", items, "]"), ";")).parse("[1,2];[x,3,y];[4]");
    expect(result).toMatchObject({
      errors: [{ start: 7 }, { start: 11 }],
      partial: [[1, 2], ["?", 3, "?"], [4]],
    });
  });

  test("it completes and prints", () => {
    const sum = rule("sum", () => alt(integer, seq(sum, " plus ", integer)));
    expect(complete(on(sum), "1 plus 2 p").map(({ text }) => text)).toEqual([" plus "]);
    expect(print(on(sum), [[1, " plus ", 2], " plus ", 3])).toEqual({
      ok: true,
      value: "1 plus 2 plus 3",
    });
  });
});
