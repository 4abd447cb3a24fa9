import {
  alt,
  between,
  GrammarError,
  infixLeft,
  infixNone,
  infixRight,
  integer,
  lexeme,
  many,
  oneOf,
  operators,
  optional,
  postfix,
  preceded,
  prefix,
  print,
  regex,
  rule,
  sepBy,
  seq,
  spanned,
  struct,
  succeed,
  terminated,
} from "@pairsec/core";
import { engines, printed, refusal, seeded } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { brackets, language, node } from "../src/index.ts";

const { name, parser } = language({ reserved: ["fun", "if", "then", "else", "not"] });
const again = (grammar, text: string) => printed(grammar, grammar.parseOrThrow(text));
const shapeOf = (value) =>
  JSON.stringify(value, (key, field) => (key === "start" || key === "end" ? undefined : field));
const word = (text: string) => ({ kind: "Name", text });
const identifier = node("Name", { text: name });

describe("operators", () => {
  const FIXITIES = { prefix, postfix, infixLeft, infixRight, infixNone };
  const SIGNS = [..."+-*/^!~"];

  /** Each way to write `tree`, with each set of its operators in brackets. */
  function writings(tree, fixityOf): string[] {
    if (!tree.kind) return [String(tree)];
    const [first, second] = [tree.left ?? tree.operand, tree.right].map((part) =>
      part === undefined ? [""] : writings(part, fixityOf),
    );
    const bare = first.flatMap((a) =>
      second.map((b) => (fixityOf[tree.op] === "prefix" ? tree.op + a : a + tree.op + b)),
    );
    return [...bare, ...bare.map((text) => `(${text})`)];
  }

  test("have the fewest brackets that keep the tree, in any table", () => {
    const random = seeded(1);
    for (let round = 0; round < 150; round++) {
      const fixityOf = Object.fromEntries(
        SIGNS.map((sign) => [sign, random.pick(Object.keys(FIXITIES))]),
      );
      const levels = [[], [], [], []];
      for (const sign of SIGNS) random.pick(levels).push(FIXITIES[fixityOf[sign]](sign, "Op"));
      const digit = regex(/\d/).map(Number, String);
      const sum = rule("sum", () => operators(alt(between("(", sum, ")"), digit), levels));
      const treeOf = (size: number) => {
        if (!size) return 1;
        const op = random.pick(SIGNS);
        if (!fixityOf[op].startsWith("infix")) return { kind: "Op", op, operand: treeOf(size - 1) };
        const left = random.integer(0, size - 1);
        return { kind: "Op", left: treeOf(left), op, right: treeOf(size - 1 - left) };
      };
      for (const tree of random.list(4, 4, () => treeOf(random.integer(1, 6)))) {
        const isRight = (text: string) => shapeOf(sum.parse(text).value) === shapeOf(tree);
        const least = Math.min(
          ...writings(tree, fixityOf)
            .filter(isRight)
            .map(({ length }) => length),
        );
        const text = printed(sum, tree);
        expect([text, isRight(text), text.length]).toEqual([text, true, least]);
      }
    }
  });

  const sum = rule("sum", () =>
    operators(alt(identifier, brackets("(", sum, ")")), [
      postfix(brackets("(", sepBy(sum, ","), ")"), "Call"),
      postfix(preceded(".", name), "Member"),
      infixRight("^", "Binary"),
      prefix("-", "Unary"),
      infixLeft(oneOf(["+", "-"]), "Binary"),
      infixNone("<", "Binary"),
      prefix("not", "Unary"),
    ]),
  );

  describe.each(engines)("%s", (_, on) => {
    test.each([
      "a ^ -b",
      "(-a) ^ b",
      "a - (b - c)",
      "(a < b) < c",
      "a + not b",
      "a + (not b) + c",
      "(a + b)(c, d - e).f",
    ])("%s prints as it is", (text) => {
      expect(again(on(parser(sum)), text)).toBe(text);
    });

    test.each([
      ["left", " + a"],
      ["right", " ^ a"],
    ])("a long chain to the %s uses no stack", (_, link) => {
      const text = `a${link.repeat(20_000)}`;
      expect(again(on(parser(sum)), text)).toBe(text);
    });
  });

  test("signs that hold expressions are printed once at each level", () => {
    const text = `${"(a + b)(".repeat(100)}c${")".repeat(100)}`;
    expect(again(parser(sum), text)).toBe(text);
  });

  test("signs that would run together are parted by brackets, where there is no space", () => {
    const tight = rule("tight", () =>
      operators(alt(/[a-z]/, between("(", tight, ")")), [
        postfix("--", "Less"),
        prefix("-", "Minus"),
        infixLeft("-", "Minus"),
      ]),
    );
    expect(again(tight, "a-(-b)")).toBe("a-(-b)");
  });

  test("outside a language, lexemes print as they do elsewhere", () => {
    const loose = rule("loose", () =>
      operators(alt(lexeme(integer), between(lexeme("("), loose, lexeme(")"))), [
        infixLeft(lexeme("*"), "Times"),
        infixLeft(lexeme("+"), "Plus"),
      ]),
    );
    expect(again(loose, "(1 + 2) * (3) ")).toBe("(1+2)*3");
  });

  test.each([
    [
      { kind: "Binary", left: word("a"), op: "%", right: word("b") },
      ["op"],
      /expected "\^", "\+", .* found "%"/,
    ],
    [
      {
        kind: "Binary",
        left: word("a"),
        op: "+",
        right: { kind: "Unary", op: "-", operand: word("1") },
      },
      ["right", "operand", "text"],
      /expected name/,
    ],
    [{ kind: "Binary", left: word("a"), op: "+" }, ["right"], /found undefined/],
    [{ kind: "Unary", op: "-", operand: word("a"), note: 1 }, ["note"], /no place/],
    [
      { kind: "Call", op: [word("a"), word("")], operand: word("a") },
      ["op", 1, "text"],
      /expected name/,
    ],
    [{ kind: "Ternary" }, ["kind"], /"Name".*found "Ternary"/],
  ])("%j is refused at %j", (tree, path, message) => {
    expect(refusal(parser(sum), tree)).toEqual({ path, message: expect.stringMatching(message) });
  });

  test("a tree that needs brackets is refused by a grammar that has none", () => {
    const flat = operators(integer, [infixLeft("-", "Minus")]);
    const minus = (left, right) => ({ kind: "Minus", left, op: "-", right });
    expect(refusal(flat, minus(1, minus(2, 3)))).toEqual({
      message: 'this "Minus" needs brackets, and the grammar has none here',
      path: ["right"],
    });
  });

  test("a cyclic tree is refused", () => {
    const tree = { kind: "Binary", left: word("a"), op: "+", right: word("b") };
    tree.left = { kind: "Unary", op: "-", operand: tree };
    expect(refusal(parser(sum), tree).message).toBe("the value is cyclic");
  });

  test("beside functions, nodes print, and what a function made is one-way", () => {
    const mixed = operators(integer, [infixLeft("*", (a, _, b) => [a, b]), infixLeft("+", "Sum")]);
    expect(again(mixed, "1+2")).toBe("1+2");
    expect(() => again(mixed, "1+2*3")).toThrow(
      /cannot print value.right: an operator with a function is one-way/,
    );
    expect(() => print(operators(integer, [infixLeft("+", (a) => a)]), 1)).toThrow(GrammarError);
  });
});

