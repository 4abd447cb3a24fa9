import { join } from "node:path";

/** The folder of a public test suite, or `undefined` when `PAIRSEC_CORPUS` is unset. */
export function corpus(name: string): string | undefined {
  const root = process.env.PAIRSEC_CORPUS;
  return root ? join(root, name) : undefined;
}
