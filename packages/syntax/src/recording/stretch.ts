import type { Setting } from "../chunks/chunk.ts";

/** The rounds that are being read, with what was put aside to learn what they alone depend on. */
export interface Stretch {
  readonly outer: Stretch | undefined;
  readonly loop: object;
  readonly level: number;
  /** Tells this run of the loop from all others in the pass. */
  readonly key: number;
  readonly start: number;
  readonly setting: Setting;
  readonly head: number;
  readonly top: number;
  readonly low: number;
  readonly high: number;
  readonly mark: number;
  readonly emptyRounds: number;
}
