import { compile } from "@pairsec/compiler";
import {
  alt,
  anyOrder,
  between,
  GrammarError,
  infixLeft,
  infixRight,
  integer,
  keyword,
  literal,
  many,
  measure,
  oneOf,
  operators,
  optional,
  pair,
  peek,
  postfix,
  preceded,
  prefix,
  print,
  quoted,
  regex,
  rule,
  sepBy,
  seq,
  slot,
  succeed,
  takeUntil,
  terminated,
} from "@pairsec/core";
import { engines, printed, refusal, unverified } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import {
  block,
  blockComment,
  brackets,
  language,
  lineComment,
  lineEnd,
  node,
  verbatim,
} from "../src/index.ts";

const again = (parser, text: string) => printed(parser, parser.parseOrThrow(text));

describe.each(engines)("a language like JavaScript, %s", (_, on) => {
  const { name, parser } = language({
    comments: [lineComment("//"), blockComment("/*", "*/")],
    reserved: ["if", "else", "let", "return", "this", "typeof"],
  });
  const type = rule("type", () =>
    node("Type", { name, of: optional(brackets("<", sepBy(type, ",", { min: 1 }), ">"), []) }),
  );
  const primary = rule("primary", () =>
    alt(
      node("Member", { object: primary }, { by: oneOf([".", "?.", "->"]), name }),
      node("Call", { callee: primary, args: brackets("(", sepBy(item, ","), ")") }),
      node("Index", { object: primary, index: brackets("[", expression, "]") }),
      node("This", "this"),
      node("Name", { name }),
      node("Number", { raw: /\d+(?:\.\d*)?/ }),
      node("String", { value: quoted() }),
      node("Array", { items: brackets("[", sepBy(item, ",", { trailing: "allow" }), "]") }),
      node("Object", {
        entries: brackets(
          "{",
          sepBy(node("Entry", { name }, ":", { value: expression }), ","),
          "}",
        ),
      }),
      brackets("(", expression, ")"),
    ),
  );
  const expression = rule("expression", () =>
    operators(primary, [
      postfix(oneOf(["++", "--"]), "Update"),
      prefix(oneOf(["-", "--", "+", "!", "*", "typeof"]), "Unary"),
      infixLeft(oneOf(["*", "/"]), "Binary"),
      infixLeft(oneOf(["+", "-"]), "Binary"),
      infixLeft(oneOf(["<", ">", ">>"]), "Binary"),
      infixRight(between("?", expression, ":"), "Conditional"),
    ]),
  );
  const item = alt(node("Spread", "...", { expression }), expression);
  const statement = rule("statement", () =>
    alt(
      node("Block", { body: brackets("{", many(statement), "}") }),
      node("If", "if", {
        test: brackets("(", expression, ")"),
        body: statement,
        otherwise: optional(preceded("else", statement)),
      }),
      node(
        "Let",
        "let",
        {
          name,
          isOptional: optional(literal("?").as(true), false),
          type: optional(preceded(":", type)),
        },
        "=",
        { expression },
        ";",
      ),
      node("Return", "return", { expression: optional(expression) }, ";"),
      node("Do", { expression }, ";"),
    ),
  );
  const program = on(parser(many(statement)));

  test.each([
    "let a = f(1, [2, 3], ...b)[0].c;",
    "if (a) { return; } else { return -a * (b + 1); }",
    "let a?: Map<Key, List<Item>> = { b: 1, c: {} };",
    'this.a?.b->c("d")(e); (a + b).c;',
    "a++ + !b; typeof a; typeof (a + b); a - -b; a - --b;",
    "a ? b : c ? d : { e: f };",
    "a / *b;",
  ])("%s prints as it is", (text) => {
    expect(again(program, text)).toBe(text);
  });

  test.each([
    ["let   a=f( 1,[2,] ) ;// note", "let a = f(1, [2]);"],
    ["((a))+((b*c));", "a + b * c;"],
    ["-(-a);", "- -a;"],
    ["(1).a;", "1 .a;"],
    ["({}).a;", "({}).a;"],
  ])("%s prints as %s", (text, wanted) => {
    expect(again(program, text)).toBe(wanted);
    expect(printed(program, program.parseOrThrow(text), unverified)).toBe(wanted);
    expect(measure(program, program.parseOrThrow(text))).toEqual({
      ok: true,
      value: wanted.length,
    });
  });

  test("a tree that no text has is refused", () => {
    const [outer] = program.parseOrThrow("if (a) {} else {}");
    const [body] = program.parseOrThrow("if (b) {}");
    expect(refusal(program, [{ ...outer, body }])).toMatchObject({
      message: expect.stringContaining("read back differently"),
      path: [0, "body", "otherwise"],
    });
  });
});

