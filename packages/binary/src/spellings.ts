import { encodeField } from "@pairsec/core/build";
import type { FieldNode, Node, WindowNode } from "@pairsec/core/graph";

/** The bytes of one way to write a value. */
export type Spelling = readonly number[];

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
  if (format.type === "float" || (takesRest && !isEnclosed)) return undefined;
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
