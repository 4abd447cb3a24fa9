// To ask about a regex: how it begins, what it accepts, and how far it reads.

export {
  ASTRAL,
  CODE_POINTS,
  characterOf,
  edgesOf,
  type RegexCharacter,
  soleCharacterOf,
  testOf,
} from "../regex/characters.ts";
export { type Pattern, patternOf } from "../regex/first.ts";
export { type Expressions, languageOf } from "../regex/language.ts";
export { matchRegex } from "../regex/match.ts";
export { type Outline, outlineOf } from "../regex/outline.ts";
export { overshootOf } from "../regex/overshoot.ts";
export { meetsEnd, type Probe, probeOf, SENTINEL } from "../regex/reach.ts";
export { spelling, sticky } from "../regex/source.ts";
export { type RegexAlternative, type RegexElement, syntaxOf } from "../regex/syntax.ts";
