// Every feature, at every kind of place in broken text, gives an answer that is inside the text.
import { CompletionContext } from "@codemirror/autocomplete";
import { ensureSyntaxTree, foldable, getIndentation, IndentContext } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { graphql } from "@pairsec/examples/graphql/grammar.ts";
import { lua } from "@pairsec/examples/lua/grammar.ts";
import { python } from "@pairsec/examples/python/grammar.ts";
import { quiz } from "@pairsec/examples/quiz/grammar.ts";
import { toml } from "@pairsec/examples/toml/grammar.ts";
import { seeded } from "@pairsec/testing";
import { languageSupport } from "pairsec/codemirror";
import { expect, test } from "vitest";

const PIECES = [
  "",
  " ",
  "\n",
  "\n  ",
  "(",
  ")",
  "{",
  "]",
  '"',
  "#",
  "--",
  "😀",
  "x",
  "end",
  "if ",
  ":",
  "=",
  "\\",
];
const ROUNDS = 25;

test.each([
  [
    "lua",
    lua,
    'local t = { a = f(1, "s"), [[x]] } -- c\nif t.a then\n  print(t)\nelse\n  t = nil\nend\n',
  ],
  ["python", python, 'def f(a, b=[1,\n  2]):\n  if a: # c\n    return "s"\n  else:\n    b.c()\n'],
  ["graphql", graphql, 'type A {\n  """d"""\n  b(c: Int = 1): [A!] @e\n}\n'],
  ["toml", toml, 'a = [\n  1, # c\n  { b = "s\\n" },\n]\n'],
  ["quiz", quiz, '$add "a b" c'],
])("%s", (name, parser, sample) => {
  const extensions = [
    languageSupport(parser),
    EditorView.exceptionSink.of((error) => expect.unreachable(error.stack)),
  ];
  const listing = (state) => {
    const rows = [];
    ensureSyntaxTree(state, state.doc.length, Infinity).iterate({
      enter: (one) => void rows.push(`${one.name} ${one.from} ${one.to}`),
    });
    return rows.join();
  };
  const random = seeded(5);
  let state = EditorState.create({ extensions });
  for (let round = 0; round < ROUNDS; round++) {
    if (round % 5 === 0)
      state = EditorState.create({
        doc: sample.repeat(/toml|quiz/.test(name) ? 1 : 12),
        extensions,
      });
    const from = random.integer(0, state.doc.length);
    const changes = {
      from,
      to: Math.min(from + random.integer(0, 2), state.doc.length),
      insert: random.pick(PIECES),
    };
    state = state.update({ changes }).state;
    const { doc } = state;
    expect(listing(state), String(doc)).toBe(listing(EditorState.create({ doc, extensions })));
    state = state.update({}).state;
    for (const pos of [Math.min(from + 1, doc.length), random.integer(0, doc.length)]) {
      const line = doc.lineAt(pos);
      const fold = foldable(state, line.from, line.to) ?? { from: line.from, to: doc.length };
      const offered = state.languageDataAt("autocomplete", pos)[0](
        new CompletionContext(state, pos, true),
      );
      const widths = [
        getIndentation(state, line.from),
        getIndentation(new IndentContext(state, { simulateBreak: pos }), pos),
      ];
      const isSound =
        fold.from >= line.from &&
        fold.from <= line.to &&
        fold.to <= doc.length &&
        (!offered || (offered.from >= 0 && offered.from <= pos)) &&
        widths.every((width) => width === null || width >= 0);
      expect(isSound, `at ${pos} in ${doc}`).toBe(true);
    }
  }
});
