import { type Parser, pair, reject, struct, succeed } from "pairsec";
import { bits } from "pairsec/binary";
import { u64 } from "./values.ts";

/** The size of a table or a memory. The bounds of a 64-bit one are bigints. */
export interface Limits {
  min: number | bigint;
  max: number | bigint | undefined;
  shared: boolean;
}

const flags = bits({ unknown: 5, is64: 1, shared: 1, hasMax: 1 }).filter(
  ({ unknown }) => unknown === 0,
  "unknown flags in limits",
);

/** Every bound is written as a 64-bit number, and so may be padded to ten bytes. */
const narrow = u64
  .filter((bound) => bound < 2n ** 32n, "this bound does not fit in 32 bits")
  .map(Number, (bound) =>
    Number.isInteger(bound) ? BigInt(bound) : reject("expected an integer"),
  );

export const limits: Parser<Limits, Uint8Array> = pair(flags, ({ is64, hasMax }) => {
  const bound: Parser<number | bigint, Uint8Array> = is64 ? u64 : narrow;
  const max: Parser<Limits["max"], Uint8Array> = hasMax ? bound : succeed(undefined);
  return struct({ min: bound, max });
}).map(
  ([{ shared }, bounds]): Limits => ({ ...bounds, shared: shared === 1 }),
  ({ min, max, shared }) => [
    { unknown: 0, is64: +(typeof min === "bigint"), shared: +shared, hasMax: +(max !== undefined) },
    { min, max },
  ],
);
