// What `languageSupport` derives for the examples, through CodeMirror's own commands and with no page.
import { CompletionContext } from "@codemirror/autocomplete";
import {
  insertNewlineAndIndent,
  selectParentSyntax,
  toggleBlockComment,
  toggleComment,
} from "@codemirror/commands";
import {
  defineLanguageFacet,
  foldable,
  indentOnInput,
  indentRange,
  Language,
  matchBrackets,
  syntaxTree,
} from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { parseMixed } from "@lezer/common";
import { highlightTree, tagHighlighter, tags } from "@lezer/highlight";
import { calc } from "@pairsec/examples/calc/grammar.ts";
import { graphql } from "@pairsec/examples/graphql/grammar.ts";
import { json } from "@pairsec/examples/json/grammar.ts";
import { lua } from "@pairsec/examples/lua/grammar.ts";
import { python } from "@pairsec/examples/python/grammar.ts";
import { controls } from "@pairsec/examples/quiz/grammar.ts";
import { toml } from "@pairsec/examples/toml/grammar.ts";
import { alt, between, lexeme, many, preceded, regex, rule, seq } from "pairsec";
import { u8 } from "pairsec/binary";
import { languageSupport } from "pairsec/codemirror";
import { navigation, script } from "pairsec/commands";
import { brackets, language, node, verbatim } from "pairsec/language";
import { describe, expect, test } from "vitest";

