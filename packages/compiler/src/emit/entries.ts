// Loops over pairs whose first halves are likely to name properties.
import type { CharsNode, MapNode, Node, RepeatNode, SeqNode } from "@pairsec/core/graph";
import { entryLoopOf, tabulate } from "@pairsec/core/runtime";
import { isWide } from "../analysis/layout.ts";
import { emitChoice } from "./choice.ts";
import { arrayCollector, type Collector, emitRepeat } from "./repeat.ts";
import { emitPicked } from "./sequence.ts";
import { type Ahead, into, type Site, type Writer, yields } from "./site.ts";
import { skipMembers } from "./text.ts";

/** For `map(Object.fromEntries)`: sets each entry as it is read, so that no pair and no list is made. */
export function fuseEntries(node: MapNode, site: Site, writer: Writer): string | undefined {
  const entries = entryLoopOf(node);
  if (!entries) return undefined;
  const [object, key, value] = ["object", "key", "value"].map(writer.fresh);
  const collector: Collector = {
    declarations: `var ${object} = {}; var ${key}, ${value};`,
    item: (own, _, ahead) => `${emitKey(entries.key, into(own, key), writer, ahead)}
      ${writer.emit(entries.value, into(own, value))}
      if (typeof ${key} === "string" && (${key}.length !== 9 || ${key} !== "__proto__")) ${object}[${key}] = ${value};
      else ${writer.helper("defineEntry")}(${object}, ${key}, ${value});`,
    result: (): string => object,
  };
  return emitRepeat(entries.loop, site, writer, collector);
}

/** The code for what a callback is given. If that is a list of pairs, it may well make an object of them. */
export function emitArgument(wrapped: Node, site: Site, writer: Writer, ahead?: Ahead): string {
  const node = writer.shapes.of(wrapped);
  if (!pickedIn(node, writer, (part) => pairOf(part, writer)))
    return writer.emit(node, site, ahead);
  if (node.kind === "seq")
    return emitPicked(node, site, writer, ahead, (part, own, known) =>
      emitArgument(part, own, writer, known),
    );
  const [key, value] = (pairOf(node, writer) as SeqNode).parts;
  const [first, second] = [writer.fresh("key"), writer.fresh("value")];
  const pair = (own: Site, known?: Ahead): string => `var ${first}, ${second};
    ${emitKey(key, into(own, first), writer, known)} ${writer.emit(value, into(own, second))}
    ${yields(own, `[${first}, ${second}]`)}`;
  return emitRepeat(node as RepeatNode, site, writer, arrayCollector(pair, site, writer));
}

/** The item of a loop, if that is a pair. */
function pairOf(node: Node, { shapes, medium }: Writer): SeqNode | undefined {
  const item = node.kind === "repeat" && medium === "text" ? shapes.of(node.inner) : undefined;
  const isPair =
    item?.kind === "seq" && item.parts.length === 2 && item.pick === undefined && !item.keys;
  return isPair ? item : undefined;
}

/** Whether `test` holds of `node`, or of the part whose value it yields. A common beginning must be called. */
function pickedIn(node: Node, writer: Writer, test: (node: Node) => unknown): boolean {
  if (writer.retried.has(node)) return false;
  if (node.kind !== "seq" || node.pick === undefined) return Boolean(test(node));
  return pickedIn(writer.shapes.of(node.parts[node.pick]), writer, test);
}

/** The code for a key, which yields a string that has been used before if it can. */
function emitKey(wrapped: Node, site: Site, writer: Writer, ahead?: Ahead): string {
  const node = writer.shapes.of(wrapped);
  const emit = (part: Node, own: Site, known?: Ahead): string => emitKey(part, own, writer, known);
  if (isRun(node)) return emitRun(node, site, writer);
  if (yieldsRun(node, writer)) {
    if (node.kind === "seq") return emitPicked(node, site, writer, ahead, emit);
    const [first] = writer.shapes.partsOf(node);
    const emitBranch: Writer["emit"] = (branch, own, known) =>
      branch === first ? emit(branch, own, known) : writer.call(branch, own);
    return emitChoice(writer.shapes.partsOf(node), site, writer, ahead, emitBranch);
  }
  const { out } = site;
  const code = writer.emit(node, site, ahead);
  return `${code} if (typeof ${out} === "string") ${out} = ${keysOf(writer)}.find(${out}, 0, ${out}.length);`;
}

/** Whether `node` yields a run of one class, or else is a choice whose first branch does. */
function yieldsRun(node: Node, writer: Writer): boolean {
  const isChoice = (part: Node): boolean =>
    part.kind === "alt" && !isWide(part) && pickedIn(writer.shapes.partsOf(part)[0], writer, isRun);
  return pickedIn(node, writer, (part) => isRun(part) || isChoice(part));
}

function isRun(node: Node): node is CharsNode {
  return (
    node.kind === "chars" &&
    node.min <= 1 &&
    node.max === Infinity &&
    !tabulate(node.chars).includes(0)
  );
}

/** The law: what this run has matched before is made of its members. So if that stands here, it can be passed. */
function emitRun({ chars, min }: CharsNode, site: Site, writer: Writer): string {
  const [start, keys] = [writer.fresh("start"), writer.fresh("keys")];
  return `{ var ${start} = p, ${keys} = ${keysOf(writer)}; p = ${keys}.skip(text, p);
    ${skipMembers(chars, site, writer)} ${min ? `if (p === ${start}) ${site.fail}` : ""}
    ${yields(site, `${keys}.take(text, ${start}, p)`)} }`;
}

/** An expression for the keys of one place in the grammar. */
function keysOf(writer: Writer): string {
  return `(${writer.perParse()} ??= new ${writer.helper("Keys")}())`;
}
