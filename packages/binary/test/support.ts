import { precompiled } from "@pairsec/core";
import { type Engine, engines, writtenAhead } from "@pairsec/testing";

export { printed, refusal, unverified } from "@pairsec/testing";

/** The bytes that pairs of hex digits spell. */
export const hex = (digits: string) =>
  new Uint8Array(Buffer.from(digits.replaceAll(" ", ""), "hex"));

/** Both engines, and code that was written ahead of time. */
export const allEngines: [name: string, engine: Engine][] = [
  ...engines,
  ["precompiled", (parser) => precompiled(parser, writtenAhead(parser), { strict: true })],
];
