import { stringOf } from "../text/string-of.ts";

const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);
const NO_VIEW: DataView = /* @__PURE__ */ new DataView(NO_BYTES.buffer);
const NO_UNITS: Uint16Array = /* @__PURE__ */ new Uint16Array(0);
const LEAST_CAPACITY = 256;
/** Few engines have strings longer than this. */
const MOST_UNITS = 2 ** 30;

/** Up to this many bytes, a loop is quicker than a call to `set`. */
const FEW_BYTES = 12;

/** Output, as text or as bytes. */
export class Sink {
  /** Text is gathered as code units: joining millions of small strings keeps the collector busy. */
  private units: Uint16Array = NO_UNITS;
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
    const start = this.length;
    this.length += text.length;
    if (text && this.length > this.units.length) {
      if (this.length > MOST_UNITS) throw new RangeError("Invalid string length");
      const units = new Uint16Array(Math.max(this.length, this.units.length * 2, 32));
      units.set(this.units);
      this.units = units;
    }
    const { units } = this;
    for (let index = 0; index < text.length; index++) units[start + index] = text.charCodeAt(index);
    return true;
  }

  /** The output from `start` on, if it is text. */
  textFrom(start: number): string {
    return stringOf(this.units, start, this.length);
  }
}
