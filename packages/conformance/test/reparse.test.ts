import {
  alt,
  between,
  complete,
  cut,
  GrammarError,
  integer,
  lexeme,
  many,
  newline,
  oneOf,
  preceded,
  primitive,
  quoted,
  recover,
  regex,
  reparse,
  rest,
  rule,
  sepBy,
  seq,
  spanned,
  terminated,
} from "@pairsec/core";
import { check, toEbnf } from "@pairsec/inspect";
import { stream } from "@pairsec/stream";
import { engines, errorOf, printed, refusal } from "@pairsec/testing";
import { describe, expect, test } from "vitest";

const numbers = rule("numbers", () => sepBy(integer, ","));
const line = (parser) => reparse(/.*/, parser, { inPlace: true });

describe.each(engines)("%s", (_, on) => {
  describe("a text that is read apart", () => {
    test("is a whole input to its parser", () => {
      const parser = on(preceded("x=", reparse(quoted(), spanned(/^a\nb$/))));
      expect(parser.parseOrThrow('x="a\\nb"')).toEqual({ value: "a\nb", start: 0, end: 3 });
    });

    test("has its errors in place if it is unchanged, and over its source if not", () => {
      const error = { expected: ["integer"], found: '"x"', context: ["numbers"] };
      expect(errorOf(on(preceded("\n", reparse(/.*/, numbers))).parse("\n1,x"))).toMatchObject({
        ...error,
        start: 3,
        end: 4,
        line: 2,
      });
      expect(
        errorOf(on(reparse(quoted(), numbers, { name: "list" })).parse('"1,x"')),
      ).toMatchObject({
        ...error,
        message: 'list: expected integer, found "x"',
        start: 0,
        end: 5,
      });
    });

    test("counts its rules with those around it", () => {
      const nest = rule("nest", () => alt("0", between("[", reparse(/.*(?=\])/, nest), "]")));
      expect(on(nest).parse("[[0]]", { maxDepth: 3 }).ok).toBe(true);
      expect(errorOf(on(nest).parse("[[[0]]]", { maxDepth: 3 }))).toMatchObject({
        kind: "limit",
        start: 3,
        context: ["nest", "nest", "nest"],
      });
    });

    test("keeps a cut to itself, and passes on a mistake in the grammar", () => {
      expect(on(alt(reparse(/.*/, cut("a")), rest)).parseOrThrow("b")).toBe("b");
      expect(() => on(reparse(/.*/, many(/a*/))).parse("b")).toThrow(GrammarError);
      expect(() => on(reparse(integer, rest)).parse("1")).toThrow(/must yield a string/);
    });

    test("prints through its source", () => {
      expect(printed(on(reparse(quoted(), reparse(quoted(), numbers))), [1, 2])).toBe(
        '"\\"1,2\\""',
      );
    });
  });

  describe("a text that is read in place", () => {
    const all = primitive({ name: "all", parse: (text) => ({ value: text, end: text.length }) });

    test("ends the input for every kind of parser", () => {
      const rows = (parser) => on(sepBy(line(parser), newline)).parseOrThrow("1 \n2");
      expect(rows(many(lexeme(integer)))).toEqual([[1], [2]]);
      expect(rows(/[^?]+$/)).toEqual(["1 ", "2"]);
      expect(rows(spanned(rest))[1]).toEqual({ value: "2", start: 3, end: 4 });
      expect(rows(all)).toEqual(["1 ", "1 \n2"]);
    });

    test("must be read to its end, and leaves no expectation behind", () => {
      expect(errorOf(on(line(numbers)).parse("1x\n")).expected).toEqual(['","', "end of input"]);
      expect(errorOf(on(seq(line(numbers), ";")).parse("1\n")).expected).toEqual(['";"']);
    });

    test("is recovered from as a whole", () => {
      const items = sepBy(recover(integer, { until: ",", fallback: () => 0 }), ",");
      const row = recover(line(items), { until: newline, fallback: () => null });
      const { errors, partial } = on(sepBy(row, newline)).parse("1,x,y\ny,2\n\n3");
      expect(errors.map(({ start }) => start)).toEqual([2, 6]);
      expect(partial).toEqual([null, null, [], [3]]);
    });

    test("is completed", () => {
      const moves = on(sepBy(line(many(lexeme(oneOf(["up", "down"])))), newline));
      expect(complete(moves, "up\nup d")).toMatchObject([{ text: "down", start: 6 }]);
      expect(complete(moves, "u\nup d")).toEqual([]);
    });

    test("names the part that would not print within it", () => {
      const words = on(line(sepBy(regex(/[^,]+/), ",")));
      expect(printed(words, ["a", "b"])).toBe("a,b");
      expect(refusal(words, ["a", "b\nc"]).path).toEqual([1]);
    });
  });

  test.each([false, true])("a stream does not wait inside it, in place: %s", async (inPlace) => {
    const row = on(terminated(reparse(/.*/, numbers, { inPlace }), "\n"));
    const results = [];
    for await (const result of stream(row, [..."1,2\n34\n5,x\n"])) results.push(result);
    expect(results.map((result) => result.value ?? result.errors[0].start)).toEqual([
      [1, 2],
      [34],
      9,
    ]);
  });
});

test("the inspection tools see into it", () => {
  const parser = reparse(
    quoted(),
    rule("sign", () => alt("<", "<=")),
  );
  expect(check(parser).map(({ code }) => code)).toEqual(["shadowed-branch"]);
  expect(toEbnf(parser)).toContain('"<="');
});
