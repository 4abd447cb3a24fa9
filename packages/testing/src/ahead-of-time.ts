import { generatedFor } from "@pairsec/compiler/module";
import type { Parser } from "@pairsec/core";

/** What the module that `pairsec compile` writes for `parser` would export. */
export function writtenAhead(parser: Parser<unknown, never>): unknown {
  return new Function(`return ${generatedFor(parser)};`)();
}