/** Has no language and no nodes, and `<` is both a bracket and an operator. */
const tagged = rule("item", () =>
  alt(
    between(lexeme("<"), many(tagged), lexeme(">")),
    seq(lexeme(/\d+/), lexeme("<"), lexeme(/\d+/)),
    lexeme(/[a-z]+/),
  ),
);
const curly = language({ reserved: ["fn"] });
const code = curly.parser(rule("value", () => alt(curly.name, viaNodes, viaBetween)));
const viaNodes = verbatim(
  node(
    "String",
    '"',
    { parts: many(alt(node("Text", { text: /[^"$]+/ }), node("Hole", "${", { code }, "}"))) },
    '"',
  ),
);
const viaBetween = verbatim(between("`", many(alt(/[^`{]+/, between("{", code, "}"))), "`"));
const body = rule("body", () => many(alt(fn, code)));
const fn = node("Fn", "fn", { names: brackets("(", many(curly.name), ")") }, "{", { body }, "}");
const grammars = {
  curly: curly.parser(body),
  lua,
  python,
  graphql,
  json,
  toml,
  calc,
  controls,
  moves: script(navigation),
  tagged,
};
const supports = Object.fromEntries(
  Object.entries(grammars).map(([name, parser]) => [name, languageSupport(parser)]),
);

/** The cursor is at the `¦`. */
const stateOf = (support, marked) =>
  EditorState.create({
    doc: marked.replace("¦", ""),
    selection: { anchor: Math.max(marked.indexOf("¦"), 0) },
    extensions: [supports[support] ?? support, indentOnInput()],
  });

function after(command, start) {
  let state = start;
  command({ state, dispatch: (transaction) => (state = transaction.state) });
  return state;
}
const shown = ({ doc, selection: { main } }) =>
  `${doc.sliceString(0, main.head)}¦${doc.sliceString(main.head)}`;

const NAMES =
  "keyword variableName string number comment operator bracket punctuation typeName propertyName";
const highlighter = tagHighlighter(
  NAMES.split(" ").map((name) => ({ tag: tags[name], class: name })),
);

/** The texts of each class. */
function classes(support, text) {
  const found = {};
  highlightTree(syntaxTree(stateOf(support, text)), highlighter, (from, to, name) => {
    found[name] = [found[name] ?? [], text.slice(from, to)].flat().join(" ");
  });
  return found;
}

describe("highlighting", () => {
  test.each([
    [
      "lua",
      'local x = f("a", 1.5) + #[[s]] -- c',
      {
        keyword: "local",
        variableName: "x f",
        operator: "= + #",
        bracket: "( )",
        string: '"a" [[s]]',
        punctuation: ",",
        number: "1.5",
        comment: "-- c",
      },
    ],
    [
      "python",
      'def f(): return b"x" + 1j',
      {
        keyword: "def return",
        variableName: "f",
        bracket: "( )",
        punctuation: ":",
        string: 'b"x"',
        operator: "+",
        number: "1j",
      },
    ],
    [
      "toml",
      'a = "b\\" c" # d\ne = """f\ng"""',
      { variableName: "a e", operator: "= =", string: '" b \\ "  c " """ f g """', comment: "# d" },
    ],
    [
      "curly",
      `"a 1\${b}2\${"c"}" d`,
      { string: '" a 1 2 " c " "', variableName: "b d", bracket: `\${ } \${ }` },
    ],
    [
      "curly",
      "`a 1{b}2{`c`}` d",
      { string: "` a 1 2 ` c ` `", variableName: "b d", bracket: "{ } { }" },
    ],
    ["controls", '$add "a b" c', { keyword: "$add", string: '"a b"', variableName: "c" }],
    ["tagged", "<a 1 < 2 >", { bracket: "< >", variableName: "a", number: "1 2", operator: "<" }],
  ])("%s: %s", (name, text, expected) => {
    expect(classes(name, text)).toEqual(expected);
  });

  test("survives errors, and those past which nothing is read", () => {
    const text = "x = = 1\ny = ) 2\nwhile 's' do -- c";
    const rest = { keyword: "while do", string: "'s'", number: "1 2", comment: "-- c" };
    expect(classes("lua", text)).toMatchObject(rest);
    expect(classes(languageSupport(lua, { maxErrors: 1 }), text)).toMatchObject(rest);
  });

  test("styles go by kind and by field, and the nearest wins", () => {
    const styles = {
      NamedType: "type",
      "FieldDefinition.name": "property",
      ListType: "string",
      "!": "keyword",
    };
    expect(classes(languageSupport(graphql, { styles }), "type A { b: [C!] }")).toMatchObject({
      variableName: "A",
      propertyName: "b",
      string: "[ ]",
      typeName: "C",
      keyword: "type !",
    });
  });
});

function completions(state, explicit = true) {
  const { head } = state.selection.main;
  const [source] = state.languageDataAt("autocomplete", head);
  return source(new CompletionContext(state, head, explicit));
}

test.each([
  ["lua", "local long = 1\nx = = 2\nlo¦", "local long"],
  ["python", "value = 1\nif value:\n    pass\nel¦", "elif else"],
  ["python", "value = 1\n1 = 2\nif value:\n    va¦\nx = 1", "value"],
  ["graphql", "type Foo { a: F¦ }", "Foo"],
  ["json", '{"a": [1 2, t¦]}', "true"],
  ["moves", "nxet\ng¦\nprev", "goto"],
  ["controls", "$¦", "$add $hint $score"],
  ["calc", "rate = 1\n1 + )\nr¦", "rate"],
])("%s completes %j", (name, marked, expected) => {
  expect(
    completions(stateOf(name, marked), false)
      .options.map(({ label }) => label)
      .join(" "),
  ).toBe(expected);
});

const LUA = `local function f(a,
  b)
  if a then
    -- c
    x = {
      g(function()
        return 1
      end),
    }
  elseif b then
    y = 1 +
      2
  else
    repeat
      q()
    until q
  end
end
return f`;
const JSON_TEXT = JSON.stringify({ a: [1, { b: 2 }, []], c: 1 }, null, 2);
const GRAPHQL = "type A {\n  a(\n    x: Int\n  ): B\n}";

describe("indentation", () => {
  test.each([
    ["lua", "function f()¦", "function f()\n  ¦"],
    ["lua", "x = 1\nwhile a do¦\ny = 2", "x = 1\nwhile a do\n  ¦\ny = 2"],
    ["lua", "if a then\n    x = 1¦\nend", "if a then\n    x = 1\n    ¦\nend"],
    ["lua", "if a then\nelse¦\nend", "if a then\nelse\n  ¦\nend"],
    ["lua", "x = {¦}", "x = {\n  ¦\n}"],
    ["lua", "do\n  f()\nend¦", "do\n  f()\nend\n¦"],
    ["python", "if a: # c¦", "if a: # c\n  ¦"],
    ["python", "if a:\n    x = 1¦", "if a:\n    x = 1\n    ¦"],
    ["python", "x = [¦]", "x = [\n  ¦\n]"],
    ["json", '{"a": [¦', '{"a": [\n  ¦'],
    ["calc", "a = 1¦\nb = 2", "a = 1\n¦\nb = 2"],
    ["curly", "fn (a\n    b) {¦\n}", "fn (a\n    b) {\n  ¦\n}"],
    ["lua", "do\n  t = f(a,\n      b) {¦\n  }\nend", "do\n  t = f(a,\n      b) {\n    ¦\n  }\nend"],
    ["tagged", "<¦>", "<\n  ¦\n>"],
  ])("%s: Enter in %j", (name, marked, expected) => {
    expect(shown(after(insertNewlineAndIndent, stateOf(name, marked)))).toBe(expected);
  });

  const reindented = (name, text) => {
    const state = stateOf(name, text);
    return String(state.update({ changes: indentRange(state, 0, text.length) }).state.doc);
  };

  test.each([
    ["lua", LUA],
    ["json", JSON_TEXT],
    ["graphql", GRAPHQL],
  ])("%s gets its indentation back", (name, text) => {
    expect(reindented(name, text.replace(/^ +/gm, ""))).toBe(text);
  });

  test.each([
    ["python", "if a:\n     b\n     if c:\n      d\ne"],
    ["lua", "x = [[\n   a\n]]\n--[[\n   b\n]]"],
  ])("%s: indentation that has a meaning is left alone", (name, text) => {
    expect(reindented(name, text)).toBe(text);
  });

  test.each([
    ["end", "do\n  x = 1\nend¦"],
    ["ending", "do\n  x = 1\n  ending¦"],
  ])("typing %s puts the line where it belongs", (word, expected) => {
    let state = stateOf("lua", "do\n  x = 1\n  ¦");
    for (const key of word)
      state = state.update(state.replaceSelection(key), { userEvent: "input.type" }).state;
    expect(shown(state)).toBe(expected);
  });
});

function folds(state) {
  const lines = Array.from({ length: state.doc.lines }, (_, index) => state.doc.line(index + 1));
  return lines
    .flatMap(({ from, to, number }) => {
      const fold = foldable(state, from, to);
      return fold ? `${number}-${state.doc.lineAt(fold.to).number}` : [];
    })
    .join(" ");
}

test.each([
  ["lua", LUA, "1-18 3-9 5-9 6-8 10-12 11-12 13-16 14-15"],
  ["lua", "while a do\nx = 1\nend\n--[[a\nb]]\ny = 2", "1-3 4-5"],
  ["json", JSON_TEXT, "1-10 2-8 4-6"],
  ["graphql", GRAPHQL, "1-5 2-4"],
  ["python", "def f(a,\n      b):\n  if a:\n    1\n# c\n  else:\n    2\nx = 1", "1-7 3-4 6-7"],
  ["calc", "a = 1\nb\nc = (1\n+ 2)", "3-4"],
])("%s folds", (name, text, expected) => {
  expect(folds(stateOf(name, text))).toBe(expected);
});

test.each([
  ["lua", 'f¦(")", (a))', 10],
  ["lua", "while a ¦do do end end", 18],
  ["tagged", "¦< 1 < 2 <a> >", 12],
  ["json", "¦[1, 2", undefined],
])("%s: the bracket in %j is matched", (name, marked, end) => {
  expect(matchBrackets(stateOf(name, marked), marked.indexOf("¦"), 1).end?.from).toBe(end);
});

test("a selection grows by the tree", () => {
  let state = stateOf("lua", "x = 1 + ab¦c * 3; y = 1");
  const grown = Array.from({ length: 4 }, () => {
    state = after(selectParentSyntax, state);
    return state.sliceDoc(state.selection.main.from, state.selection.main.to);
  });
  expect(grown).toEqual(["abc", "abc * 3", "1 + abc * 3", "x = 1 + abc * 3"]);
});

test("comments are toggled", () => {
  expect(String(after(toggleComment, stateOf("lua", "x = 1")).doc)).toBe("-- x = 1");
  expect(String(after(toggleComment, stateOf("toml", "# x = 1")).doc)).toBe("x = 1");
  const selected = stateOf("lua", "x = 1").update({ selection: { anchor: 4, head: 5 } }).state;
  expect(String(after(toggleBlockComment, selected).doc)).toBe("x = --[[ 1 ]]");
});

test("it works inside another language", () => {
  const outer = languageSupport(
    many(alt(preceded("~", regex(/[^~]+/).label("code")), regex(/[^~]+/))),
  ).language.parser;
  const wrap = parseMixed(({ name }) =>
    name === "code" ? { parser: supports.lua.language.parser } : null,
  );
  const mixed = Object.create(outer, {
    createParse: { value: (...args) => wrap(outer.createParse(...args), ...args) },
  });
  const both = [new Language(defineLanguageFacet(), mixed), supports.lua.language];
  const state = stateOf(both, "Some prose.\n~local long = {\n  1,\n}\nx = lo¦");
  expect(completions(state)).toMatchObject({
    from: state.doc.length - 2,
    options: [{ label: "long" }],
  });
  expect(folds(state)).toContain("2-4");
});

test("an edit past the end of a tree that is not yet whole is not missed", () => {
  const start = stateOf("lua", "x = 1\n".repeat(5000));
  expect(syntaxTree(start).length).toBeLessThan(4000);
  const changes = [
    { from: 500, insert: " " },
    { from: 24_000, to: 24_001, insert: "y" },
  ];
  const state = start.update({ changes, selection: { anchor: 30_001 } }).state;
  expect(completions(state).options.map(({ label }) => label)).toContain("y");
});

test("a parser of bytes is refused", () => {
  expect(() => languageSupport(u8)).toThrow(
    "languageSupport takes a parser of text, but this one reads bytes",
  );
});
