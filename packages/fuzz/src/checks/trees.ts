// The laws of trees, repair and edits.
import { parseTreeInChunks } from "@pairsec/syntax/tree";
import { edited, fixed, listingOf, nodesOf, type Random } from "@pairsec/testing";
import { GrammarError, locator, type ParseOptions, type Parser } from "pairsec";
import { type Edit, parseTree, repair, type SyntaxTree } from "pairsec/syntax";
import { type AnyParser, show } from "../grammars/spec.ts";

/** One grammar. */
export interface Parsers {
  /** It has no `recover`. */
  readonly plain: AnyParser;
  /** On each engine, and memoised or not. */
  readonly all: readonly AnyParser[];
  /** Whether offsets may decide its parse. Those in a repaired value are not those that decided. */
  readonly judgesOffsets?: boolean;
}

/** Chunks this short make even a short text be jumped over. */
const GRAINS = [1, 1, 2, 4, 12];
const EDITS_IN_A_RUN = 4;

/** Which law is broken, if any, by `text` and a run of edits to it. `donors` have what the edits put in. */
export function treeFault(
  parsers: Parsers,
  text: string,
  donors: readonly string[],
  maxDepth: number,
  random: Random,
): string | undefined {
  const options = { maxDepth, maxErrors: random.pick([1, 2, 5, 12]) };
  const [plain, parser] = [parsers.plain, random.pick(parsers.all)] as Parser<unknown>[];
  const grain = random.pick(GRAINS);
  const story = [
    `in chunks of ${grain}, parser ${parsers.all.indexOf(parser as AnyParser)}, ${show(options)}`,
    show(text),
  ];
  try {
    let tree = parseTreeInChunks(parser, text, options, grain);
    for (let count = 0; ; count++) {
      const fresh = parseTree(plain, tree.text, options);
      const fault =
        placeFault(tree, random) ??
        difference(tree, fresh) ??
        shapeFault(tree) ??
        errorFault(parsers, parser, tree, options);
      if (fault || count === EDITS_IN_A_RUN) return fault && [...story, fault].join("\n");
      const edits = randomEdits(tree, donors, random);
      story.push(`${show(edits)} gives ${show(edited(tree.text, edits))}`);
      const next = tree.edit(edits);
      if (next.text !== edited(tree.text, edits))
        return `${story.join("\n")}\nthe text is ${show(next.text)}`;
      tree = next;
    }
  } catch (error) {
    // A fix may lead to a mistake in a random grammar.
    if (error instanceof GrammarError) return undefined;
    return `${story.join("\n")}\nthrew ${(error as Error).stack}`;
  }
}

function randomEdits(
  { text, errors }: SyntaxTree,
  donors: readonly string[],
  random: Random,
): Edit[] {
  if (errors.length && random.fraction() < 0.3) return [...random.pick(errors).fix];
  let from = 0;
  return random.list(1, random.pick([1, 1, 3]), (): Edit => {
    const donor = random.pick([text, ...donors]);
    const [start, at] = [random.integer(from, text.length), random.integer(0, donor.length)];
    const end = Math.min(start + random.pick([0, 0, 1, 1, 5]), text.length);
    from = end;
    return { start, end, text: donor.slice(at, at + random.pick([0, 1, 1, 2, 12])) };
  });
}

function difference(tree: SyntaxTree, fresh: SyntaxTree): string | undefined {
  const [own, wanted] = [tree, fresh].map(({ root, errors }) => [show(errors), ...listingOf(root)]);
  const at = own.findIndex((line, index) => line !== wanted[index]);
  if (at < 0) return undefined;
  const around = (lines: string[]): string =>
    lines.slice(at && Math.max(at - 2, 1), at + 4).join(" | ");
  return `it has:      ${around(own)}\na fresh one: ${around(wanted)}`;
}

/** Asks before anything else has looked at the tree, which `at` then need not unpack. */
function placeFault(tree: SyntaxTree, random: Random): string | undefined {
  const offsets = tree.text ? random.list(3, 3, () => random.integer(0, tree.text.length - 1)) : [];
  const found = offsets.map((offset) => tree.at(offset));
  const leaves = nodesOf(tree.root).filter(({ children }) => !children.length);
  const wrong = offsets.find(
    (offset, index) =>
      found[index] !== leaves.find(({ start, end }) => start <= offset && offset < end),
  );
  return wrong === undefined ? undefined : `at(${wrong}) is not the leaf there`;
}

function shapeFault({ root, text, errors }: SyntaxTree): string | undefined {
  const nodes = nodesOf(root);
  const spelt = nodes.map((node) => (node.children.length ? "" : node.text)).join("");
  if (spelt !== text) return `the leaves spell ${show(spelt)}`;
  for (const node of nodes) {
    const { role, start, end, children } = node;
    const edges = [start, ...children.flatMap((child) => [child.start, child.end]), end];
    const isTiled = children.length
      ? edges.every((edge, index) => index % 2 || edge === edges[index + 1])
      : (start === end) === (role === "branch" || role === "missing") && start <= end;
    if (!isTiled || children.some(({ parent }) => parent !== node))
      return `a bad node: ${listingOf(node).join(" | ")}`;
    if (!errors.length && (role === "skipped" || role === "missing"))
      return `valid text has a ${role} leaf`;
  }
  return undefined;
}

function errorFault(
  parsers: Parsers,
  parser: Parser<unknown>,
  { text, errors }: SyntaxTree,
  options: ParseOptions,
): string | undefined {
  const plain = parsers.plain as Parser<unknown>;
  const repaired = repair(parser, text, options);
  if (show(repaired.errors) !== show(errors)) return `repair gives ${show(repaired.errors)}`;
  const locate = locator(text);
  for (const [index, { fix, ...error }] of errors.entries()) {
    const result = plain.parse(fixed(text, errors.slice(0, index)), options);
    const wanted = result.ok ? undefined : result.errors[0];
    const { line, column } = error;
    const isAlike = index ? wanted?.message === error.message : show(wanted) === show(error);
    if (!isAlike || show(locate(error.start)) !== show({ line, column }))
      return `error ${index} is ${show(error)}\nbut parse gives ${show(wanted)}`;
  }
  const result = plain.parse(fixed(text, errors), options);
  const mayFail = errors.length === options.maxErrors || errors.at(-1)?.fix.length === 0;
  if (!result.ok)
    return mayFail && !("value" in repaired) ? undefined : `the fixed text gives ${show(result)}`;
  if (errors.length && parsers.judgesOffsets) return undefined;
  // The offsets in a value are those of the original, so only the rest of it can be compared.
  const [own, wanted] = [repaired.value, result.value].map((value) =>
    errors.length ? show(value).replace(/\b(start|end)\W+\d+/g, "") : show(value),
  );
  return "value" in repaired && own === wanted
    ? undefined
    : `the value is ${own}, and not ${wanted}`;
}
