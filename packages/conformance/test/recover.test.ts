import { magic, u8 } from "@pairsec/binary";
import { compile } from "@pairsec/compiler";
import {
  alt,
  between,
  cut,
  fail,
  integer,
  keyword,
  lexeme,
  many,
  not,
  optional,
  preceded,
  quoted,
  recover,
  regex,
  rest,
  rule,
  sepBy,
  seq,
  terminated,
} from "@pairsec/core";
import { stream } from "@pairsec/stream";
import { engines } from "@pairsec/testing";
import { describe, expect, test } from "vitest";

const fallback = (error) => `!${error.start}`;
const assignment = seq(regex(/[a-z]/), preceded("=", integer)).map((parts) => parts.join(""));
const program = many(terminated(recover(assignment, { until: ";", fallback }), ";"));
const item = (parser, nested) => recover(parser, { until: alt(",", "]"), fallback, nested });
const list = (options) => between("[", sepBy(item(integer), ",", options), "]");

describe.each(engines)("%s", (_, on) => {
  const outcome = (parser, input, options) => {
    const result = on(parser).parse(input, options);
    return result.ok ? result.value : [result.errors.map((error) => error.start), result.partial];
  };

  test.each([false, true])("a rejection names each rule that it is in (memo: %s)", (memo) => {
    const even = rule("even", () => integer.filter((n) => n % 2 === 0), { memo });
    const tolerant = rule("tolerant", () => recover(even, { until: ";", fallback }));
    const { errors } = on(many(terminated(alt(seq(even, "!"), tolerant), ";"))).parse("1;3;");
    expect(errors[1].context).toEqual(["tolerant", "even"]);
  });

  test("on valid input it is just its parser", () => {
    expect(outcome(program, "a=1;b=2;")).toEqual(["a1", "b2"]);
    expect(outcome(seq(recover("a", { until: ";", fallback }), "b"), "ab")).toEqual(["a", "b"]);
  });

  test("it reports every error, with a partial value", () => {
    expect(outcome(program, "a=1;b=;c=3;d?4;")).toEqual([
      [6, 12],
      ["a1", "!6", "c3", "!12"],
    ]);
    expect(on(program).parse("a=1x;").errors).toMatchObject([{ start: 3, expected: ['";"'] }]);
    expect(outcome(program, "a=99999999999999999999;b=1;")).toEqual([[2], ["!2", "b1"]]);
  });

  test("one mistake gives one error", () => {
    expect(outcome(program, "a=1;b=2")).toEqual([[7], undefined]);
    expect(outcome(program, "a=;b?4")).toEqual([[2, 4], undefined]);
    expect(outcome(list(), "[1,x")).toEqual([[3], undefined]);
    expect(outcome(list(), "[x,2")).toEqual([[1, 4], undefined]);
  });

  test("it recovers from nothing only where something is required", () => {
    const then = (parser) => seq(parser, recover("!", { until: "$", fallback }));
    expect(outcome(then(list()), "[]?")).toEqual([[2], [[], "!2"]]);
    expect(outcome(then(list({ trailing: "allow" })), "[1,]?")).toEqual([[4], [[1], "!4"]]);
    expect(outcome(then(between("[", optional(item(integer)), "]")), "[]?")).toEqual([
      [2],
      [undefined, "!2"],
    ]);
    expect(outcome(list(), "[1,]")).toEqual([[3], [1, "!3"]]);
    expect(outcome(list(), "[,1]")).toEqual([[1], ["!1", 1]]);
    expect(outcome(list({ trailing: "allow" }), "[1,,2]")).toEqual([[3], [1, "!3", 2]]);
    expect(outcome(list({ min: 1 }), "[]")).toEqual([[1], ["!1"]]);
    expect(outcome(program, "a=1;;b=2;")).toEqual([[4], ["a1", "!4", "b2"]]);
    expect(outcome(many(recover("a", { until: "a", fallback })), "axxaa")).toEqual([
      [1],
      ["!1", "a", "a"],
    ]);
  });

  test("it skips brackets that were opened since its parser began", () => {
    const call = between("(", sepBy(integer, ","), ")");
    const calls = between(
      "[",
      sepBy(
        item(call, [
          ["(", ")"],
          ['"', '"'],
        ]),
        ",",
      ),
      "]",
    );
    expect(outcome(calls, '[(1,x,(2,3),"),"),(4)]')).toEqual([[4], ["!4", [4]]]);
  });

  test("an inner recovery is not reported again by an outer one", () => {
    const value = rule("value", () =>
      alt(integer, between("[", sepBy(item(value, [["[", "]"]]), ","), "]")),
    );
    expect(outcome(value, "[[1,x],[y,[z]],4]")).toEqual([
      [4, 8, 11],
      [[1, "!4"], ["!8", ["!11"]], 4],
    ]);
    expect(on(value).parse("[[x]]").errors[0].context).toEqual(["value", "value"]);
  });

  test("errors in an abandoned branch are dropped", () => {
    const either = alt(seq(list(), "a"), seq(/\[\w\]/, "b"));
    expect(outcome(seq(either, list()), "[x]b[y]")).toEqual([[5], [["[x]", "b"], ["!5"]]]);
  });

  test("it stops a cut failure, and does not act in a look ahead", () => {
    expect(outcome(sepBy(item(preceded("#", cut(integer))), ","), "#x,#2")).toEqual([
      [1],
      ["!1", 2],
    ]);
    expect(outcome(seq(not(item(integer)), /\w/, list()), "x[y]")).toEqual([
      [2],
      [undefined, "x", ["!2"]],
    ]);
  });

  const name = regex(/[a-z]+/).label("name");
  const statements = (parser) => many(terminated(recover(parser, { until: ";", fallback }), ";"));
  const blocks = many(between("{", statements(name), "}"));

  test("it never blames valid text", () => {
    expect(outcome(blocks, "{a;}{b;}{1;}")).toEqual([[9], [["a"], ["b"], ["!9"]]]);
    expect(outcome(blocks, "{1;}{b;}{}{c;2;}{d;}")).toEqual([
      [1, 13],
      [["!1"], ["b"], [], ["c", "!13"], ["d"]],
    ]);
    const keyed = seq(optional(terminated(recover(name, { until: "=", fallback }), "=")), integer);
    expect(outcome(sepBy(keyed, ","), "1,a=2,3,?=4,5")[0]).toEqual([8]);
    const either = many(terminated(alt(recover(name, { until: ";", fallback }), integer), ";"));
    expect(outcome(either, "1;?;2;a;?;")).toEqual([
      [2, 8],
      [1, "!2", 2, "a", "!8"],
    ]);
    // Here `until` leaves out the bracket that may also follow.
    const loose = many(between("(", sepBy(recover(name, { until: ",", fallback }), ","), ")"));
    expect(outcome(loose, "(1,a)(b)(2,c)")[0]).toEqual([1, 9]);
  });

  test("an error lists all that could stand there, as it does without recover", () => {
    const block = rule("block", () => between("{", statements(integer), "}"));
    expect(on(block).parse("{1;x;y;}").errors).toMatchObject([
      { start: 3, expected: ['"}"', "integer"], context: ["block"] },
      { start: 5, expected: ['"}"', "integer"], context: ["block"] },
    ]);
    const signed = rule("signed", () => preceded(optional("~"), statements(name).label("body")));
    expect(on(many(between("{", signed, "}"))).parse("{1;}{2;}").errors).toMatchObject([
      { start: 1, expected: ['"}"', '"~"', "body"], context: [] },
      { start: 5, expected: ['"}"', '"~"', "body"], context: [] },
    ]);
  });

  test("it lists the branches that a choice ruled out, at every error", () => {
    const steps = many(
      alt(keyword("nop"), terminated(recover(integer, { until: ";", fallback }), ";")),
    );
    const error = { expected: ['"nop"', "end of input", "integer"], suggestions: ["nop"] };
    expect(on(steps).parse("mop;1;mop;").errors).toMatchObject([error, error]);
  });

  test("where an inner recovery leads nowhere, an outer one takes its error", () => {
    const cell = recover(integer, { until: /[,\n]/, fallback });
    const rows = many(terminated(recover(seq(cell, ",", cell), { until: "\n", fallback }), "\n"));
    expect(outcome(rows, "1 2\n3,4\nx,5\n6x\n")).toEqual([
      [1, 8, 13],
      ["!1", [3, ",", 4], ["!8", ",", 5], "!13"],
    ]);
    expect(on(rows).parse("1 2\n3 4\n").errors).toMatchObject([
      { expected: ['","'] },
      { expected: ['","'] },
    ]);
    const lines = many(
      recover(terminated(sepBy(cell, ",", { min: 1 }), "\n"), { until: /^/m, fallback }),
    );
    expect(outcome(lines, "x\n7,8x")).toEqual([
      [0, 5],
      [["!0"], "!5"],
    ]);
  });

  test("a string that holds the fault is passed whole", () => {
    const strings = sepBy(recover(quoted(), { until: ",", skip: quoted(), fallback }), ",");
    expect(outcome(strings, '"\\q,\\"","b",x,"d"')).toEqual([
      [2, 12],
      ["!2", "b", "!12", "d"],
    ]);
    const primed = sepBy(recover(/\w'*/, { until: ",", skip: quoted(), fallback }), ",");
    expect(outcome(primed, "a'?,b'")).toEqual([[2], ["!2", "b'"]]);
  });

  test("it never throws on input", () => {
    const item = recover("a", { until: alt("a", "}"), fallback });
    expect(outcome(many(item, { min: 1 }), "")).toEqual([[0], ["!0"]]);
    expect(outcome(many(item, { min: 2 }), "")).toEqual([[0], undefined]);
    expect(outcome(many(between("{", many(item, { min: 1 }), "}")), "{}{a}{}")).toEqual([
      [1, 6],
      [["!1"], ["a"], ["!6"]],
    ]);
    expect(outcome(seq(sepBy(item, / */), "!"), "a a}")[0]).toEqual([3]);
    // Only recovery gets as far as the mistake in this grammar.
    expect(outcome(seq(item, many(/ */)), "?")).toEqual([[0], undefined]);
  });

  test("a bracket in a quote does not count, and what is to be skipped is passed whole", () => {
    const strings = (options) =>
      sepBy(recover(quoted(), { until: ",", fallback, ...options }), ",");
    const nested = [
      ["[", "]"],
      ['"', '"'],
    ];
    expect(outcome(strings({ nested }), '"a["x,y,"c"')).toEqual([
      [4, 6],
      ["!4", "!6", "c"],
    ]);
    for (const options of [{ skip: quoted() }, { skip: quoted(), nested }])
      expect(outcome(strings(options), '"a\\""x,y,"c"')).toEqual([
        [5, 7],
        ["!5", "!7", "c"],
      ]);
    const skip = alt(quoted(), /\/\*.*?\*\//);
    expect(outcome(strings({ skip, nested }), 'x/*[,*/"],"["]"],"c"')).toEqual([[0], ["!0", "c"]]);
  });

  test.each([
    ["bare", keyword("let")],
    ["in a rule", rule("next", () => alt(keyword("const"), lexeme(keyword("let"))))],
    ["compiled", compile(keyword("let"))],
  ])("it finds no keyword inside a word: %s", (_, until) => {
    const lets = many(
      recover(preceded(lexeme(keyword("let")), lexeme(integer)), { until, fallback }),
    );
    expect(outcome(lets, "let ? outlet x 𝒶let let 2")).toEqual([[4], ["!4", 2]]);
    expect(outcome(lets, "let ?let 2")).toEqual([[4], ["!4", 2]]);
  });

  test("nor a bracket that is a keyword", () => {
    const nested = [[keyword("do"), keyword("end")]];
    const items = sepBy(recover(integer, { until: ";", nested, fallback }), ";");
    expect(outcome(items, "undo;do append; end;3")).toEqual([
      [0, 5],
      ["!0", "!5", 3],
    ]);
  });

  describe("with rescan", () => {
    const sync = magic([0xa5]);
    const frame = preceded(sync, seq(u8, u8, u8)).filter(([a, b, sum]) => a + b === sum, "bad sum");
    const framed = recover(frame, { until: sync, rescan: true, fallback });
    const input = Uint8Array.of(0xa5, 1, 0xa5, 2, 2, 4, 0xa5, 1, 2, 3);
    const frames = ["!0", [2, 2, 4], [1, 2, 3]];

    test("it finds a frame that began inside a bad one", () => {
      expect(outcome(many(framed), input)).toEqual([[0], frames]);
      expect(outcome(many(framed), Uint8Array.of(0xa5, ...input, 0xa5, 9))[0]).toEqual([0, 1, 13]);
    });

    test("it keeps a good frame that noise follows", () => {
      const noisy = Uint8Array.of(0xa5, 1, 2, 3, 7, 7, 0xa5, 2, 2, 4, 9);
      expect(outcome(many(framed), noisy)).toEqual([
        [4, 10],
        [[1, 2, 3], "!4", [2, 2, 4], "!10"],
      ]);
    });

    test("but not one that matched by taking the start of the next", () => {
      const unchecked = recover(preceded(sync, seq(u8, u8)), {
        until: sync,
        rescan: true,
        fallback,
      });
      expect(outcome(many(unchecked), Uint8Array.of(0xa5, 1, 0xa5, 2, 3))).toEqual([
        [3],
        ["!3", [2, 3]],
      ]);
    });

    test.each([1, 3, 10])("in a stream too, in chunks of %i", async (size) => {
      const chunks = [];
      for (let at = 0; at < input.length; at += size) chunks.push(input.subarray(at, at + size));
      const results = [];
      for await (const result of stream(on(framed), chunks)) results.push(result);
      expect(results.map((result) => result.value ?? result.partial)).toEqual(frames);
      expect(results.flatMap((result) => result.errors ?? [])).toHaveLength(1);
    });
  });

  test("a rejection that follows from a recovery is not a second error", () => {
    const number = recover(integer, { until: ";", fallback });
    const judged = (parser) => parser.filter((value) => !String(value).includes("!"), "no");
    expect(outcome(seq(number, alt("=", fail("expected ="))), ";")[0]).toEqual([0]);
    expect(outcome(seq(number, alt(";", fail("expected ;"))), "x")[0]).toEqual([0]);
    expect(
      outcome(
        seq(
          number,
          regex(/;/).filter(() => false),
        ),
        ";",
      )[0],
    ).toEqual([0]);
    expect(outcome(judged(sepBy(number, ";")), "1;x")[0]).toEqual([2]);
    expect(outcome(statements(judged(number)), "x;1;y;")[0]).toEqual([0, 4]);
  });

  test("a fallback gets the same diagnostic however many errors came before", () => {
    const item = recover(keyword("green"), { until: ";", fallback: (error) => error.suggestions });
    const { partial } = on(sepBy(item, ";")).parse("gren;gren;gren", { maxErrors: 1 });
    expect(partial).toEqual([["green"], ["green"], ["green"]]);
  });

  test("it lists up to maxErrors", () => {
    const [starts, partial] = outcome(program, "?;".repeat(20_000));
    expect([starts.length, partial.length]).toEqual([100, 20_000]);
    expect(outcome(program, "?;?;?;", { maxErrors: 2 })[0]).toEqual([0, 2]);
    expect(outcome(program, "?;?;?;", { maxErrors: 3 })[0]).toEqual([0, 2, 4]);
  });

  test("it does not stop a limit", () => {
    const deep = rule("deep", () => alt(between("(", deep, ")"), "0"));
    const { errors } = on(
      seq(
        sepBy(item(deep), ","),
        rest.filter((text) => !text),
      ),
    ).parse("x,((((0))))", { maxDepth: 3 });
    expect(errors.map((error) => error.kind)).toEqual(["syntax", "limit"]);
  });

  test("it works through memoised rules", () => {
    const memo = rule("list", () => list(), { memo: true });
    expect(outcome(alt(seq(memo, "a"), seq(memo, "b")), "[x,y]b")).toEqual([
      [1, 3],
      [["!1", "!3"], "b"],
    ]);
  });
});
