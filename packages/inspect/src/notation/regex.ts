import { type Outline, outlineOf, type RegexCharacter } from "@pairsec/core/regex";
import { regexSet } from "../language/symbols.ts";
import { classSyntax, textSyntax } from "./characters.ts";
import { choice, repeat, type Syntax, sequence, special } from "./syntax.ts";

/** A regex that would take more than this to write out is left as it is. */
const MOST_REGEX_SIZE = 200;

export function regexSyntax(pattern: RegExp): Syntax | undefined {
  const written = outlineSyntax(outlineOf(pattern), pattern.ignoreCase);
  return written && written.size <= MOST_REGEX_SIZE ? written : undefined;
}

function outlineSyntax(outline: Outline, ignoreCase: boolean): Syntax | undefined {
  switch (outline.kind) {
    case "text":
      return textSyntax(outline.text, ignoreCase);
    case "character":
      return characterSyntax(outline.character);
    case "sequence":
    case "choice": {
      const parts = outline.parts.map((part) => outlineSyntax(part, ignoreCase));
      if (!parts.every((part) => part !== undefined)) return undefined;
      return outline.kind === "sequence" ? sequence(parts) : choice(parts);
    }
    case "loop": {
      const item = outlineSyntax(outline.part, ignoreCase);
      return item && repeat(item, { min: outline.min, max: outline.max });
    }
    case "other":
      return undefined;
  }
}

export function characterSyntax(character: RegexCharacter): Syntax | undefined {
  const { source, flags, code } = character;
  const ignoreCase = flags.includes("i");
  if (code !== undefined) return textSyntax(String.fromCodePoint(code), ignoreCase);
  const set = regexSet(character);
  return set && classSyntax(set, ignoreCase || source === "." ? undefined : source);
}

/** A regex that the notation cannot say is left as it was written. */
export function opaqueRegex(pattern: RegExp): Syntax {
  // Without its slashes, as a star before the last one would end a comment.
  const flags = pattern.flags.replace(/[dgy]/g, "");
  const meaning = `the regex ${pattern.source}${flags && ` (flags: ${flags})`}`;
  return special("pattern", meaning, `/${pattern.source}/${flags}`);
}
