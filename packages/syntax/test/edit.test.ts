import {
  alt,
  between,
  chain,
  integer,
  lexeme,
  many,
  not,
  peek,
  primitive,
  regex,
  rule,
  sepBy,
  seq,
  slot,
  spanned,
  takeUntil,
} from "@pairsec/core";
import { block, language, lineEnd } from "@pairsec/language";
import { edited, engines, listingOf, seeded } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { parseTree, parseTreeInChunks } from "../src/tree.ts";
import { list, program, settings } from "./grammars.ts";

const whole = ({ root, errors, text }) => [text, errors, listingOf(root)];
const insert = (start, text) => ({ start, end: start, text });

describe.each(engines)("%s", (_, on) => {
  /** Checks the tree after `edit` against a fresh one, in chunks of several sizes. */
  function expectFresh(grammar, text, edit, options?) {
    const parser = on(grammar);
    const fresh = whole(parseTree(grammar, edited(text, [edit]), options));
    expect(whole(parseTree(parser, text, options)).slice(1)).not.toEqual(fresh.slice(1));
    for (const grain of [1, 8, undefined])
      expect(whole(parseTreeInChunks(parser, text, options, grain).edit([edit]))).toEqual(fresh);
  }

  test("the old tree stays as it was", () => {
    const text = `[${"1, ".repeat(500)}2]`;
    const tree = parseTree(on(list), text);
    expect(tree.edit([insert(700, "[")]).errors).toHaveLength(1);
    expect(whole(tree)).toEqual(whole(parseTree(list, text)));
  });

  test("edits have the offsets of the old text, and those at one offset apply in their order", () => {
    const tree = parseTree(on(list), "[1,2]");
    const edits = [
      insert(4, "0"),
      { start: 1, end: 2, text: "7" },
      insert(1, "8"),
      insert(4, ",3"),
    ];
    expect(tree.edit(edits).text).toBe("[78,20,3]");
    expect(whole(tree.edit([]))).toEqual(whole(tree));
  });

  test("edits that overlap, or lie outside the text, are refused", () => {
    const tree = parseTree(on(list), "[1,2]");
    expect(() => tree.edit([{ start: 1, end: 3, text: "" }, insert(2, "a")])).toThrow("overlap");
    for (const edit of [
      insert(6, ""),
      insert(-1, ""),
      insert(0.5, ""),
      { start: 2, end: 1, text: "" },
    ])
      expect(() => tree.edit([edit])).toThrow(RangeError);
    expect(() => tree.edit([{ start: 0, end: 0 }])).toThrow(TypeError);
  });

  test.each([
    ["lists", list, `[${'[1, "two", [3, 4]],\r\n'.repeat(60)}5]`],
    [
      "a language",
      program,
      "while a do\n  b = c.d[1, 2] + 3 -- four\n  (* five *) e = ~f\nend\n".repeat(25),
    ],
    ["blocks", settings, "a:\n  b: 1 # one\n  c:\n    d: 2\n\n    e: 3\nf: 4\n".repeat(25)],
  ])(
    "after a run of edits to %s, through broken states too, the tree is a fresh one",
    (_, grammar, text) => {
      const random = seeded(1);
      const parser = on(grammar);
      let tree = parseTreeInChunks(parser, text, undefined, 8);
      let broken = 0;
      for (let count = 0; count < 40; count++) {
        const [start, from] = [0, 0].map(() => random.integer(0, tree.text.length - 3));
        const edit = {
          start,
          end: start + random.integer(0, 3),
          text: tree.text.slice(from, from + random.integer(0, 3)),
        };
        tree = tree.edit(
          tree.errors.length > random.integer(0, 4) ? random.pick(tree.errors).fix : [edit],
        );
        expect(whole(tree)).toEqual(whole(parseTree(parser, tree.text)));
        broken += Math.sign(tree.errors.length);
      }
      expect(broken).toBeGreaterThan(10);
    },
  );

  describe("what was examined is read again:", () => {
    const filler = "a ".repeat(400);
    const items = (...branches) => many(lexeme(alt(...branches, /\S/)));
    const atEnd = (text, more) => insert(text.length, more);

    test.each([
      ["a branch that failed far on", seq("<", many(/[a ]/), ">")],
      ["a regex that did", /<[a ]*>/],
      ["a lazy regex", /<.*?>/s],
      ["a look-ahead in a regex", regex(/<(?=[a ]*>)/).label("opener")],
      ["a peek", seq(regex(/</).label("opener"), peek(/[a ]*>/))],
      ["a not", seq(regex(/</).label("opener"), not(/[a ]*$/))],
      ["a search", seq("<", takeUntil(">"))],
      [
        "a primitive",
        primitive({
          name: "own",
          parse: (text, at) =>
            text[at] === "<" && text.endsWith(">") ? { value: 0, end: at + 2 } : undefined,
        }),
      ],
      ["a continuation", chain("<", () => /[a ]*>/)],
    ])("%s", (_, branch) => {
      const text = `${filler}<${filler}`;
      expectFresh(items(branch), text, atEnd(text, ">"));
    });

    test.each([
      ["a look-behind", regex(/(?<=<[a ]*)!/).label("after")],
      [
        "a primitive that looks back",
        primitive({
          name: "own",
          lookahead: 1,
          parse: (text, at) =>
            text[at] === "!" && text[0] === "<" ? { value: 0, end: at + 1 } : undefined,
        }),
      ],
      [
        "an offset that is judged",
        seq(peek(spanned("!").filter(({ start }) => start % 2 === 1)), regex(/!/).label("odd")),
      ],
    ])("%s", (_, branch) => {
      expectFresh(items(branch), `${filler}!${filler}`, insert(0, "<"));
    });

    test("what a branch jumped over at an earlier edit, before it failed", () => {
      const letters = many(lexeme("a"));
      const parser = on(seq(many(alt(seq("<", letters, ">"), "<", "b")), letters));
      const first = parseTreeInChunks(parser, `${"b".repeat(20)}<${filler}`, undefined, 1).edit([
        insert(19, "b"),
      ]);
      const second = first.edit([atEnd(first.text, ">")]);
      expect(whole(second)).toEqual(whole(parseTree(parser, `${"b".repeat(21)}<${filler}>`)));
      expect(second.errors).toEqual([]);
    });

    test("a slot", () => {
      const letter = slot("letter", "");
      const parser = letter.bind(/[ab]/, items(letter.match));
      expectFresh(parser, `a${filler}`, { start: 0, end: 1, text: "b" });
    });

    test("the depth", () => {
      const text = `[${"1, ".repeat(200)}[[1]], ${"1, ".repeat(200)}1]`;
      expectFresh(list, text, insert(0, "[["), { maxDepth: 9 });
    });

    test("a value that is judged", () => {
      const even = many(lexeme("a")).filter(({ length }) => length % 2 === 0, "odd");
      expectFresh(even, filler, insert(400, "a "));
    });

    test("the indentation of a line far before", () => {
      const lined = language({ lines: true });
      const parser = lined.parser(many(alt(seq("b", lineEnd), seq("c", lineEnd, block("d")))));
      expectFresh(parser, `b\n b\n${"b\n".repeat(200)}c\n  d\n b\n${"b\n".repeat(200)}`, {
        start: 2,
        end: 3,
        text: "",
      });
    });
  });

  describe("the cost follows the change:", () => {
    let reads = 0;
    const number = lexeme(integer.filter(() => ++reads > 0));
    const nested = rule("nested", () =>
      between(lexeme("["), sepBy(alt(number, nested), lexeme(",")), lexeme("]")),
    );
    const flat = (count) => `[${"12, ".repeat(count)}3]`;
    const rows = (count) => `[${`${flat(9)}, `.repeat(count / 10)}3]`;
    const readsOf = (work) => {
      reads = 0;
      work();
      return reads;
    };

    test.each([
      ["a digit", (at) => insert(at, "4")],
      ["a stray character", (at) => insert(at, "?")],
      ["a comma less", (at) => ({ start: at + 2, end: at + 3, text: "" })],
    ])("%s, in one list and in many", (_, editAt) => {
      for (const text of [flat(50_000), rows(50_000)]) {
        const tree = parseTree(on(nested), text);
        for (const share of [0, 0.5, 0.99])
          expect(
            readsOf(() => tree.edit([editAt(text.indexOf("12, ", text.length * share))])),
          ).toBeLessThan(5000);
      }
    });

    test("many edits leave a list as quick to edit as it was", () => {
      const random = seeded(1);
      let tree = parseTree(on(nested), flat(20_000));
      const edit = () => {
        tree = tree.edit([insert(tree.text.indexOf(",", random.integer(0, 79_000)), ", 5")]);
      };
      expect(Math.max(...Array.from({ length: 600 }, () => readsOf(edit)))).toBeLessThan(400);
      expect(whole(tree)).toEqual(whole(parseTree(nested, tree.text)));
    });

    test("errors before an edit are not looked for again", () => {
      const text = `[${`1 2, ${flat(1000)}, `.repeat(20)}${flat(5000)}]`;
      const tree = parseTree(on(nested), text);
      let next = tree;
      expect(
        readsOf(() => {
          next = tree.edit([insert(text.length - 3, "4")]);
        }),
      ).toBeLessThan(400);
      expect([next.errors.length, next.errors]).toEqual([20, tree.errors]);
    });
  });
});

test("lines and columns follow edits in a long text, whatever its line breaks", () => {
  const random = seeded(2);
  let tree = parseTree(list, `[${"1,\r\n2,\r3,\n".repeat(4000)}?]`);
  for (let count = 0; count < 60; count++) {
    const start = tree.text.indexOf(",", random.integer(0, tree.text.length - 9000)) + 1;
    const end =
      random.fraction() < 0.1 ? tree.text.indexOf(",", start + random.integer(0, 1000)) + 1 : start;
    tree = tree.edit([{ start, end, text: random.pick(["\r", "\n", " ", "\r\n".repeat(5000)]) }]);
    const lines = tree.text.slice(0, -2).split(/\r\n|\r|\n/);
    expect(tree.errors).toMatchObject([{ line: lines.length, column: lines.at(-1).length + 1 }]);
  }
});