describe.each(engines)("left recursion, %s", (_, on) => {
  const atom = alt(
    brackets(
      "(",
      rule("group", () => sum),
      ")",
    ),
    identifier,
  );
  const product = rule("product", () =>
    alt(atom, node("Times", { left: product }, "*", { right: atom })),
  );
  const sum = rule("sum", () =>
    alt(node("Minus", { left: sum }, "-", { right: product }), product),
  );
  const grammar = on(parser(sum));

  test.each([
    ["((a))", "a"],
    ["(a - b) - (c * d)", "a - b - c * d"],
    ["a-(b-c)", "a - (b - c)"],
    ["((a - b) * c) * (d * e)", "(a - b) * c * (d * e)"],
  ])("%s prints as %s", (text, wanted) => {
    expect(again(grammar, text)).toBe(wanted);
  });

  test("a long chain uses no stack, and does not count towards maxDepth", () => {
    const text = `a${" - b * c * d".repeat(5000)}`;
    expect(printed(grammar, grammar.parseOrThrow(text), { maxDepth: 10 })).toBe(text);
  });

  test("a fault at the far end of a chain is found", () => {
    let tree = word("1");
    for (let link = 0; link < 3000; link++) tree = { kind: "Minus", left: tree, right: word("a") };
    expect(refusal(grammar, tree).path).toEqual([...Array(3000).fill("left"), "text"]);
  });

  test("a cyclic chain is refused", () => {
    const tree = { kind: "Minus", left: undefined, right: word("a") };
    tree.left = tree;
    expect(refusal(grammar, tree).message).toMatch(/cyclic/);
  });
});

