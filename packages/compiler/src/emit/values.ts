import {
  type CaptureNode,
  type MapNode,
  type Node,
  type SeqNode,
  sharpFirstOf,
} from "@pairsec/core/graph";
import { entryLoopOf, numeralOf } from "@pairsec/core/runtime";
import { holdsSeed, SOLID } from "../analysis/edges.ts";
import { emitExtent } from "./gaps.ts";
import { type Collector, emitRepeat } from "./repeat.ts";
import { forgetFrom } from "./retries.ts";
import { emitFields, structOf } from "./sequence.ts";
import { type Ahead, into, type Site, type Writer, yields } from "./site.ts";
import { yieldsText } from "./text.ts";

export function emitCapture(
  { inner, as }: CaptureNode,
  site: Site,
  writer: Writer,
  ahead?: Ahead,
): string {
  const { out } = site;
  if (!out) return writer.emit(inner, site, ahead);
  if (as === "node" || as === "extent") {
    const edges = site.seed && holdsSeed(inner) ? SOLID : writer.edgesOf(inner);
    return emitExtent(edges, site, writer, (own) => {
      const [code, values] =
        as === "node"
          ? emitFields(inner as SeqNode, own, writer, ahead)
          : [writer.emit(inner, own, ahead), [out]];
      const keys = [
        ...(as === "node" ? ((inner as SeqNode).keys ?? []) : ["value"]),
        "start",
        "end",
      ];
      return [code, (start, end) => yields(site, structOf(keys, [...values, start, end], writer))];
    });
  }
  const start = writer.fresh("start");
  let result: string;
  if (as === "span") result = yields(site, `${writer.helper("spanOf")}(run, ${out}, ${start}, p)`);
  else if (sharpFirstOf(inner).reads === "text") result = yieldsText(start, site);
  else result = yields(site, `${writer.helper("sliceOf")}(run, ${start}, p)`);
  return `{ var ${start} = p;
    ${writer.emit(inner, into(site, as === "span" ? out : undefined), ahead)} ${result} }`;
}

export function emitMap(node: MapNode, site: Site, writer: Writer, ahead?: Ahead): string {
  const { inner, to, from, fallible } = node;
  const fused =
    site.out && (fuseNumber(node, site, writer, ahead) ?? fuseEntries(node, site, writer));
  if (fused) return fused;
  const [start, value] = [writer.fresh("start"), writer.fresh("value")];
  // A filter only looks at a value. Any other callback might change it.
  const forget = fallible && to === from ? "" : forgetFrom(start, inner, writer);
  return `{ var ${value}${forget && `, ${start} = p`};
    ${writer.emit(inner, into(site, value), ahead)} ${forget}
    ${value} = ${writer.constant(to)}(${value});
    ${fallible ? `if (${writer.helper("isRejection")}(${value})) ${site.fail}` : ""}
    ${yields(site, value)} }`;
}

function fuseNumber(node: MapNode, site: Site, writer: Writer, ahead?: Ahead): string | undefined {
  const numeral = numeralOf(node);
  if (!numeral) return undefined;
  const start = writer.fresh("start");
  return `{ var ${start} = p; ${writer.emit(numeral, into(site, undefined), ahead)}
    ${yields(site, `${writer.helper("numberIn")}(text, ${start}, p)`)} }`;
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
    item: (
      site: Site,
      _: string,
      ahead?: Ahead,
    ): string => `${writer.emit(keyNode, into(site, key), ahead)}
      ${writer.emit(valueNode, into(site, value))}
      if (typeof ${key} === "string" && (${key}.length !== 9 || ${key} !== "__proto__"))
        ${object}[${writer.helper("knownKey")}(run, ${key})] = ${value};
      else ${writer.helper("defineEntry")}(${object}, ${key}, ${value});`,
    result: (): string => object,
  };
}
