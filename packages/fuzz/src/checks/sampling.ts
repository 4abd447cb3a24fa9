import { sample } from "pairsec/inspect";
import { type AnyParser, type Grammar, show } from "../grammars/spec.ts";
import { evaluate, type Request } from "../reference/evaluate.ts";

/** A sample of `parser`, in which a character stands for a byte; or nothing, if none was found. */
export function sampleOf(parser: AnyParser, seed: number, size?: number): string | undefined {
  const made = sample(parser, { seed, size });
  if (!made.ok) return undefined;
  const input = made.value as string | Uint8Array;
  return typeof input === "string" ? input : Buffer.from(input).toString("latin1");
}

/** What is wrong, if the reference refuses a sample. */
export function samplingFault(grammar: Grammar, request: Request): string | undefined {
  const { is } = evaluate(grammar, request);
  return is === "match" || is === "too slow"
    ? undefined
    : `the reference finds a ${is} in the sample ${show(request.input)}`;
}
