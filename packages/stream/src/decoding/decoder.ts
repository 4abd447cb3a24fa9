import type { Diagnostic, Position } from "@pairsec/core";
import { joinBytes } from "../reading/content.ts";
import type { Decode, Decoded } from "./decoded.ts";
import { decoderFor, encodingOf } from "./encodings.ts";

/** The most bytes to decode at once. It bounds the search for an invalid byte. */
export const PIECE_SIZE = 65_536;

const MARKS: readonly (readonly [encoding: string, mark: readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array();

/**
 * Decodes bytes that come in pieces. However they are cut, it gives the same text: all of it, or
 * all that precedes the first invalid sequence.
 */
export class Decoder {
  private encoding: string;
  private isMarked = false;
  /** Whether the bytes so far could be the start of a byte-order mark. */
  private isAtStart = true;
  private decode: Decode | undefined = undefined;
  /** The start of a mark or of a character, kept for the next piece. */
  private held: Uint8Array = NO_BYTES;
  private fault: Decoded["fault"] = undefined;

  /** Throws a `RangeError` for an unknown encoding. */
  constructor(encoding: string = "utf-8") {
    this.encoding = encodingOf(encoding);
  }

  /** Set by an invalid sequence, after which there is no more text. */
  get hasFailed(): boolean {
    return this.fault !== undefined;
  }

  /** The text that `piece` completes. */
  write(piece: Uint8Array): string {
    const bytes = this.held.length ? joinBytes([this.held, piece]) : piece;
    if (!this.isAtStart) return this.take(bytes);
    const [encoding, mark = []] =
      MARKS.find(([, mark]) => mark.every((byte, at) => (bytes[at] ?? byte) === byte)) ?? [];
    if (bytes.length < mark.length) {
      this.held = new Uint8Array(bytes);
      return "";
    }
    this.encoding = encoding ?? this.encoding;
    this.isMarked = encoding !== undefined;
    return this.take(bytes.subarray(mark.length));
  }

  /** The last of the text. No character may be left unfinished. */
  end(): string {
    const text = this.take(this.held);
    if (this.held.length) this.fault ??= "invalid";
    this.decode = undefined;
    return text;
  }

  /** Describes the failure, which lies at offset `start` of the text. */
  diagnostic(start: number, position: Position): Diagnostic {
    const name = this.encoding.replace(/^utf.*/, (name) => name.toUpperCase());
    return {
      kind: "syntax",
      message: this.messageFor(name),
      start,
      end: start,
      ...position,
      expected: [name],
      found: "invalid bytes",
      context: [],
      suggestions: [],
    };
  }

  private messageFor(name: string): string {
    if (this.fault === "unknown")
      return `not in this runtime's ${name}, which lacks the Hong Kong and ETEN characters; convert the input to UTF-8`;
    return this.isMarked
      ? `not valid ${name}, which the byte-order mark declares; the encoding option cannot override a mark`
      : `not valid ${name}; give the input's real encoding as the encoding option`;
  }

  private take(bytes: Uint8Array): string {
    this.isAtStart = false;
    this.decode ??= decoderFor(this.encoding);
    const { text, size, fault } = this.decode(bytes);
    this.fault ??= fault;
    this.held = fault ? NO_BYTES : new Uint8Array(bytes.subarray(size));
    return text;
  }
}
