import type { Medium } from "../graph/input.ts";
import type { Node, RuleNode } from "../graph/node.ts";
import { stringOf } from "../text/string-of.ts";
import type { Refusal } from "./refusal.ts";

/** A node prepared for printing. It appends `value` to the output, or sets `job.refusal`. */
export type Put = (job: Job, value: unknown) => boolean;

/** Gives a node's `Put`, made once. */
export type PreparePut = (node: Node) => Put;

/** The fallbacks that an attempt may use. Each is allowed only after an attempt has needed it. */
export interface Fallbacks {
  /** Whether dropped parts avoid spellings that hold only at the end of the input. */
  readonly avoidsEnd: boolean;
  /** Whether a part that looks around itself is taken on trust, until the read-back. */
  readonly trustsContext: boolean;
}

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

/** All the state of one attempt to print. A `Put` holds none, so it can be re-entered. */
export class Job extends Sink {
  /** What the whole grammar reads, if that can be seen. */
  readonly medium: Medium | undefined;
  readonly maxDepth: number;
  readonly fallbacks: Fallbacks;
  /** Why the last `Put` that failed did so. */
  refusal: Refusal = undefined as never;
  /** Whether the refusal is final: no choice tries another branch. */
  halted: boolean = false;
  /** Whether a struct refuses keys that it has no place for. What a `from` returns may have more. */
  exact: boolean = true;

  /** The first `depth` of these are the open rules and their values. */
  readonly rules: RuleNode[] = [];
  readonly values: unknown[] = [];
  depth: number = 0;
  /** How many rules have been entered in all. */
  entered: number = 0;
  /** The depth at which a cyclic value first met itself. */
  cycleDepth: number = -1;
  /** Whether a choice has thrown away enough work for rules to remember their outcomes. */
  remembers: boolean = false;
  private memory: Map<unknown, Map<unknown, unknown>> | undefined = undefined;

  /** The least position at which a spelling relied on the input ending. */
  endClaim: number = Infinity;
  /** Whether a part declined a value that its surroundings might have made good. */
  doubted: boolean = false;
  /** Whether skippable space printed as nothing, so that two parts may have run together. */
  hasClosedGap: boolean = false;
  /** Whether something was written that only a read-back can check. */
  unchecked: boolean = false;

  constructor(medium: Medium | undefined, maxDepth: number, fallbacks: Fallbacks) {
    super();
    this.medium = medium;
    this.maxDepth = maxDepth;
    this.fallbacks = fallbacks;
  }

  /** What `owner` remembers during this attempt. */
  memoryOf<T>(owner: unknown): Map<unknown, T> {
    this.memory ??= new Map();
    let table = this.memory.get(owner);
    if (!table) {
      table = new Map();
      this.memory.set(owner, table);
    }
    return table as Map<unknown, T>;
  }
}

export function isObject(value: unknown): value is Record<string | number, unknown> {
  return typeof value === "object" && value !== null;
}
