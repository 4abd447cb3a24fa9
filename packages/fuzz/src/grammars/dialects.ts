/** The words of a random language. Each has the same comments, made of units that inputs often hold. */
export interface Dialect {
  readonly word: RegExp;
  readonly reserved: readonly string[];
  readonly ignoreCase: boolean;
}

export const DIALECTS: readonly Dialect[] = [
  { word: /[\p{L}_][\p{L}\d_]*/u, reserved: ["ab"], ignoreCase: false },
  // No one class of characters tells where such a word ends.
  { word: /[a-z]+(?:-[a-z]+)*/i, reserved: ["ab", "k"], ignoreCase: true },
];

export const LINE_COMMENT = "0";
export const BLOCK_COMMENT = ["0.", ".0"] as const;
