import { inflateSync } from "node:zlib";
import { type Chunk, isLatin1 } from "./grammar.ts";

export type TextChunk = Extract<Chunk, { kind: "tEXt" | "zTXt" | "iTXt" }>;

export function isText(chunk: Chunk): chunk is TextChunk {
  return chunk.kind === "tEXt" || chunk.kind === "zTXt" || chunk.kind === "iTXt";
}

/** A few compressed bytes can stand for gigabytes. */
const MOST_INFLATED = 1 << 20;

/** The text, or `undefined` if it is compressed and is damaged or very large. */
export function textOf({ kind, value }: TextChunk): string | undefined {
  if ("text" in value) return value.text;
  try {
    const inflated = inflateSync(value.deflated, { maxOutputLength: MOST_INFLATED });
    return inflated.toString(kind === "zTXt" ? "latin1" : "utf8");
  } catch {
    return undefined;
  }
}

/**
 * Puts `text` in place of the chunks that have `keyword`, or else before IEND. Translations, which
 * name a language, stay as they are.
 */
export function withText(chunks: readonly Chunk[], keyword: string, text: string): Chunk[] {
  const fresh: Chunk = isLatin1(text)
    ? { kind: "tEXt", value: { keyword, text } }
    : { kind: "iTXt", value: { keyword, method: 0, language: "", translated: "", text } };
  const isReplaced = (chunk: Chunk): boolean =>
    isText(chunk) &&
    chunk.value.keyword === keyword &&
    !(chunk.kind === "iTXt" && chunk.value.language);
  const place = chunks.findIndex((chunk) => isReplaced(chunk) || chunk.kind === "IEND");
  return [
    ...chunks.slice(0, place),
    fresh,
    ...chunks.slice(place).filter((chunk) => !isReplaced(chunk)),
  ];
}
