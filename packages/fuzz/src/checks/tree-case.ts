import { parserOf, withChildren } from "@pairsec/core/build";
import { type Node, nodeOf } from "@pairsec/core/graph";
import { type Random, seeded } from "@pairsec/testing";
import { compile } from "pairsec/compile";
import type { Example } from "../examples/examples.ts";
import { mutated } from "../examples/mutate.ts";
import { build } from "../grammars/build.ts";
import { randomGrammar } from "../grammars/generate.ts";
import { longInput, randomInput } from "../grammars/inputs.ts";
import { randomProgram } from "../grammars/programs.ts";
import { type AnyParser, type Grammar, uses } from "../grammars/spec.ts";
import { evaluate } from "../reference/evaluate.ts";
import { smallest } from "./grammar-case.ts";
import { count, type Tally } from "./tally.ts";
import { type Parsers, treeFault } from "./trees.ts";

const TEXTS_PER_GRAMMAR = 3;

/** A value without the offsets of its nodes, by which no callback may decide if a tree is to be edited. */
function unplaced(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(unplaced);
  if (typeof value !== "object" || !value) return value;
  const entries = Object.entries(value).filter(
    ([key]) => !("kind" in value && /^(start|end)$/.test(key)),
  );
  return Object.fromEntries(entries.map(([key, field]) => [key, unplaced(field)]));
}

function parsersFor(grammar: Grammar): Parsers {
  const [own, memoised] = [undefined, true].map((memo) => build(grammar, { memo, seen: unplaced }));
  const compiled = compile(own);
  return {
    plain: build(grammar, { recovers: false, seen: unplaced }),
    all: [own, compiled, compiled, memoised, compile(memoised)],
    judgesOffsets: uses(grammar, "spanned"),
  };
}

/** Checks the laws of trees on one seed's random grammar, and describes the first case that goes wrong. */
export async function checkTrees(seed: number, tally: Tally): Promise<string | undefined> {
  const random = seeded(seed);
  const grammar = seed % 3 ? randomGrammar(random, "text", seed % 3 === 1) : randomProgram(random);
  const accepts = (input: string): boolean =>
    evaluate(grammar, { input, whole: true, start: 0, maxDepth: 1000 }).is === "match";
  const texts = random.list(TEXTS_PER_GRAMMAR, TEXTS_PER_GRAMMAR, (index) =>
    ((index === 0 && longInput(grammar, random, accepts)) || randomInput(grammar, random)).slice(
      0,
      300,
    ),
  );
  const parsers = parsersFor(grammar);
  for (const [index, text] of texts.entries()) {
    count(tally, "trees");
    const maxDepth = random.fraction() < 0.1 ? random.integer(0, 9) : 1000;
    const faultOf = (own: Parsers): string | undefined =>
      treeFault(own, text, texts, maxDepth, seeded(seed + index));
    const fault = faultOf(parsers);
    if (fault)
      return `seed ${seed}, trees\n${await smallest(grammar, fault, async (one) => faultOf(parsersFor(one)))}`;
  }
  return undefined;
}

const copies = new WeakMap<Node, Node>();

function unrecovered(node: Node): Node {
  if (!copies.has(node))
    copies.set(
      node,
      node.kind === "recover" ? unrecovered(node.inner) : withChildren(node, unrecovered),
    );
  return copies.get(node) as Node;
}

const known = new Map<Example, Parsers>();

/** The same on one of the `examples`, for a sample that may have been damaged. */
export function checkExampleTrees(
  seed: number,
  examples: readonly Example[],
  tally: Tally,
): string | undefined {
  const random: Random = seeded(seed);
  const example = examples[seed % examples.length];
  const parser = example.parser as AnyParser;
  if (!known.has(example))
    known.set(example, {
      plain: parserOf(unrecovered(nodeOf(parser))),
      all: [parser, compile(parser)],
    });
  const { samples } = example;
  const text = random.list(1, 3, () =>
    random.fraction() < 0.5 ? random.pick(samples) : mutated(samples, random),
  );
  count(tally, "example-trees");
  const fault = treeFault(known.get(example) as Parsers, text.join("\n"), samples, 1000, random);
  return fault && `seed ${seed}, example-trees, ${example.name}\n${fault}`;
}
