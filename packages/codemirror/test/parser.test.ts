// Lezer's contract, as CodeMirror and parseMixed use it.
import { IterMode, Tree, TreeFragment } from "@lezer/common";
import { classHighlighter, highlightTree } from "@lezer/highlight";
import { alt, infixLeft, integer, many, operators, quoted, rule, sepBy } from "@pairsec/core";
import { brackets, language, lineComment, node } from "@pairsec/language";
import { engines, seeded } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { languageSupport } from "../src/index.ts";

let reads = 0;
const data = language({ comments: [lineComment("#")] });
const name = data.name.filter(() => ++reads > 0);
const value = rule("value", () =>
  operators(
    alt(integer, quoted(), name, node("List", { items: brackets("[", sepBy(value, ","), "]") })),
    [infixLeft("+", "Sum")],
  ),
);
const grammar = data.parser(many(node("Entry", { key: name }, "=", { value }, ";")));

const entries = (count) =>
  Array.from({ length: count }, (_, n) => `k${n} = [${n}, "s" + v]; # c\n`).join("");

/** All that can be seen of a tree, up to a position. */
function listing(tree, to = tree.length) {
  const rows = [];
  tree.iterate({
    enter: (one) => void (one.to < to && rows.push(`${one.name} ${one.from} ${one.to}`)),
  });
  highlightTree(
    tree,
    classHighlighter,
    (from, end, style) => end < to && rows.push(`${style} ${from} ${end}`),
  );
  return rows;
}

function finish(parse) {
  for (let steps = 1; ; steps++) {
    const before = parse.parsedPos;
    const tree = parse.advance();
    expect(parse.parsedPos).toBeGreaterThanOrEqual(before);
    if (tree) return { tree, steps };
  }
}

function stopped(parser, text, fragments, pos) {
  const parse = parser.startParse(text, fragments);
  parse.stopAt(pos);
  return finish(parse).tree;
}

const changed = (fragments, from, to, text) =>
  TreeFragment.applyChanges(fragments, [
    { fromA: from, toA: to, fromB: from, toB: from + text.length },
  ]);

describe.each(engines)("%s", (_, prepare) => {
  const { parser } = languageSupport(prepare(grammar), {
    styles: { "Entry.key": "property", Sum: "macro" },
  }).language;
  const text = entries(2000);

  test("a tree has the nodes of the syntax tree, and no space", () => {
    const tree = parser.parse("a = [1 2]; # c\n@");
    expect(tree).toBeInstanceOf(Tree);
    expect(String(tree)).toBe(
      'root(Entry(name,"=",List("[",value(integer),⚠,value(integer),"]"),";"),comment,⚠(text))',
    );
    expect([tree.length, tree.type.isTop, String(parser.parse(""))]).toEqual([16, true, "root"]);
  });

  test("a long text takes many steps", () => {
    const parse = parser.startParse(text);
    expect([parse.parsedPos, parse.stoppedAt]).toEqual([0, null]);
    const { tree, steps } = finish(parse);
    expect([tree.length, parse.parsedPos]).toEqual([text.length, text.length]);
    expect(steps).toBeGreaterThan(5);
  });

  test("stopAt gives the start of the whole tree, and cannot be moved on", () => {
    const whole = parser.parse(text);
    for (const pos of [0, 1, 3007, text.length - 1]) {
      const tree = stopped(parser, text, [], pos);
      expect(tree.length - pos).toSatisfy((more) => more >= 0 && more < 30);
      expect(listing(tree, pos)).toEqual(listing(whole, pos));
    }
    const parse = parser.startParse(text);
    parse.stopAt(10);
    expect(() => parse.stopAt(11)).toThrow(RangeError);
    expect(parse.stoppedAt).toBe(10);
  });

  test("with fragments, only what is near an edit is read and made again", () => {
    const old = parser.parse(text);
    const at = text.indexOf("k1000") + 1;
    reads = 0;
    const tree = parser.parse(
      `${text.slice(0, at)}x${text.slice(at)}`,
      changed(TreeFragment.addTree(old), at, at, "x"),
    );
    expect(reads).toBeLessThan(100);
    expect(tree.resolve(at + 5000, 1).parent.tree).toBe(old.resolve(at + 4999, 1).parent.tree);
  });

  test("after any edits and stops, a tree equals a fresh one", () => {
    const fresh = languageSupport(grammar, { styles: { "Entry.key": "property", Sum: "macro" } })
      .language.parser;
    for (let seed = 0; seed < 6; seed++) {
      const random = seeded(seed);
      let [now, fragments] = [`all = [${"[1, a] + 2, ".repeat(100)}0];\n${entries(100)}`, []];
      for (let round = 0; round < 12; round++) {
        const stop = random.fraction() < 0.5 ? random.integer(0, now.length) : now.length;
        const tree = stopped(parser, now, fragments, stop);
        expect(listing(tree, stop), `seed ${seed}`).toEqual(listing(fresh.parse(now), stop));
        fragments = TreeFragment.addTree(tree, fragments, stop < now.length);
        for (let count = random.integer(1, 2); count > 0; count--) {
          const from = random.integer(0, now.length - 3);
          const [to, added] = [
            from + random.integer(0, 3),
            random.pick(["", "x", "[", "]", '"', "#", "\n", "+ 1"]),
          ];
          now = now.slice(0, from) + added + now.slice(to);
          fragments = changed(fragments, from, to, added);
        }
      }
    }
  });

  test("ranges are read as one text, and the tree counts from the first", () => {
    const lines = entries(200)
      .split(/(?<=\n)/)
      .map((line) => `> ${line}`);
    const ranges = lines.map((line, index) => {
      const from = lines.slice(0, index).join("").length;
      return { from: from + 2, to: from + line.length };
    });
    const quotedText = lines.join("");
    const tree = parser.parse(quotedText, [], ranges);
    const key = tree.resolve(quotedText.indexOf("k150") - 2, 1);
    expect([tree.length, quotedText.slice(key.from + 2, key.to + 2)]).toEqual([
      quotedText.length - 2,
      "k150",
    ]);
    expect(String(tree)).toBe(String(parser.parse(entries(200))));
    expect(listing(parser.parse(quotedText, TreeFragment.addTree(tree), ranges))).toEqual(
      listing(tree),
    );
  });

  test("a chain of operators is not too deep to highlight", () => {
    const tree = parser.parse(`a = ${"1 + ".repeat(20_000)}1;`);
    expect(listing(tree).filter((row) => row.startsWith("integer"))).toHaveLength(20_001);
    expect(tree.cursor(IterMode.IncludeAnonymous).moveTo(5, -1).name).toBe("integer");
  });
});

test("a callback that throws leaves the text skipped, and a later edit is read afresh", () => {
  const { parser } = languageSupport(
    many(integer.filter((n) => n !== 13 || JSON.parse(""))),
  ).language;
  const broken = parser.parse("13");
  expect(String(broken)).toBe("root(⚠(text))");
  expect(
    String(
      parser.parse(
        "134",
        TreeFragment.applyChanges(
          TreeFragment.addTree(broken),
          [{ fromA: 2, toA: 2, fromB: 2, toB: 3 }],
          0,
        ),
      ),
    ),
  ).toBe("root(integer)");
});
