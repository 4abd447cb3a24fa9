import { encodeField } from "@pairsec/core/build";
import type { FieldNode, Node, WindowNode } from "@pairsec/core/graph";
import { isRejection } from "@pairsec/core/runtime";

/** The bytes of one way to write a value. */
export type Spelling = readonly number[];

const exactInverses: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** Marks the `from` of a map as giving the only source of a value, or a rejection if it has none. */
export function exactInverse<From extends object>(from: From): From {
  exactInverses.add(from);
  return from;
}

/**
 * Every input that `node` reads as `value`, shortest first; or `undefined` if that cannot be told,
 * as behind a callback. `isEnclosed` says that the node must fill a window.
 */
export function spellingsOf(
  node: Node,
  value: unknown,
  isEnclosed: boolean = false,
): Spelling[] | undefined {
  switch (node.kind) {
    case "label":
    case "compiled":
      return spellingsOf(node.inner, value, isEnclosed);
    case "map": {
      if (!node.from || !exactInverses.has(node.from)) return undefined;
      const source = node.from(value);
      return isRejection(source) ? [] : spellingsOf(node.inner, source, isEnclosed);
    }
    case "window":
      return windowSpellings(node, value);
    case "field":
      return fieldSpellings(node, value, isEnclosed);
    default:
      return undefined;
  }
}

function windowSpellings({ length, inner }: WindowNode, value: unknown): Spelling[] | undefined {
  const contents = spellingsOf(inner, value, true);
  if (!contents) return undefined;
  if (length.kind === "succeed")
    return contents.filter((content) => content.length === Number(length.value));
  const spellings: Spelling[] = [];
  for (const content of contents) {
    // A length may be read as a number or as a bigint.
    for (const size of [content.length, BigInt(content.length)]) {
      const prefixes = spellingsOf(length, size);
      if (!prefixes) return undefined;
      for (const prefix of prefixes) spellings.push([...prefix, ...content]);
    }
  }
  return spellings;
}

function fieldSpellings(
  node: FieldNode,
  value: unknown,
  isEnclosed: boolean,
): Spelling[] | undefined {
  const { format } = node;
  const takesRest = format.type === "bytes" || format.type === "utf8";
  if (format.type === "float" || format.type === "align" || (takesRest && !isEnclosed))
    return undefined;
  const encoded = encodeField(node, value);
  if (!encoded) return [];
  const spellings: Spelling[] = [[...encoded]];
  if (format.type === "leb128" && format.padded) {
    const sign = format.signed && encoded[encoded.length - 1] & 64 ? 127 : 0;
    for (let size = encoded.length; size * 7 < format.bits; size++)
      spellings.push([...spellings[spellings.length - 1].map((byte) => byte | 128), sign]);
  }
  return spellings;
}
