import { GrammarError, type Parser, type Rejection, reject } from "@pairsec/core";
import { checkCounts, decodeUtf8, encodeField } from "@pairsec/core/build";
import { type FieldNode, nodeOf } from "@pairsec/core/graph";
import { countOf, describe, hex, stringOf } from "@pairsec/core/text";
import { utf8 } from "./content.ts";
import { bytes } from "./sized.ts";
import { exactInverse } from "./spellings.ts";

/** How the text of a `fixedString` lies in its bytes. */
export interface FixedStringOptions {
  /** What follows a short text: a byte, or an ASCII character. A zero byte by default. */
  pad?: number | string | undefined;
  /** UTF-8 by default. In Latin-1, each byte is the character with that code. */
  encoding?: "utf8" | "utf-8" | "latin1" | undefined;
}

/**
 * Reads text in exactly `length` bytes, and yields it without the padding at its end.
 *
 * It fails if fewer bytes remain, or the text is not valid. Printing pads, and refuses a text that is
 * too long, or that ends in the padding.
 *
 * @example
 * ```ts
 * fixedString(4).parseOrThrow(Uint8Array.of(0x68, 0x69, 0, 0)); // => "hi"
 * print(fixedString(3, { pad: " ", encoding: "latin1" }), "é"); // => { ok: true, value: Uint8Array.of(0xe9, 32, 32) }
 * ```
 */
export function fixedString(
  length: number,
  options?: FixedStringOptions,
): Parser<string, Uint8Array> {
  checkCounts("fixedString", length, length);
  const pad = padOf(options?.pad ?? 0);
  const { decode, encode } = codecOf(options?.encoding ?? "utf8");
  const read = (content: Uint8Array): string | Rejection => {
    let end = length;
    while (end > 0 && content[end - 1] === pad) end--;
    return decode(content, end);
  };
  const write = (text: string): Uint8Array | Rejection => {
    if (typeof text !== "string") return reject(`expected a string, found ${describe(text)}`);
    const encoded = encode(text);
    if (!(encoded instanceof Uint8Array)) return encoded;
    if (encoded.length > length)
      return reject(`expected at most ${countOf(length, "byte")}, found ${encoded.length}`);
    if (encoded.at(-1) === pad)
      return reject(`the text ends in the byte 0x${hex(pad, 2)}, which would be read as padding`);
    const content = new Uint8Array(length).fill(pad);
    content.set(encoded);
    return content;
  };
  return bytes(length).tryMap(read, exactInverse(write)).label(`fixedString(${length})`);
}

function padOf(pad: number | string): number {
  if (typeof pad === "string" && pad.length === 1 && pad < "\x80") return pad.charCodeAt(0);
  if (typeof pad === "number" && pad === (pad & 255)) return pad;
  throw new GrammarError("fixedString: pad is one ASCII character, or a number from 0 to 255");
}

interface Codec {
  /** The text in the bytes before `end`. */
  readonly decode: (content: Uint8Array, end: number) => string | Rejection;
  readonly encode: (text: string) => Uint8Array | Rejection;
}

const UTF8: Codec = {
  decode: (content, end) => decodeUtf8(content, 0, end) ?? reject("invalid UTF-8"),
  encode: (text) =>
    encodeField(nodeOf(utf8) as FieldNode, text) ?? reject("UTF-8 cannot hold a lone surrogate"),
};

// Not by `TextDecoder`, whose "latin1" is Windows-1252.
const LATIN1: Codec = {
  decode: (content, end) => stringOf(content, 0, end),
  encode(text) {
    const stranger = /[^\0-\xff]/u.exec(text);
    if (stranger) return reject(`Latin-1 cannot hold ${describe(stranger[0])}`);
    return Uint8Array.from(text, (char) => char.charCodeAt(0));
  },
};

function codecOf(encoding: string): Codec {
  if (encoding === "utf8" || encoding === "utf-8") return UTF8;
  if (encoding === "latin1") return LATIN1;
  throw new GrammarError(`fixedString: encoding is "utf8" or "latin1", not ${describe(encoding)}`);
}