describe.each(engines)("a part that would be read another way, %s", (_, on) => {
  const atom = alt(
    node("Fun", "fun", { name }, "->", { body: rule("body", () => term) }),
    node("If", "if", { test: rule("test", () => term) }, "then", {
      body: rule("then", () => term),
      otherwise: optional(
        preceded(
          "else",
          rule("else", () => term),
        ),
      ),
    }),
    identifier,
    brackets(
      "(",
      rule("group", () => term),
      ")",
    ),
  );
  const application = rule("application", () =>
    alt(node("Apply", { head: application, argument: atom }), atom),
  );
  const term = operators(application, [
    prefix("-", "Unary"),
    infixLeft(oneOf(["+", "-"]), "Binary"),
  ]);
  const grammar = on(parser(term));

  test.each([
    "(fun a -> a) + b",
    "a + fun b -> b + c",
    "(fun a -> fun b -> a) c (d e)",
    "a (fun b -> b) c",
    "if a then (if b then c) else d",
    "if a then if b then c else d",
    "(if a then b else c) - (fun d -> d) - e",
    "a (-b)",
  ])("%s has its brackets", (text) => {
    expect(again(grammar, text)).toBe(text);
  });

  test("any tree prints, and none of its brackets is idle", () => {
    const random = seeded(2);
    const treeOf = (depth: number) => {
      const part = () => treeOf(depth - 1);
      return random.pick(
        depth
          ? [
              () => ({ kind: "Fun", name: "a", body: part() }),
              () => ({
                kind: "If",
                test: part(),
                body: part(),
                otherwise: random.pick([part, () => undefined])(),
              }),
              () => ({ kind: "Apply", head: part(), argument: part() }),
              () => ({ kind: "Unary", op: "-", operand: part() }),
              () => ({ kind: "Binary", left: part(), op: "-", right: part() }),
              () => word("b"),
            ]
          : [() => word("c")],
      )();
    };
    for (let round = 0; round < 300; round++) {
      const tree = treeOf(random.integer(1, 5));
      const text = printed(grammar, tree);
      expect(shapeOf(grammar.parseOrThrow(text))).toBe(shapeOf(tree));
      const opens = [];
      for (const { 0: bracket, index } of text.matchAll(/[()]/g)) {
        if (bracket === "(") opens.push(index);
        else {
          const open = opens.pop();
          const without = `${text.slice(0, open)} ${text.slice(open + 1, index)} ${text.slice(index + 1)}`;
          expect(shapeOf(grammar.parse(without).value), text).not.toBe(shapeOf(tree));
        }
      }
    }
  });

  test("a separator that is optional is printed where it is needed", () => {
    const script = on(
      parser(
        many(
          terminated(
            operators(name, [prefix("-", "Unary"), infixLeft("-", "Binary")]),
            optional(";"),
          ),
        ),
      ),
    );
    expect(again(script, "a; b; -c; d - e;")).toBe("a b; -c d - e");
  });

  test("a tuple of one item has the comma that tells it from a group", () => {
    const value = rule("value", () =>
      alt(
        identifier,
        brackets("(", value, ")"),
        node("Tuple", { items: brackets("(", sepBy(value, ",", { trailing: "allow" }), ")") }),
      ),
    );
    expect(again(on(parser(value)), "(((a,),), (b), (c, d,), ())")).toBe(
      "(((a,),), b, (c, d), ())",
    );
  });

  test("many such parts are mended together", () => {
    const text = Array(2000).fill("(fun a -> a) + b").join(", ");
    expect(again(on(parser(sepBy(term, ","))), text)).toBe(text);
  });

  test("a node may be used twice", () => {
    const fun = { kind: "Fun", name: "a", body: word("a") };
    const plus = (left, right) => ({ kind: "Binary", left, op: "+", right });
    expect(printed(grammar, plus(plus(fun, { ...fun }), word("b")))).toBe(
      "(fun a -> a) + (fun a -> a) + b",
    );
  });
});

