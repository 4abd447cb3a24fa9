import {
  type CaptureNode,
  holdsSeed,
  type MapNode,
  type Node,
  type SeqNode,
  sharpFirstOf,
} from "@pairsec/core/graph";
import { numeralOf } from "@pairsec/core/runtime";
import { SOLID } from "../analysis/edges.ts";
import { emitArgument, fuseEntries } from "./entries.ts";
import { emitExtent } from "./gaps.ts";
import { forgetFrom } from "./retries.ts";
import { emitFields, emitPicked, structOf } from "./sequence.ts";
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
    ${emitArgument(inner, into(site, value), writer, ahead)} ${forget}
    ${value} = ${writer.constant(to)}(${value});
    ${fallible ? `if (${writer.helper("isRejection")}(${value})) ${site.fail}` : ""}
    ${yields(site, value)} }`;
}

/** For `map(Number)`, of a numeral or of a token that yields one: no text is sliced. */
function fuseNumber(node: MapNode, site: Site, writer: Writer, ahead?: Ahead): string | undefined {
  const inner = writer.shapes.of(node.inner);
  const picked = inner.kind === "seq" && inner.pick !== undefined ? inner.parts[inner.pick] : inner;
  const numeral = numeralOf({ ...node, inner: picked });
  if (!numeral) return undefined;
  const start = writer.fresh("start");
  const emit = (_: Node, own: Site, known?: Ahead): string =>
    `{ var ${start} = p; ${writer.emit(numeral, into(own, undefined), known)}
    ${yields(own, `${writer.helper("numberIn")}(text, ${start}, p)`)} }`;
  return picked === inner
    ? emit(inner, site, ahead)
    : emitPicked(inner as SeqNode, site, writer, ahead, emit);
}
