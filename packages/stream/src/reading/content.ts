/** A stretch of a stream: text for a text parser, bytes for a byte parser. */
export type Content = string | Uint8Array;

/** A little below the longest string that V8 makes, which is the shortest of any engine's. */
export const LONGEST_STRING = 500_000_000;

/** A plain view of anything that holds bytes. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value))
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return value instanceof ArrayBuffer ? new Uint8Array(value) : undefined;
}

/** A part of `content`, without a copy. */
export function partOf(content: Content, start: number, end?: number): Content {
  return typeof content === "string" ? content.slice(start, end) : content.subarray(start, end);
}

/** Joins parts of one kind into a flat copy, which keeps none of them alive. */
export function join(parts: readonly Content[]): Content {
  return typeof parts[0] === "string" ? parts.join("") : joinBytes(parts as Uint8Array[]);
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}