describe.each(engines)("offsets, %s", (_, on) => {
  const number = node("Number", { value: integer });

  test("those of a node may be absent or stale", () => {
    const numbers = on(parser(many(number)));
    expect(
      printed(numbers, [
        { kind: "Number", value: 1 },
        { kind: "Number", value: 2, start: 70, end: 71 },
      ]),
    ).toBe("1 2");
  });

  test("they are ignored wherever a map has put them", () => {
    const ranged = number.map(
      ({ value, start, end }) => ({ value, range: [start, end] }),
      ({ value }) => ({ kind: "Number", value }),
    );
    expect(printed(on(parser(ranged)), { value: 1, range: [7, 9] })).toBe("1");
  });

  test("those of spanned are not", () => {
    const wrapped = on(parser(node("Wrap", { inner: spanned(number) })));
    const treeAt = (start: number) => ({
      kind: "Wrap",
      inner: { value: { kind: "Number", value: 1 }, start, end: 1 },
    });
    expect(printed(wrapped, treeAt(0))).toBe("1");
    expect(refusal(wrapped, treeAt(5)).path).toEqual(["inner", "start"]);
  });

  test("nor are fields that only have their names", () => {
    const digits = regex(/\d*/).map(Number, String);
    const range = struct({ kind: succeed("Range"), start: digits, end: digits });
    const tree = [{ kind: "Empty" }, { kind: "Range", start: 1, end: 2 }];
    expect(refusal(on(seq(node("Empty"), range)), tree).path).toEqual([1, "start"]);
  });
});

describe("nodes", () => {
  test("nest as deep as a parse allows, however much stack a level takes", () => {
    const wrapped = (inner) =>
      Array.from({ length: 20 }).reduce((part) => node("Wrap", { part }), inner);
    const nest = rule("nest", () => alt(identifier, wrapped(brackets("[", nest, "]"))));
    const text = `${"[".repeat(990)}a${"]".repeat(990)}`;
    const tree = parser(nest).parseOrThrow(text);
    expect(printed(parser(nest), tree)).toBe(text);
    expect(refusal(parser(nest), tree, { maxDepth: 900 }).message).toMatch(/maxDepth/);
  });

  test("of one kind are told apart by their keys", () => {
    const raise = parser(
      alt(
        node("Raise", "raise", { error: integer }),
        node("Raise", "raise", "again"),
        node("Raise", "fail", { why: name }),
      ),
    );
    expect(printed(raise, { kind: "Raise", why: "a" })).toBe("fail a");
    expect(printed(raise, { kind: "Raise" })).toBe("raise again");
    expect(refusal(raise, { kind: "Raise", error: 1, parent: {} }).message).toMatch(/no place/);
  });

  test("print although another branch is one-way", () => {
    const value = parser(alt(regex(/\d+/).map(Number), identifier));
    expect(printed(value, word("a"))).toBe("a");
    expect(() => print(value, 1)).toThrow(GrammarError);
  });

  test("an optional part is left out if it has its fallback", () => {
    const call = parser(
      node("Call", { name, args: optional(brackets("(", sepBy(name, ","), ")"), []) }),
    );
    expect(again(call, "a()")).toBe("a");
    expect(refusal(call, { kind: "Call", name: "a", args: 1 }).message).toBe(
      "expected an array, found 1",
    );
  });
});
