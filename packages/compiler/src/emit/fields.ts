import { type FieldFormat, type FieldNode, isBigField } from "@pairsec/core/graph";
import { interpreted } from "./interpreted.ts";
import { type Site, type Writer, yields } from "./site.ts";
import { nextUnit, remain } from "./units.ts";

/** A longer magic number is left to the interpreter's loop. */
const MOST_UNROLLED = 32;

export function emitField(node: FieldNode, site: Site, writer: Writer): string {
  const { format } = node;
  switch (format.type) {
    case "uint":
    case "int":
    case "float": {
      const isWord = format.type !== "float" && format.size <= 4;
      const value = isWord
        ? wordOf(format)
        : `${decoderFor(node, writer)}(bytes, p, p + ${format.size})`;
      return `if (!${remain(format.size, site)}) ${site.fail} ${yields(site, value)} p += ${format.size};`;
    }
    case "leb128":
      return emitLeb(node, format, site, writer);
    case "magic":
      if (format.bytes.length > MOST_UNROLLED) return interpreted(node, site, writer);
      return emitMagic(format.bytes, site);
    case "align":
      return `c = ${writer.helper("paddingAt")}(run, p, ${format.multiple});
        if (!${remain("c", site)}) ${site.fail} p += c; ${yields(site, "undefined")}`;
    case "bytes":
    case "utf8":
      return `touched = true; ${emitDecode(node, site.end, site, writer)}`;
    case "cstring": {
      const start = writer.fresh("start");
      return `{ var ${start} = p;
        while ((c = ${nextUnit(site, "bytes")}) > 0) p++;
        if (c < 0) ${site.fail}
        ${emitChecked(node, start, "++p", site, writer)} }`;
    }
  }
}

/** An expression for the integer of up to four bytes at `p`. */
function wordOf({ type, size, littleEndian }: Extract<FieldFormat, { size: number }>): string {
  const terms = Array.from({ length: size }, (_, index) => {
    const shift = 8 * (littleEndian ? index : size - 1 - index);
    return `bytes[p + ${index}] << ${shift}`;
  });
  const spare = 32 - 8 * size;
  return type === "int"
    ? `(${terms.join(" | ")}) << ${spare} >> ${spare}`
    : `(${terms.join(" | ")}) >>> 0`;
}

/** Byte by byte, so that a stream waits for more input only if what has come so far matches. */
function emitMagic(wanted: Uint8Array, site: Site): string {
  const steps = Array.from(
    wanted,
    (byte) => `if (${nextUnit(site, "bytes")} !== ${byte}) ${site.fail} p++;`,
  );
  return `${steps.join("\n")} ${yields(site, "undefined")}`;
}

function emitLeb(
  node: FieldNode,
  { signed, bits }: FieldFormat & { type: "leb128" },
  site: Site,
  writer: Writer,
): string {
  const start = writer.fresh("start");
  const general = `{ var ${start} = p;
    for (; c > 127; c = ${nextUnit(site, "bytes")}) if (++p - ${start} === ${Math.ceil(bits / 7)}) ${site.fail}
    if (c < 0) ${site.fail}
    ${emitChecked(node, start, "++p", site, writer)} }`;
  // Most are one byte long, and such a one is neither padded nor out of range.
  const short = `if (c >= 0 && c < 128) { p++; ${yields(site, signed ? "c << 25 >> 25" : "c")} } else`;
  return `c = ${nextUnit(site, "bytes")}; ${bits >= 7 && !isBigField(node.format) ? short : ""} ${general}`;
}

/** The code for a field that takes everything up to `end`. */
export function emitDecode(node: FieldNode, end: string, site: Site, writer: Writer): string {
  if (node.format.type !== "bytes")
    return `${emitChecked(node, "p", end, site, writer)} p = ${end};`;
  return `${yields(site, `${decoderFor(node, writer)}(bytes, p, ${end})`)} p = ${end};`;
}

/** Decodes a field that may prove not to be valid. */
function emitChecked(
  node: FieldNode,
  start: string,
  end: string,
  site: Site,
  writer: Writer,
): string {
  const value = writer.fresh("value");
  return `{ var ${value} = ${decoderFor(node, writer)}(bytes, ${start}, ${end});
    if (${value} === undefined) ${site.fail} ${yields(site, value)} }`;
}

function decoderFor({ format }: FieldNode, writer: Writer): string {
  return writer.define(`${writer.helper("decoderOf")}(${writer.constant(format)})`);
}
