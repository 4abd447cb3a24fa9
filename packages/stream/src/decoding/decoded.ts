/** What came of some bytes: the text of their whole characters, up to the first fault. */
export interface Decoded {
  readonly text: string;
  /** How many bytes that took. Without a fault, the rest are the start of a character. */
  readonly size: number;
  /** `"unknown"` is a character that the encoding may have, but that the runtime does not know. */
  readonly fault?: "invalid" | "unknown" | undefined;
}

/** Decodes the next bytes of one input. They begin with those that its last call left. */
export type Decode = (bytes: Uint8Array) => Decoded;
