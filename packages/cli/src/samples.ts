import { escapeControls, hex } from "@pairsec/core/text";
import { sample } from "@pairsec/inspect";
import { exitCodes, Failure, UsageError } from "./failure.ts";
import { jsonOf } from "./json.ts";
import type { Grammar } from "./load.ts";
import { countOf, type Options } from "./options.ts";
import { write, writeRaw } from "./output.ts";

/** The greatest `size` that `sample` takes. */
const LARGEST = 10_000_000;

/** Writes one sample just as it is; or, with `--count` or `--json`, a line of JSON for each. */
export async function writeSamples({ parser }: Grammar, options: Options): Promise<number> {
  const first = countOf(options, "seed") ?? 0;
  const size = countOf(options, "size");
  const count = countOf(options, "count");
  if (size !== undefined && size > LARGEST) throw new UsageError(`--size takes at most ${LARGEST}`);
  if (!Number.isSafeInteger(first + (count ?? 0)))
    throw new UsageError(`--seed and --count may add up to at most ${Number.MAX_SAFE_INTEGER}`);

  let exitCode: number = exitCodes.success;
  for (let seed = first; seed < first + (count ?? 1); seed++) {
    const made = sample<string | Uint8Array>(parser, { seed, size });
    if (options.json) {
      if (!made.ok) process.exitCode = exitCode = exitCodes.badInput;
      await write(jsonOf(made, ""));
    } else if (!made.ok) throw new Failure(made.error.message, [], exitCodes.badInput);
    else if (count !== undefined) await write(jsonOf(made.value, ""));
    else if (process.stdout.isTTY) await write([visible(made.value)]);
    else await writeRaw(made.value);
  }
  return exitCode;
}

/** For a terminal, which a control character could drive: text with those escaped, and bytes in hex. */
function visible(input: string | Uint8Array): string {
  if (typeof input === "string") return input.replace(/[^\n\t]+/g, (text) => escapeControls(text));
  const digits = Array.from(input, (byte, at) => (at % 16 ? " " : "\n") + hex(byte, 2));
  return digits.join("").slice(1);
}
