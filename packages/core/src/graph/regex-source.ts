// Small rewrites of a regex's source, for code that must not bring a regex parser into every bundle.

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
export function soundSource(regex: RegExp): string {
  if (!regex.flags.includes("v")) return regex.source;
  return rewritten(regex, (piece) => (piece.startsWith("[^") ? `[${piece}]` : piece));
}
