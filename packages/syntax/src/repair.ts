import type { Infer, ParseOptions, TextParser } from "@pairsec/core";
import { createRun, interpreter, pass } from "@pairsec/core/layers";
import { grammarOf, textNodeOf } from "./grammar/grammar.ts";
import { jobOf } from "./mending/job.ts";
import { errorsOf, mend, type Repaired } from "./mending/mend.ts";
import { repairedValue } from "./mending/value.ts";

/**
 * Parses a text that may be broken, and gives every error in it, each with the fix that was assumed.
 *
 * The value is that of the text with all those fixes, but its offsets are those of `text`. There is none if an
 * error has no fix, or past `maxErrors`. The grammar needs no `recover`, and any that it has does nothing.
 *
 * @example
 * ```ts
 * const { value, errors } = repair(between("[", sepBy(lexeme(integer), ","), "]"), "[1 2]");
 * value; // => [1, 2]
 * errors[0].fix; // => [{ start: 3, end: 3, text: "," }]
 * ```
 */
export function repair<const P extends TextParser>(
  parser: P,
  text: string,
  options?: ParseOptions,
): { value?: Infer<P>; errors: Repaired[] } {
  const node = textNodeOf(parser, text, "repair");
  const run = createRun(text, options);
  if (pass(run, interpreter.plain, node, true) === text.length)
    return { value: run.value as Infer<P>, errors: [] };
  const job = jobOf(grammarOf(node), options, undefined);
  const mended = mend(job, text);
  const result = mended.isWhole ? repairedValue(job, mended) : undefined;
  const errors = errorsOf(mended);
  return result?.ok ? { value: result.value as Infer<P>, errors } : { errors };
}
