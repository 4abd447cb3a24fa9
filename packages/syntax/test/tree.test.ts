import {
  alt,
  anyOrder,
  chain,
  GrammarError,
  infixLeft,
  integer,
  lexeme,
  literal,
  many,
  operators,
  optional,
  peek,
  primitive,
  recognize,
  recover,
  regex,
  reparse,
  rule,
  sepBy,
  seq,
  slot,
  struct,
  takeUntil,
} from "@pairsec/core";
import { language, node, verbatim } from "@pairsec/language";
import { engines, nodesOf, sketchOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { parseTree } from "../src/index.ts";
import { expression, list, program, settings } from "./grammars.ts";

describe.each(engines)("%s", (_, on) => {
  const sketch = (parser, text, options?) => {
    const { root } = parseTree(on(parser), text, options);
    const leaves = nodesOf(root).filter(({ children }) => !children.length);
    expect(leaves.map((leaf) => leaf.text).join("")).toBe(text);
    return sketchOf(root);
  };
  const words = language();

  test("a rule makes a branch, unless all that it read is one", () => {
    expect(sketch(list, "[1, []]")).toBe("list([ item(1) , list([ ]) ])");
  });

  test("a node makes a branch, and the parts whose values it keeps have their keys", () => {
    expect(sketch(program, "while a do b = c[1, d] end")).toBe(
      "While(while test:Name(text:a) do body:Assign(target:Name(text:b) = value:Index(of:Name(text:c) [ at:Number(value:1) , at:Name(text:d) ])) end)",
    );
    expect(sketch(struct({ a: "a", _: "-", b: many("b") }), "a-bb")).toBe("a:a - b:b b:b");
    expect(sketch(anyOrder({ a: "a", b: optional("b"), c: "c" }), "ca")).toBe("c:c a:a");
  });

  test("operators with kinds make the branches that their nodes have", () => {
    const text = "~a ^ b ^ c! + (d - e) * f.g - h";
    const spans = (value) =>
      typeof value === "object"
        ? [`${value.kind} ${value.start} ${value.end}`, ...Object.values(value).flatMap(spans)]
        : [];
    const branches = nodesOf(parseTree(on(expression), text).root).filter(
      ({ role, kind }) => role === "branch" && /^[A-Z]/.test(kind),
    );
    expect(branches.map(({ kind, start, end }) => `${kind} ${start} ${end}`)).toEqual(
      spans(expression.parseOrThrow(text)),
    );
    expect(sketch(expression, "~a + b!")).toBe(
      "Sum(left:Unary(op:~ operand:Name(text:a)) op:+ right:Factorial(operand:Name(text:b) op:!))",
    );
  });

  test("operators with functions make none, and the sign that is taken is the one in the tree", () => {
    const signs = [
      infixLeft(regex(/<+/).label("shift"), () => 0),
      infixLeft(regex(/<=?/).label("less"), () => 0),
    ];
    const { root } = parseTree(on(operators(integer, signs)), "1<<2<=3");
    expect(root.children.map(({ kind }) => kind)).toEqual([
      "integer",
      "shift",
      "integer",
      "less",
      "integer",
    ]);
  });

  test("left recursion nests to the left, and a match that is not taken leaves no branch", () => {
    const sum = rule("sum", () => alt(integer, seq(sum, "*", integer)));
    expect(sketch(sum, "1*2*3")).toBe("sum(sum(sum(1) * 2) * 3)");
    const member = rule("member", () => node("Member", { of: base }, "."));
    const base = rule("base", () => alt("a", node("Base", { member })));
    expect(sketch(member, "a..")).toBe("Member(of:Base(member:Member(of:base(a) .)) .)");
  });

  test("what was read and given up leaves nothing, not even an empty branch", () => {
    const blank = rule("blank", () => / */);
    expect(sketch(alt(seq(node("Empty"), "a", "x"), seq("a", "b")), "ab")).toBe("a b");
    expect(sketch(seq(peek(node("A", "a")), "a"), "a")).toBe("a");
    expect(sketch(seq(sepBy("a", seq(blank, ",")), ","), "a,a,")).toBe("a blank() , a ,");
  });

  test("a branch runs from its first token to its last, and the root over all", () => {
    const { root } = parseTree(on(program), " a = 1 -- one\n(* two *) ");
    expect(root.children.map(({ role, text }) => [role, text])).toEqual([
      ["space", " "],
      ["branch", "a = 1"],
      ["space", " "],
      ["comment", "-- one"],
      ["space", "\n"],
      ["comment", "(* two *)"],
      ["space", " "],
    ]);
    expect([root.kind, root.parent, root.children[1].parent]).toEqual(["root", undefined, root]);
  });

  test("what a lexeme skips is space, or a comment", () => {
    const skip = many(alt(/\s+/, seq("//", /.*/)));
    expect(sketch(many(lexeme(integer, skip)), "1 // one \n2")).toBe("1 #// one 2");
  });

  test("lines and blocks", () => {
    expect(sketch(settings, "a:\n  b: 1 # one\nc: 2")).toBe(
      "Entry(key:a : value:Entry(key:b : value:1)) ## one Entry(key:c : value:2)",
    );
  });

  test("a token is called by its label, or by the text of its literal", () => {
    const parser = seq(
      literal("go", { ignoreCase: true }),
      lexeme(/\d/).label("digit"),
      recognize(seq("a", "b")),
      alt("x", "y"),
    );
    const tokens = parseTree(on(parser), "GO1aby").root.children;
    expect(tokens.map(({ kind }) => kind)).toEqual(["go", "digit", "text", "y"]);
  });

  test("a string shows the nodes that are inside it", () => {
    const string = verbatim(
      seq("'", /[a-z ]*/, "{", words.parser(node("Name", words.name)), "}", "'"),
    );
    expect(sketch(words.parser(string), "'a b{ c }' ")).toBe("' a b { Name(c) } '");
  });

  test("slots, continuations, primitives and a text that is read again", () => {
    const fence = slot("fence", "");
    const two = primitive({ name: "two", parse: (_, start) => ({ value: 0, end: start + 2 }) });
    const parser = seq(
      fence.bind(/`+/, seq(takeUntil(fence.match), fence.match)),
      chain(integer, (count) => many(node("X", "x"), { min: count, max: count })),
      two,
      reparse(/.*/, many(node("Y", "y"))),
    );
    expect(sketch(parser, "``a`b``2xxxxyy")).toMatch(/^`` a`b `` 2 X\(x\) X\(x\) xx yy$/);
  });

  test("what a fix deletes is skipped, and what it inserts is missing and empty", () => {
    expect(sketch(list, '[1 2,, 3, "a]')).toBe(
      'list([ item(1) +, item(2) , -, item(3) , item("a +") ])',
    );
    const { root } = parseTree(on(list), "[1");
    expect(root.children[0].children.at(-1)).toMatchObject({
      role: "missing",
      kind: "]",
      start: 2,
      end: 2,
      text: "",
    });
  });

  test("what cannot be read, or lies past maxErrors, is skipped", () => {
    expect(
      sketch(
        seq(
          "a",
          integer.filter(() => false),
        ),
        "a12",
      ),
    ).toBe("a -12");
    expect(sketch(list, "[1 2,3,4,5,6,7 8]", { maxErrors: 1 })).toMatch(
      /^\[ item\(1\) \+, .* 7 -8]$/,
    );
  });

  test("a recover changes nothing", () => {
    const parser = sepBy(recover(integer, { until: ",", fallback: () => 0 }), ",");
    expect(sketch(parser, "1,,2")).toBe(sketch(sepBy(integer, ","), "1,,2"));
  });

  test("at gives the leaf at an offset, which is the one that its parent has", () => {
    const text = `[${Array.from({ length: 3000 }, (_, index) => index).join(", ")}]`;
    const tree = parseTree(on(list), text);
    const offset = text.indexOf("1500");
    const [token, space] = [tree.at(offset + 3), tree.at(offset - 1)];
    expect([token.text, token.parent.kind, space.role, tree.at(text.length).text]).toEqual([
      "1500",
      "item",
      "space",
      "]",
    ]);
    const { children } = tree.root.children[0];
    expect(children.indexOf(token.parent) - children.indexOf(space)).toBe(1);
    expect(children.indexOf(space)).toBe(4500);
    expect(() => tree.at(text.length + 1)).toThrow(RangeError);
    expect(parseTree(on(program), "").at(0).kind).toBe("root");
  });

  test("a tree as deep as its text is long overflows no stack", () => {
    for (const text of [`a${".b".repeat(30_000)}`, `a${"^b".repeat(30_000)}`]) {
      const tree = parseTree(on(expression), text);
      let depth = 0;
      for (let at = tree.at(text[1] === "." ? 0 : text.length); at.parent; at = at.parent) depth++;
      expect([tree.errors, depth, nodesOf(tree.root).length]).toEqual([[], 30_002, 120_003]);
    }
  });

  test("text as deep as maxDepth allows has a tree, and deeper text an error", () => {
    const nest = (depth) => "[".repeat(depth) + "]".repeat(depth);
    expect(parseTree(on(list), nest(499)).errors).toEqual([]);
    expect(parseTree(on(list), nest(20), { maxDepth: 10 }).errors).toMatchObject([
      { kind: "limit", fix: [] },
    ]);
  });

  test("a callback may make a tree of its own", () => {
    const inner = on(list);
    const parser = many(
      lexeme(regex(/\S+/).filter((text) => !parseTree(inner, text).errors.length)),
    );
    expect(sketch(parser, "[1] [[2]] []")).toBe("[1] [[2]] []");
  });

  test("a mistake in the grammar is thrown, as by parse", () => {
    expect(() => parseTree(on(many(optional("a"))), "b")).toThrow(GrammarError);
  });
});

test("only text has a tree", () => {
  const byte = primitive({ name: "byte", input: "bytes", parse: () => undefined });
  expect(() => parseTree(byte, "")).toThrow(
    "parseTree takes a parser of text, but this one reads bytes",
  );
  expect(() => parseTree(list, Uint8Array.of(1))).toThrow("parseTree takes a string");
});
