import { asciiAnd, bit } from "../sets/units.ts";
import { matchRegex } from "./match.ts";

/** Every ASCII character, and a letter that stands for the rest. */
export const SAMPLE_CHARACTERS: string = /* @__PURE__ */ asciiAnd("é");

/**
 * The sample characters that a sticky regex matches alone. It is likely to begin with one of these.
 * There are none if it matches the empty text.
 */
export function sampledUnitsOf(pattern: RegExp): bigint {
  if (matchRegex(pattern, "", 0) === 0) return 0n;
  const matches = [...SAMPLE_CHARACTERS].filter((sample) => matchRegex(pattern, sample, 0) > 0);
  return matches.reduce((all, sample) => all | bit(sample.charCodeAt(0)), 0n);
}