describe("tokens", () => {
  const { name, parser } = language({ comments: [lineComment("--")] });

  test("two symbols that would open a comment stand apart", () => {
    const negation = rule("negation", () => alt(node("Not", "-", { negation }), name));
    expect(again(parser(negation), "-  -\n-a")).toBe("- - -a");
  });

  test("a token that would take a space in has none after it", () => {
    expect(
      again(parser(seq("say", /[^=]+/, "=", takeUntil("end"), "end")), "say a b=  c dend"),
    ).toBe("say a b= c dend");
  });

  test("the items of a list stand apart, whatever they begin with", () => {
    const form = rule("form", () => alt(name, brackets("(", many(form), ")")));
    expect(again(parser(many(form)), "(a(b)(c)d)(e)")).toBe("(a (b) (c) d) (e)");
  });

  test("so does an argument that needs no brackets", () => {
    const atom = alt(name, brackets("[", many(name), "]"));
    const call = rule("call", () => alt(node("Apply", { call, atom }), atom));
    expect(again(parser(operators(call, [infixRight("::", "Cons")])), "f[a][b]::g")).toBe(
      "f [a] [b] :: g",
    );
  });

  test("a list of suffixes does not", () => {
    const suffix = alt(brackets("[", integer, "]"), preceded(".", name));
    expect(again(parser(seq(name, many(suffix))), "a [1] [2] . b")).toBe("a[1][2].b");
  });

  test("a language that skips no blank has its own space", () => {
    const tabbed = language({ space: /\t+/ }).parser(many(integer));
    expect(printed(tabbed, [1, 2])).toBe("1\t2");
    const commas = language({ space: regex(/[\s,]+/).printAs(", ") }).parser(many(integer));
    expect(printed(commas, [1, 2])).toBe("1, 2");
  });

  test("keywords are spelt as the grammar has them", () => {
    const sql = language({ ignoreCase: true });
    const query = sql.parser(
      node("Query", "SELECT", { all: "*" }, seq("GROUP", "BY"), { key: sql.name }),
    );
    expect(again(query, "select*group by a")).toBe("SELECT * GROUP BY a");
  });

  test("nothing is added inside verbatim, but for the language in it", () => {
    const hole = between("{", parser(rule("hole", () => sepBy(value, ","))), "}");
    const value = alt(
      node("Name", { name }),
      node("Text", { parts: verbatim(between("`", many(alt(/[^`{]+/, hole)), "`")) }),
    );
    expect(again(parser(many(value)), "a`b { c,`d` }e`f")).toBe("a `b {c, `d`}e` f");
  });

  test("a language stands apart from a word outside it", () => {
    expect(printed(preceded(keyword("let"), parser(name)), "a")).toBe("let a");
  });

  test("slots, pairs and parts in any order print in a language", () => {
    const tag = slot("tag", "");
    const element = preceded(
      "begin",
      tag.bind(name, terminated(many(integer), seq("end", tag.match))),
    );
    expect(again(parser(element), "begin a 1 2 end a")).toBe("begin a 1 2 end a");
    const counted = pair(integer, (count) => many(name, { min: count, max: count }));
    expect(again(parser(counted), "2 a   b")).toBe("2 a b");
    const options = anyOrder(
      { a: optional(preceded("a", integer)), b: preceded("b", integer) },
      { separator: "," },
    );
    expect(again(parser(options), "b 1,a 2")).toBe("a 2, b 1");
    expect(again(parser(options), "b 1")).toBe("b 1");
  });

  test("a dropped part of several tokens is printed by its lightest way", () => {
    const end = rule("end", () => alt(seq("end", "of", "it"), peek("x"), seq("so", "be")));
    expect(printed(parser(terminated(name, end)), "a")).toBe("a so be");
    const checked = seq(integer, integer).filter(([a, b]) => a === b);
    expect(printed(parser(terminated(name, checked)), "a")).toMatch(/^a (\d) \1 ?$/);
  });

  test("a reserved word is refused as a name", () => {
    const strict = language({ reserved: ["if"] });
    expect(refusal(strict.parser(many(strict.name)), ["a", "if"])).toEqual({
      message: 'expected name, found "if", which is a reserved word',
      path: [1],
    });
  });
});

describe("the white space of a printAs", () => {
  const { name, parser } = language();
  const open = literal("{").printAs("{\n");
  const entry = rule("entry", () =>
    alt(
      node("Group", { name, entries: brackets(open, many(entry), literal("}").printAs("}\n")) }),
      node(
        "Pair",
        { name },
        literal(":").printAs(" : "),
        { value: integer },
        optional(";").printAs(";\n"),
      ),
    ),
  );

  test("lays out lines, and brackets indent them", () => {
    expect(again(parser(many(entry)), "a{b:1 c{d:2;}}e:3")).toBe(
      "a {\n  b : 1;\n  c {\n    d : 2;\n  }\n}\ne : 3;\n",
    );
  });

  test("leaves empty brackets on their line", () => {
    expect(again(parser(many(entry)), "a{}")).toBe("a {}\n");
  });

  test("counts for a token whose value is kept", () => {
    const pipe = operators(name, [infixLeft(literal("|").printAs("\n| "), "Pipe")]);
    expect(again(parser(pipe), "a|b")).toBe("a\n| b");
  });

  test("may ask for a blank line", () => {
    expect(printed(parser(sepBy(name, literal(";").printAs(";\n\n"))), ["a", "b"])).toBe("a;\n\nb");
  });
});

describe.each(engines)("lines, %s", (_, on) => {
  const { name, parser } = language({
    lines: true,
    comments: [lineComment("#")],
    reserved: ["if", "else"],
  });
  const body = rule("body", () => preceded(seq(":", lineEnd), block(step)));
  const step = alt(
    node("If", "if", { name, body, otherwise: optional(preceded("else", body), []) }),
    node("Item", "-", { name }, lineEnd),
    node(
      "Call",
      { name, args: brackets("(", sepBy(alt(name, preceded("do", body)), ","), ")") },
      lineEnd,
    ),
    node("Text", { text: quoted({ quote: "'", doubled: true }) }, lineEnd),
  );
  const steps = on(parser(optional(block(step, { indent: false }), [])));

  test("each item of a block has a line, and comments are left out", () => {
    expect(again(steps, "\nif a: # one\n\tif b:\n\t\t-c\n\nelse:\n d(e,\nf)\n-g")).toBe(
      "if a:\n  if b:\n    - c\nelse:\n  d(e, f)\n- g\n",
    );
    expect(printed(steps, [])).toBe("");
  });

  test("the lines of a token are not indented", () => {
    const text = "if a:\n  'b\nc'\n";
    expect(again(steps, text)).toBe(text);
  });

  test("the outermost block begins at the margin, unless it follows a line", () => {
    expect(again(on(parser(block(name))), "   a\n   b")).toBe("a\nb\n");
    expect(again(on(parser(seq("list", block(name)))), "list\n a\n b")).toBe("list\n  a\n  b\n");
  });

  test("a block may stand in brackets", () => {
    const call = on(parser(block(seq(name, brackets("(", block(name), ")")))));
    expect(again(call, "a(\n b\n c\n)\nd(\n e\n)")).toBe("a(\n  b\n  c\n)\nd(\n  e\n)\n");
  });

  test("brackets that have lines are spread over them", () => {
    const end = alt(preceded(";", optional(lineEnd)), lineEnd, peek("}"));
    const braces = rule("braces", () =>
      brackets(
        "{",
        preceded(optional(lineEnd), many(terminated(seq(name, optional(braces)), end))),
        "}",
        { lines: true },
      ),
    );
    expect(again(on(parser(braces)), "{ a; b { c }; d {} }")).toBe(
      "{\n  a\n  b {\n    c\n  }\n  d {}\n}",
    );
  });

  test("an optional lineEnd is printed between the items of a list", () => {
    expect(printed(on(parser(many(terminated(name, many(lineEnd))))), ["a", "b"])).toBe("a\nb");
  });

  test("lineEnd may separate, or have a value", () => {
    expect(printed(on(parser(sepBy(many(integer, { min: 1 }), lineEnd))), [[1, 2], [3]])).toBe(
      "1 2\n3",
    );
    expect(printed(on(parser(many(seq(name, lineEnd)))), [["a", undefined]])).toBe("a\n");
  });
});

test("a block outside a language is a mistake in the grammar", () => {
  expect(() => print(compile(block(succeed(1))), [1])).toThrow(GrammarError);
});
