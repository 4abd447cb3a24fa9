import { type AST, RegExpParser } from "@eslint-community/regexpp";

// The interpreter must not import this file: it would put a regex parser into every bundle.

/** The syntax tree of a regex, unless the engine knows syntax that the regex parser does not. */
export function syntaxOf({ source, flags }: RegExp): AST.Pattern | undefined {
  const mode = { unicode: flags.includes("u"), unicodeSets: flags.includes("v") };
  try {
    return new RegExpParser().parsePattern(source, 0, source.length, mode);
  } catch {
    return undefined;
  }
}

export type RegexElement = AST.Element;
export type RegexAlternative = AST.Alternative;
