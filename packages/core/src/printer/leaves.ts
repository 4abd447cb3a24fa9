import { describe } from "../diagnostics/describe.ts";
import { matchChar } from "../graph/char-class.ts";
import { isBytes, type Medium } from "../graph/input.ts";
import { mediumIn } from "../graph/medium.ts";
import type { CaptureNode, CharsNode, PrimitiveNode, RegexNode, UntilNode } from "../graph/node.ts";
import { isRejection } from "../graph/rejection.ts";
import { withoutContext } from "../regex/assertions.ts";
import { matchRegex } from "../regex/match.ts";
import { countOf } from "../text/phrases.ts";
import { matchAlone, needsContext } from "./context.ts";
import { decline, declineThrown, refuseValue } from "./decline.ts";
import { isEqual } from "./equal.ts";
import type { Job, Put } from "./job.ts";
import { leadingName } from "./names.ts";
import { mistake } from "./one-way.ts";

/** Accepts one value, and writes `text` for it. */
export function constantPut(constant: unknown, text: string = ""): Put {
  let name: string | undefined;
  return (job: Job, value: unknown): boolean => {
    if (isEqual(constant, value)) return job.write(text);
    name ??= describe(constant);
    return decline(job, name, value);
  };
}

export function charsPut({ chars, label, min, max }: CharsNode): Put {
  return (job: Job, value: unknown): boolean => {
    if (typeof value !== "string") return decline(job, "a string", value);
    let count = 0;
    for (let pos = 0; pos < value.length; count++) {
      const length = matchChar(chars, value, pos);
      if (!length) return decline(job, label, value);
      pos += length;
    }
    if (count >= min && count <= max) return job.write(value);
    return decline(job, rangeOf(count, min, max, "character"), value);
  };
}

/** Names the bound that `count` broke. */
export function rangeOf(count: number, min: number, max: number, noun: string): string {
  if (min === max) return countOf(min, noun);
  return count < min ? `at least ${countOf(min, noun)}` : `at most ${countOf(max, noun)}`;
}

export function regexPut({ pattern, label }: RegexNode): Put {
  let relaxed: RegExp | false | undefined;
  return (job: Job, value: unknown): boolean => {
    if (typeof value !== "string") return decline(job, label, value);
    if (matchRegex(pattern, value, 0) === value.length) return job.write(value);
    relaxed ??= withoutContext(pattern) ?? false;
    if (relaxed && matchRegex(relaxed, value, 0) >= 0 && trust(job)) return job.write(value);
    return decline(job, label, value);
  };
}

/** The value is the input itself, so it is checked by parsing it. */
export function slicePut({ inner }: CaptureNode): Put {
  const own = mediumIn(inner);
  const name = `${own === "bytes" ? "bytes that match" : "text that matches"} ${leadingName(inner)}`;
  let looksAround: boolean | undefined;
  return (job: Job, value: unknown): boolean => {
    if (!isSlice(job, own, value)) return false;
    const slice = value as string | Uint8Array;
    if (matchAlone(inner, slice, false, job.maxDepth - job.depth, job.slots))
      return job.write(slice);
    looksAround ??= needsContext(inner);
    return looksAround && trust(job) ? job.write(slice) : decline(job, name, value);
  };
}

/** Only a read-back can tell that its end is not found too soon, and that it does follow. */
export function untilPut({ inner }: UntilNode): Put {
  const own = mediumIn(inner);
  return (job: Job, value: unknown): boolean => {
    job.unchecked = true;
    return isSlice(job, own, value) && job.write(value as string | Uint8Array);
  };
}

/** Declines a value that is no piece of the input. `own` is what the part reads, if that is known. */
function isSlice(job: Job, own: Medium | undefined, value: unknown): boolean {
  const medium = own ?? job.medium;
  const fits = typeof value === "string" ? medium !== "bytes" : isBytes(value) && medium !== "text";
  return fits || decline(job, medium === "bytes" ? "bytes" : "a string", value);
}

/** Whether to write what does not match alone, but might in its place. */
function trust(job: Job): boolean {
  job.doubted = true;
  job.unchecked ||= job.fallbacks.trustsContext;
  return job.fallbacks.trustsContext;
}

export function primitivePut({ label, reads, print }: PrimitiveNode): Put {
  return (job: Job, value: unknown): boolean => {
    let piece: unknown;
    try {
      piece = print?.(value);
    } catch (error) {
      return declineThrown(job, error, value);
    }
    if (isRejection(piece)) return refuseValue(job, piece.message, value);
    if (reads === "text" ? typeof piece === "string" : isBytes(piece))
      return job.write(piece as string | Uint8Array);
    // A print that returns its argument passes on another branch's value.
    if (piece === value) return decline(job, label, value);
    return mistake(
      job,
      `primitive "${label}" printed ${describe(piece)}; return ${reads} or reject(…)`,
    );
  };
}
