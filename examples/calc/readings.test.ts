import { engines } from "@pairsec/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Scope } from "./evaluate.ts";
import { calc, formula } from "./grammar.ts";
import { assemble, execute } from "./machine.ts";
import { show } from "./show.ts";
import { type BinaryOp, binary, type Formula, number, unary, variable } from "./tree.ts";

const ops = "^ * / + - < <= > >= == != and or".split(" ") as BinaryOp[];
const { tree } = fc.letrec<{ tree: Formula }>((tie) => ({
  tree: fc.oneof(
    { maxDepth: 5, depthSize: "large" },
    fc.constantFrom(...[0, 1, 2, 0.5, 1e21].map(number), variable("x"), variable("y")),
    fc
      .tuple(fc.constantFrom("-" as const, "not" as const), tie("tree"))
      .map((parts) => unary(...parts)),
    {
      weight: 2,
      arbitrary: fc
        .tuple(tie("tree"), fc.constantFrom(...ops), tie("tree"))
        .map((parts) => binary(...parts)),
    },
  ),
}));
const values = fc.constantFrom(-2, 0, 1, 3);
const runs = { seed: 1, numRuns: 1000 };

/** The text without each of its pairs of brackets in turn. */
function* unbracketed(text: string) {
  const opened: number[] = [];
  for (const [at, char] of [...text].entries()) {
    if (char === "(") opened.push(at);
    if (char !== ")") continue;
    const open = Number(opened.pop());
    yield text.slice(0, open) + text.slice(open + 1, at) + text.slice(at + 1);
  }
}

describe.each(engines)("%s", (_, on) => {
  const parser = on(formula);

  test("what show writes reads back, and needs every bracket", () => {
    fc.assert(
      fc.property(tree, (original) => {
        const text = String(show(original));
        expect(parser.parseOrThrow(text)).toEqual(original);
        for (const shorter of unbracketed(text)) {
          const result = parser.parse(shorter);
          expect(result.ok && result.value, shorter).not.toEqual(original);
        }
      }),
      runs,
    );
  });

  test("a script gives one error for each bad line, and keeps the good ones", () => {
    const result = on(calc).parse("a = 1\r\n1 +\n\n  # note\n(2\n1 < 2 < 3\n$\nb # last");
    expect(result).toMatchObject({
      errors: [{ line: 2 }, { line: 5 }, { line: 6, column: 7 }, { line: 7 }],
    });
    const kinds =
      !result.ok && result.partial?.map((line) => ("error" in line ? "bad" : line.value.kind));
    expect(kinds).toEqual(["assign", "bad", "bad", "bad", "bad", "evaluate"]);
  });
});

test("the machine agrees with the evaluator, on values and on problems", () => {
  fc.assert(
    fc.property(tree, values, values, (original, x, y) => {
      const scope = new Scope();
      scope.assign("x", number(x));
      scope.assign("y", number(y));
      const result = execute(assemble(original), (name) => (name === "x" ? x : y));
      expect(typeof result === "number" ? number(result) : result).toEqual(
        scope.evaluate(original),
      );
    }),
    runs,
  );
});

test("evaluating in two steps, through the shown text, gives what one step does", () => {
  fc.assert(
    fc.property(tree, values, values, (original, x, y) => {
      const scope = new Scope();
      scope.assign("x", number(x));
      const half = scope.evaluate(original);
      fc.pre(half.kind !== "problem");
      scope.assign("y", number(y));
      expect(scope.evaluate(formula.parseOrThrow(String(show(half))))).toEqual(
        scope.evaluate(original),
      );
    }),
    runs,
  );
});

test("trees are frozen, and evaluation shares what it does not change", () => {
  const scope = new Scope();
  const sum = formula.parseOrThrow("y + -z");
  expect(Object.isFrozen(sum)).toBe(true);
  expect(scope.assign("a", sum)).toBe(sum);
  const square = scope.evaluate(formula.parseOrThrow("a * a"));
  expect(square.kind === "binary" && square.left === sum && square.right === sum).toBe(true);
});
