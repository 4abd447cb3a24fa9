import {
  type CaptureNode,
  isRejection,
  type MapNode,
  type Node,
  type SeqNode,
  sliceOf,
  spanOf,
} from "@pairsec/core/internal";
import { sharpFirstOf } from "../analysis/first.ts";
import { defineEntry } from "../runtime/keys.ts";
import { numberIn } from "../runtime/numbers.ts";
import { type Collector, emitRepeat } from "./repeat.ts";
import { into, type Site, type Writer, yields } from "./site.ts";
import { yieldsText } from "./text.ts";

export function emitCapture({ inner, as }: CaptureNode, site: Site, writer: Writer): string {
  if (!site.out) return writer.emit(inner, site);
  const start = writer.fresh("start");
  let result: string;
  if (as === "span")
    result = yields(site, `${writer.constant(spanOf)}(run, ${site.out}, ${start}, p)`);
  else if (sharpFirstOf(inner).reads === "text") result = yieldsText(start, site, writer);
  else result = yields(site, `${writer.constant(sliceOf)}(run, ${start}, p)`);
  return `{ const ${start} = p;
    ${writer.emit(inner, into(site, as === "span" ? site.out : undefined))} ${result} }`;
}

export function emitMap(node: MapNode, site: Site, writer: Writer): string {
  const { inner, to, fallible } = node;
  if (!site.out && !fallible) return writer.emit(inner, site);
  const fused = site.out && (fuseNumber(node, site, writer) ?? fuseEntries(node, site, writer));
  if (fused) return fused;
  const value = writer.fresh("value");
  return `{ let ${value};
    ${writer.emit(inner, into(site, value))}
    ${value} = ${writer.constant(to)}(${value});
    ${fallible ? `if (${writer.constant(isRejection)}(${value})) ${site.fail}` : ""}
    ${yields(site, value)} }`;
}

/** The node under any wrappers that only errors and printing can see. */
function bare(node: Node): Node {
  return node.kind === "label" || node.kind === "spelling" ? bare(node.inner) : node;
}

/** The law: `Number` of a slice is `numberIn` of its bounds, so the slice need not be made. */
function fuseNumber({ inner, to }: MapNode, site: Site, writer: Writer): string | undefined {
  const source = bare(inner);
  const isSlice =
    source.kind === "capture" ? source.as === "slice" : ["regex", "chars"].includes(source.kind);
  if (to !== Number || !isSlice || sharpFirstOf(source).reads !== "text") return undefined;
  const start = writer.fresh("start");
  return `{ const ${start} = p; ${writer.emit(source, into(site, undefined))}
    ${yields(site, `${writer.constant(numberIn)}(text, ${start}, p)`)} }`;
}

/** The law: `Object.fromEntries` of a list of pairs sets each in turn, so no pair need be made. */
function fuseEntries({ inner, to }: MapNode, site: Site, writer: Writer): string | undefined {
  const loop = bare(inner);
  // Under a frozen `Object.prototype`, assigning a key such as `constructor` would throw.
  if (to !== Object.fromEntries || loop.kind !== "repeat" || Object.isFrozen(Object.prototype))
    return undefined;
  const entry = bare(loop.inner);
  const isPair =
    entry.kind === "seq" && entry.parts.length === 2 && entry.pick === undefined && !entry.keys;
  return isPair ? emitRepeat(loop, site, writer, entryCollector(entry, writer)) : undefined;
}

function entryCollector({ parts }: SeqNode, writer: Writer): Collector {
  const [object, key, value] = ["object", "key", "value"].map(writer.fresh);
  return {
    declarations: `const ${object} = {}; let ${key}, ${value};`,
    item: (site: Site): string => `${writer.emit(parts[0], { ...site, out: key, isKey: true })}
      ${writer.emit(parts[1], into(site, value))}
      if (typeof ${key} === "string" && (${key}.length !== 9 || ${key} !== "__proto__")) ${object}[${key}] = ${value};
      else ${writer.constant(defineEntry)}(${object}, ${key}, ${value});`,
    result: (): string => object,
  };
}
