// Grammars in the shape of a programming language. The compiler has rewrites for just such shapes, which
// a grammar that is random throughout seldom has.
import type { Random } from "@pairsec/testing";
import { randomBranches, retried } from "./generate.ts";
import { FIXITIES, type Grammar, type Shape, type Spec } from "./spec.ts";
import { literalLeaf, textLeaf } from "./text-leaves.ts";

/** Many begin alike. */
const SIGNS = "+ ++ += - -> < << <= . .. ! ab k".split(" ");
const MARKS = "; : = , ? ab k kk".split(" ");

const node = (shape: Shape, ...of: Spec[]): Spec => ({ ...shape, of });
const token = (text: string): Spec => literalLeaf(text, false, false);
const rule = (index: number): Spec => node({ kind: "rule", index });

/** The last branch of each choice is one that leads to no other rule, or only to a later one. */
export function randomProgram(random: Random): Grammar {
  const [statement, expression, primary] = [0, 1, 2].map(rule);
  const [lines, dialect] = [random.fraction() < 0.4, random.pick([0, 0, 0, 1])];
  const one = (...makers: (() => Spec)[]): Spec => random.pick(makers)();
  const mark = (): Spec => token(random.pick(MARKS));
  const sign = (): Spec => token(random.pick(SIGNS));
  const name = node({ kind: "node" }, node({ kind: "name", dialect }));
  const inBrackets = (inside: Spec, [open, close] = random.pick(["()", "()", "[]"])): Spec =>
    node({ kind: "brackets", lines: random.fraction() < 0.1 }, token(open), inside, token(close));
  const list = (item: Spec): Spec => {
    const trailing = random.pick(["forbid", "allow"] as const);
    return node(
      { kind: "sepBy", min: random.integer(0, 1), max: Infinity, trailing },
      item,
      token(","),
    );
  };
  const call = inBrackets(list(expression));
  const odd = (part: Spec): Spec =>
    one(
      () =>
        node(
          { kind: random.pick(["box", "spanned", "optional", "orEmpty", "cut"] as const) },
          part,
        ),
      () => node({ kind: "filter", tag: random.integer(0, 9) }, part),
      () => node({ kind: "node" }, node({ kind: "optional" }, mark()), part),
      () => node({ kind: "seq" }, node({ kind: "peek" }, part), part),
      () => node({ kind: "node" }, node({ kind: "optional" }, textLeaf(random)), part),
      () => node({ kind: "recover", rescan: false }, part, mark()),
      () => node({ kind: "with", slot: 0 }, part),
      () =>
        node(
          { kind: "node" },
          lines ? node({ kind: "optional" }, node({ kind: "lineEnd" })) : mark(),
          part,
        ),
      () => node({ kind: "chain" }, part, mark()),
    );
  const mostly = (part: Spec): Spec => (random.fraction() < 0.12 ? odd(part) : part);

  const fixities = random.list(1, 5, () => random.pick(FIXITIES));
  const signs = fixities.map(() =>
    one(
      sign,
      sign,
      sign,
      () => node({ kind: "alt" }, sign(), sign()),
      () => node({ kind: "seq" }, sign(), random.pick([name, mark()])),
      () => mostly(random.pick([call, sign()])),
    ),
  );
  const hasKinds = random.pick([false, true, "all", "all"] as const);
  const operators = node({ kind: "operators", fixities, hasKinds }, mostly(primary), ...signs);

  const branches = randomBranches(random);
  const suffix = (): Spec =>
    one(
      () => call,
      () => inBrackets(expression),
      () => node({ kind: "seq" }, token("."), name),
      mark,
    );
  const cycle = (): Spec =>
    node(
      { kind: "cycle", branches },
      ...branches.map(({ head }) =>
        mostly(head === undefined ? random.pick([name, name, call]) : suffix()),
      ),
    );
  const atoms = [
    ...random.list(0, 2, () =>
      one(
        cycle,
        cycle,
        () => inBrackets(expression),
        () => call,
      ),
    ),
    name,
  ];

  const body = (): Spec =>
    lines && random.fraction() < 0.8
      ? node({ kind: "block", indent: true }, statement)
      : inBrackets(node({ kind: "many", min: 0, max: Infinity }, statement), "{}");
  const part = (): Spec => mostly(random.pick([expression, expression, primary, name]));
  const clause = (): Spec => node({ kind: "node" }, mark(), ...random.list(0, 1, part), body());
  const ended = (spec: Spec): Spec =>
    node({ kind: "seq" }, spec, lines ? node({ kind: "lineEnd" }) : token(";"));
  const statements = [
    ...random.list(1, 4, () =>
      one(
        () => node({ kind: "node" }, clause(), node({ kind: "optional" }, clause())),
        () => ended(retried(random, part(), mark)),
        () => ended(node({ kind: "node" }, list(part()), mark(), part())),
      ),
    ),
    ended(expression),
  ];
  const all = lines
    ? node({ kind: "block", indent: false }, statement)
    : node({ kind: "many", min: 1, max: Infinity }, statement);
  const bodies = [node({ kind: "alt" }, ...statements), operators, node({ kind: "alt" }, ...atoms)];
  return {
    medium: "text",
    isProgram: true,
    rules: bodies.map((spec) => ({ body: spec, memo: random.fraction() < 0.1 })),
    root: node(
      { kind: random.pick(["node", "seq"] as const) },
      node({ kind: "language", dialect, lines }, node({ kind: "node" }, all)),
    ),
  };
}
