import {
  type CountedNode,
  type FieldNode,
  isBigField,
  type Node,
  type WindowNode,
} from "@pairsec/core/graph";
import { MOST_RESERVED } from "@pairsec/core/runtime";
import { ALIGNS } from "../analysis/needs.ts";
import { emitDecode, emitField } from "./fields.ts";
import { finishing, into, type Site, type Writer, yields } from "./site.ts";
import { remain } from "./units.ts";

export function emitBytes(
  node: FieldNode | WindowNode | CountedNode,
  site: Site,
  writer: Writer,
): string {
  if (node.kind === "field") return emitField(node, site, writer);
  return node.kind === "window" ? emitWindow(node, site, writer) : emitCounted(node, site, writer);
}

/** The code that declares `name`, and reads into it a length or a count. */
function emitSize(node: Node, name: string, site: Site, writer: Writer): string {
  const check = `if (typeof ${name} === "bigint") ${name} = Number(${name});
    if (!Number.isInteger(${name}) || ${name} < 0) ${site.fail}`;
  return `var ${name}; ${writer.emit(node, into(site, name))} ${isAlwaysSize(node) ? "" : check}`;
}

function isAlwaysSize(node: Node): boolean {
  if (node.kind === "succeed") return Number.isInteger(node.value) && (node.value as number) >= 0;
  if (node.kind !== "field" || isBigField(node.format)) return false;
  return node.format.type === "uint" || (node.format.type === "leb128" && !node.format.signed);
}

function emitWindow({ length, inner }: WindowNode, site: Site, writer: Writer): string {
  const [size, end, before] = ["size", "end", "before"].map(writer.fresh);
  const opening = `${emitSize(length, size, site, writer)}
    if (!${remain(size, site)}) ${site.fail}
    var ${end} = p + ${size};`;
  if (inner.kind === "field" && (inner.format.type === "bytes" || inner.format.type === "utf8"))
    return `{ ${opening} ${emitDecode(inner, end, site, writer)} }`;

  // The whole window is there, so no further input can change what happens at its end.
  // Only if it ends with the input is the flag left set, for a memoised rule that is replayed outside.
  const leave = `if (touched && ${end} < ${site.end}) touched = ${before};`;
  const inside: Site = {
    ...site,
    end,
    fail: `{ ${leave} ${site.fail} }`,
    fatal: `{ ${leave} ${site.fatal} }`,
  };
  return `{ ${opening} var ${before} = touched;
    ${emitContent(inner, inside, writer)}
    ${leave} if (p !== ${end}) ${site.fail} }`;
}

/** Only content that may hold padding is told where its window begins. */
function emitContent(content: Node, site: Site, writer: Writer): string {
  if (!writer.needs.may(content, ALIGNS)) return writer.emit(content, site);
  const outer = writer.fresh("outer");
  const leave = `run.slots = ${outer};`;
  return `var ${outer} = run.slots; run.slots = ${writer.helper("inWindow")}(${outer}, p);
    ${writer.emit(content, finishing(site, leave))} ${leave}`;
}

/** The array is made without `new`, so that it has no allocation site for V8 to move to the old generation. */
function emitCounted(node: CountedNode, site: Site, writer: Writer): string {
  const [count, index, start, list, item] = ["count", "index", "start", "list", "item"].map(
    writer.fresh,
  );
  return `{ ${emitSize(node.count, count, site, writer)}
    ${site.out ? `var ${list} = Array(${count} < ${MOST_RESERVED} ? ${count} : ${MOST_RESERVED});` : ""}
    for (var ${index} = 0; ${index} < ${count}; ${index}++) {
      var ${start} = p; var ${item};
      ${writer.emit(node.inner, into(site, site.out && item))}
      ${site.out ? `${list}[${index}] = ${item};` : ""}
      if (p === ${start} && !${writer.helper("allowEmptyRound")}(run, p, ${count} - ${index})) ${site.fail}
    }
    ${yields(site, list)} }`;
}
