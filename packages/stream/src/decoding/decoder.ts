import type { Diagnostic, Position } from "pairsec";
import { joinBytes } from "../reading/content.ts";

/** The most bytes to decode at once. It bounds the search for an invalid byte. */
export const PIECE_SIZE = 65_536;

const MARKS: readonly (readonly [encoding: string, mark: readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array();

// Some versions of Node take windows-1252 for Latin-1, except in this mode.
const STREAMING = { stream: true } as const;

interface Decoders {
  readonly main: TextDecoder;
  /** Stays one piece behind `main`, which loses its state and the piece's text when it throws. */
  readonly follower: TextDecoder;
}

/**
 * Decodes bytes that come in pieces. However they are cut, it gives the same text: all of it, or
 * all that precedes the first invalid sequence.
 */
export class Decoder {
  /** Set by an invalid sequence, after which there is no more text. */
  hasFailed = false;
  private encoding: string;
  private isMarked = false;
  /** Absent while the bytes so far could be the start of a byte-order mark. */
  private decoders: Decoders | undefined = undefined;
  /** The start of a mark or of a UTF-8 character, kept for the next piece. */
  private held: Uint8Array = NO_BYTES;

  /** Throws a `RangeError` for an encoding that `TextDecoder` does not know. */
  constructor(encoding: string = "utf-8") {
    this.encoding = new TextDecoder(encoding).encoding;
  }

  /** The text that `piece` completes. */
  write(piece: Uint8Array): string {
    let bytes = this.held.length ? joinBytes([this.held, piece]) : piece;
    if (!this.decoders) {
      const [encoding, mark = []] =
        MARKS.find(([, mark]) => mark.every((byte, at) => (bytes[at] ?? byte) === byte)) ?? [];
      if (bytes.length < mark.length) {
        this.held = new Uint8Array(bytes);
        return "";
      }
      this.encoding = encoding ?? this.encoding;
      this.isMarked = encoding !== undefined;
      bytes = bytes.subarray(mark.length);
    }
    const whole = this.encoding === "utf-8" ? wholeCharacters(bytes) : bytes.length;
    this.held = new Uint8Array(bytes.subarray(whole));
    return this.decode(bytes.subarray(0, whole));
  }

  /** The last of the text. No character may be left unfinished. */
  end(): string {
    const text = this.decode(this.held);
    this.held = NO_BYTES;
    try {
      return this.hasFailed ? text : text + (this.decoders as Decoders).main.decode();
    } catch {
      this.hasFailed = true;
      return text;
    }
  }

  /** Describes the failure, which lies at offset `start` of the text. */
  diagnostic(start: number, position: Position): Diagnostic {
    const name = this.encoding.replace(/^utf.*/, (name) => name.toUpperCase());
    const message = this.isMarked
      ? `not valid ${name}, which the byte-order mark declares; the encoding option cannot override a mark`
      : `not valid ${name}; give the input's real encoding as the encoding option`;
    return {
      kind: "syntax",
      message,
      start,
      end: start,
      ...position,
      expected: [name],
      found: "invalid bytes",
      context: [],
      suggestions: [],
    };
  }

  private decode(bytes: Uint8Array): string {
    const open = (): TextDecoder =>
      new TextDecoder(this.encoding, { fatal: true, ignoreBOM: true });
    this.decoders ??= { main: open(), follower: open() };
    const { main, follower } = this.decoders;
    try {
      // Whole UTF-8 characters need no state, and decode several times as fast without it.
      if (this.encoding === "utf-8") return main.decode(bytes);
      const text = main.decode(bytes, STREAMING);
      follower.decode(bytes, STREAMING);
      return text;
    } catch {
      this.hasFailed = true;
      return validStart(follower, bytes);
    }
  }
}

/** How many bytes come before a UTF-8 character that is cut short at the end. */
function wholeCharacters(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    // A leading byte has as many high bits set as its character has bytes.
    const size = Math.clz32(~byte << 24);
    if (size !== 1) return size > back && size <= 4 ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

function validStart(decoder: TextDecoder, bytes: Uint8Array): string {
  let text = "";
  try {
    for (let at = 0; at < bytes.length; at++)
      text += decoder.decode(bytes.subarray(at, at + 1), STREAMING);
  } catch {
    // This is the failure that was being looked for.
  }
  return text;
}
