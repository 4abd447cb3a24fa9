import { type CaptureNode, type MapNode, type Node, sharpFirstOf } from "@pairsec/core/graph";
import {
  closeExtent,
  defineEntry,
  entryLoopOf,
  isRejection,
  numberIn,
  numeralOf,
  openedAt,
  sliceOf,
  spanOf,
} from "@pairsec/core/runtime";
import { knownKey } from "./keys.ts";
import { type Collector, emitRepeat } from "./repeat.ts";
import { into, type Site, type Writer, yields } from "./site.ts";
import { yieldsText } from "./text.ts";

export function emitCapture({ inner, as }: CaptureNode, site: Site, writer: Writer): string {
  if (!site.out) return writer.emit(inner, site);
  const start = writer.fresh("start");
  if (as === "node" || as === "extent") {
    const outer = writer.fresh("outer");
    const target = as === "node" ? site.out : `{ value: ${site.out} }`;
    return `{ var ${start} = p, ${outer} = run.gap; run.gap = ${writer.constant(openedAt)}(${outer}, p);
      ${writer.emit(inner, site)}
      ${yields(site, `${writer.constant(closeExtent)}(run, ${outer}, ${target}, ${start}, p)`)} }`;
  }
  let result: string;
  if (as === "span")
    result = yields(site, `${writer.constant(spanOf)}(run, ${site.out}, ${start}, p)`);
  else if (sharpFirstOf(inner).reads === "text") result = yieldsText(start, site);
  else result = yields(site, `${writer.constant(sliceOf)}(run, ${start}, p)`);
  return `{ var ${start} = p;
    ${writer.emit(inner, into(site, as === "span" ? site.out : undefined))} ${result} }`;
}

export function emitMap(node: MapNode, site: Site, writer: Writer): string {
  const { inner, to, fallible } = node;
  if (!site.out && !fallible) return writer.emit(inner, site);
  const fused = site.out && (fuseNumber(node, site, writer) ?? fuseEntries(node, site, writer));
  if (fused) return fused;
  const value = writer.fresh("value");
  return `{ var ${value};
    ${writer.emit(inner, into(site, value))}
    ${value} = ${writer.constant(to)}(${value});
    ${fallible ? `if (${writer.constant(isRejection)}(${value})) ${site.fail}` : ""}
    ${yields(site, value)} }`;
}

function fuseNumber(node: MapNode, site: Site, writer: Writer): string | undefined {
  const numeral = numeralOf(node);
  if (!numeral) return undefined;
  const start = writer.fresh("start");
  return `{ var ${start} = p; ${writer.emit(numeral, into(site, undefined))}
    ${yields(site, `${writer.constant(numberIn)}(text, ${start}, p)`)} }`;
}

/** Sets each entry as it is read, so that no pair and no list is made. */
function fuseEntries(node: MapNode, site: Site, writer: Writer): string | undefined {
  const entries = entryLoopOf(node);
  return (
    entries &&
    emitRepeat(entries.loop, site, writer, entryCollector(entries.key, entries.value, writer))
  );
}

function entryCollector(keyNode: Node, valueNode: Node, writer: Writer): Collector {
  const [object, key, value] = ["object", "key", "value"].map(writer.fresh);
  return {
    declarations: `var ${object} = {}; var ${key}, ${value};`,
    item: (site: Site): string => `${writer.emit(keyNode, into(site, key))}
      ${writer.emit(valueNode, into(site, value))}
      if (typeof ${key} === "string" && (${key}.length !== 9 || ${key} !== "__proto__"))
        ${object}[${writer.constant(knownKey)}(run, ${key})] = ${value};
      else ${writer.constant(defineEntry)}(${object}, ${key}, ${value});`,
    result: (): string => object,
  };
}
