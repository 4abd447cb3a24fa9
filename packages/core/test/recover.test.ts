import { engines } from "@pairsec/testing";
import {
  alt,
  between,
  cut,
  integer,
  many,
  not,
  optional,
  preceded,
  recover,
  regex,
  rest,
  rule,
  sepBy,
  seq,
  terminated,
} from "pairsec";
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
    expect(on(value).parse("[[x]]").errors[0].context).toEqual(["value", "value", "value"]);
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
