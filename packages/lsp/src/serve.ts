import type { TextParser } from "@pairsec/core";
import { type EditorOptions, serviceOf } from "@pairsec/editing";
import { claimOutput } from "./output.ts";
import { createConnection } from "./protocol.ts";
import { listen } from "./server.ts";

/**
 * Runs a language server for a grammar, on standard input and output, until its client ends it. It needs Node.
 *
 * From then on, what the program logs goes to standard error. A callback that throws is logged, and the server goes on.
 *
 * @example
 * ```ts no-run
 * serve(sepBy(integer, ","), { suggest: () => ["0", "42"] });
 * ```
 */
export function serve(parser: TextParser, options?: EditorOptions): void {
  const service = serviceOf("serve", parser, options);
  listen(createConnection(process.stdin, claimOutput()), service);
}
