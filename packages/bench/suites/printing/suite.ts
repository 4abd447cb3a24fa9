// Writes the records that the binary suite reads.
import type { Printed } from "pairsec";
import { type Contestant, megabytes, type Suite } from "../../src/suite.ts";
import { inputs, type Log } from "../binary/records.ts";

function ours(verify: boolean): Contestant<Log> {
  return async ({ entries }) => {
    const { print } = await import("pairsec");
    const { compile } = await import("pairsec/compile");
    // Only the read-back runs generated code.
    const parser = compile((await import("../binary/grammar.ts")).log);
    const bytesOf = (printed: Printed<Uint8Array>): unknown => printed.ok && printed.value;
    return { run: () => bytesOf(print(parser, entries, { verify })) };
  };
}

/** A peer writes values of its own shape, which it reads beforehand. */
function peer<Native>(
  load: () => Promise<{ parse(bytes: Uint8Array): Native; print(native: Native): Uint8Array }>,
): Contestant<Log> {
  return async ({ bytes }) => {
    const { parse, print } = await load();
    const native = parse(bytes);
    return { run: () => print(native) };
  };
}

export const suite: Suite<Log> = {
  inputs,
  size: ({ bytes }) => megabytes(bytes),
  unit: "MB",
  expected: ({ bytes }) => bytes,
  contestants: {
    unverified: ours(false),
    verified: ours(true),
    restructure: peer(() => import("../binary/restructure.ts")),
    "micro-packed": peer(() => import("../binary/micro-packed.ts")),
  },
  targets: [
    { of: "unverified", to: ["restructure", "micro-packed"], atLeast: 2 },
    { of: "verified", to: ["restructure", "micro-packed"] },
  ],
};
