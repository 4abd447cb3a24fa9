// To ask about a regex: how it begins, what it accepts, and how far it reads.

export type { RegexCharacter } from "../regex/characters.ts";
export { edgesOf, soleCharacterOf, testOf } from "../regex/characters.ts";
export type { Pattern } from "../regex/first.ts";
export { patternOf } from "../regex/first.ts";
export type { Expressions } from "../regex/language.ts";
export { languageOf } from "../regex/language.ts";
export { matchRegex } from "../regex/match.ts";
export type { Outline } from "../regex/outline.ts";
export { outlineOf } from "../regex/outline.ts";
export type { Probe } from "../regex/reach.ts";
export { meetsEnd, probeOf, SENTINEL } from "../regex/reach.ts";
