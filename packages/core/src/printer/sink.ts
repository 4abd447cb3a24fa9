import { stringOf } from "../text/string-of.ts";
import { FIRST_MARK, HINTS, type Mark } from "./marks.ts";

const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);
const NO_VIEW: DataView = /* @__PURE__ */ new DataView(NO_BYTES.buffer);
const NO_UNITS: Uint32Array = /* @__PURE__ */ new Uint32Array(0);
const LEAST_CAPACITY = 256;
/** Few engines have strings longer than this. */
const MOST_UNITS = 2 ** 30;

/** Up to this many bytes, a loop is quicker than a call to `set`. */
const FEW_BYTES = 12;

/** A piece of a draft that is longer than this is used again by reference. */
const FEW_UNITS = 16;

/** A stretch that was cut from the output: bytes, or units of text. */
export type Piece = Uint8Array | Uint32Array;

/** Output, as text or as bytes. */
export class Sink {
  /** Text is gathered as code units: joining millions of small strings keeps the collector busy. */
  private units: Uint32Array = NO_UNITS;
  /** Whether the text that is being written is a draft, and may have marks. */
  isDraft: boolean = false;
  readonly marks: Mark[] = [];
  /** The first `length` bytes are the output. Both fields are replaced as it grows. */
  bytes: Uint8Array = NO_BYTES;
  view: DataView = NO_VIEW;
  length: number = 0;

  /** Whether any bytes have been written, or room made for them. */
  get hasBytes(): boolean {
    return this.bytes.length > 0;
  }

  /** Makes the output `count` bytes longer, and returns where they begin. */
  extend(count: number): number {
    const start = this.length;
    this.length = start + count;
    // Even room for no bytes makes a buffer, which shows that the output is not text.
    if (this.length >= this.bytes.length) this.grow();
    return start;
  }

  private grow(): void {
    const bytes = new Uint8Array(Math.max(this.length + 1, this.bytes.length * 2, LEAST_CAPACITY));
    bytes.set(this.bytes);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }

  write(piece: string | Uint8Array): boolean {
    if (typeof piece === "string") return this.writeText(piece);
    const { length } = piece;
    const start = this.extend(length);
    const { bytes } = this;
    if (length > FEW_BYTES) bytes.set(piece, start);
    else for (let index = 0; index < length; index++) bytes[start + index] = piece[index];
    return true;
  }

  private writeText(text: string): true {
    const start = this.reserve(text.length);
    const { units } = this;
    for (let index = 0; index < text.length; index++) units[start + index] = text.charCodeAt(index);
    return true;
  }

  /** Makes the text `count` units longer, and returns where they begin. */
  private reserve(count: number): number {
    const start = this.length;
    this.length += count;
    if (count && this.length > this.units.length) {
      if (this.length > MOST_UNITS) throw new RangeError("Invalid string length");
      const units = new Uint32Array(Math.max(this.length, this.units.length * 2, 32));
      units.set(this.units);
      this.units = units;
    }
    return start;
  }

  /** Adds a unit that is no text to the draft, if this is one. */
  append(unit: number): true {
    if (!this.isDraft) return true;
    const at = this.reserve(1);
    this.units[at] = unit;
    return true;
  }

  mark(mark: Mark): true {
    return !this.isDraft || this.append(FIRST_MARK + this.marks.push(mark) - 1);
  }

  hint(hints: number): true {
    return this.append(HINTS + hints);
  }

  withdrawHint(at: number): void {
    this.units[at] = HINTS;
  }

  /** Takes the output from `start` on away, and returns it. */
  cut(start: number): Piece {
    const piece = (this.hasBytes && !this.isDraft ? this.bytes : this.units).slice(
      start,
      this.length,
    );
    this.length = start;
    return piece;
  }

  paste(piece: Piece): boolean {
    if (piece instanceof Uint8Array) return this.write(piece);
    if (this.isDraft && piece.length > FEW_UNITS) return this.mark({ type: "piece", units: piece });
    const start = this.reserve(piece.length);
    if (piece.length) this.units.set(piece, start);
    return true;
  }

  unitsFrom(start: number): Uint32Array {
    return this.units.subarray(start, this.length);
  }

  /** Whether the draft has any text from `start` on, and not only marks. */
  hasTextFrom(start: number): boolean {
    const { units, marks } = this;
    for (let at = start; at < this.length; at++) {
      const unit = units[at];
      if (unit < HINTS || (unit >= FIRST_MARK && marks[unit - FIRST_MARK].type === "piece"))
        return true;
    }
    return false;
  }

  /** The output from `start` on, if it is text with no marks. */
  textFrom(start: number): string {
    return stringOf(this.units, start, this.length);
  }
}
