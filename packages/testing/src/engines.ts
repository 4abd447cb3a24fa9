import { compile } from "@pairsec/compiler";
import type { Diagnostic, Parser, Result } from "@pairsec/core";

export type Engine = <P extends Parser<unknown, never>>(parser: P) => P;

/** For `describe.each`: each engine's name, and how to put a parser on it. */
export const engines: [name: string, engine: Engine][] = [
  ["interpreted", (parser) => parser],
  ["compiled", compile],
];

/** The first error of a result that should have failed. */
export function errorOf(result: Result<unknown>): Diagnostic {
  if (result.ok) throw new Error(`expected a failure, but the parse ended at ${result.end}`);
  return result.errors[0];
}
