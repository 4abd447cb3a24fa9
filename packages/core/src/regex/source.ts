// What can be done with a regex's source alone, and so without a regex parser in the bundle.

/** Whether `regex` may have a lookbehind. Text that merely resembles one counts too. */
export function looksBehind(regex: RegExp): boolean {
  return /\(\?<[=!]/.test(regex.source);
}

/** The source of `regex`, with each `^`, opener of a lookaround, and whole class put through `rewrite`. */
export function rewritten({ source, flags }: RegExp, rewrite: (piece: string) => string): string {
  let result = "";
  let piece = "";
  let classes = 0;
  for (const [token] of source.matchAll(/\\.|\(\?<?[=!]|./gs)) {
    // Only under `v` do classes nest.
    if (token === "[" && (!classes || flags.includes("v"))) classes++;
    else if (token === "]" && classes) classes--;
    piece += token;
    if (classes) continue;
    result += /^[[^]|^\(\?/.test(piece) ? rewrite(piece) : piece;
    piece = "";
  }
  return result;
}

/**
 * A source that means what that of `regex` does, in every runtime. Under `v`, the V8 of Node 20 turns
 * a negated class round inside a repeated group, unless it stands in another class.
 */
function soundSource(regex: RegExp): string {
  if (!regex.flags.includes("v")) return regex.source;
  return rewritten(regex, (piece) => (piece.startsWith("[^") ? `[${piece}]` : piece));
}

/** `regex`, made to match only at the position that it is given. */
export function sticky(regex: RegExp): RegExp {
  return new RegExp(soundSource(regex), `${regex.flags.replace(/[dgy]/g, "")}y`);
}

/** A sticky regex that matches just `text`, by whole characters. */
export function spelling(text: string, ignoreCase?: boolean): RegExp {
  return new RegExp(text.replace(/[$(-+./?[-^{-}]/g, "\\$&"), ignoreCase ? "iuy" : "uy");
}

/** A regex that tests a whole character. The `+` lets one without `u` judge both halves of a pair. */
export function characterTest(regex: RegExp): RegExp {
  return new RegExp(`^(?:${soundSource(regex)})+$`, regex.flags.replace(/[gym]/g, ""));
}

const LOOP = /^(\\[dsw]|\[([^\\[\]]|\\[^pq])*\])[*+]$/i;

/** The least count of a regex that is one class under `*` or `+`, such as `\s*` or `[a-z]+`. */
export function loopMinOf({ source }: RegExp): number | undefined {
  if (!LOOP.test(source)) return undefined;
  return source.endsWith("+") ? 1 : 0;
}
