// How a regex can begin, from its source alone. `first.ts` knows more, but needs a regex parser, which
// the interpreter must not bring into a bundle.

/** A piece of source, and then a quantifier that lets it be absent, or any other. */
const PIECE =
  /(\[(?:[^\\\]]|\\.)*\]|\\(?:[pP]\{[^}]*\}|u[\da-f]{4}|x[\da-f]{2}|.)|\(\?(?:[:=!]|<[=!])|.)(?:([?*]|\{0+(?:,\d*)?\})|\+|\{\d+(?:,\d*)?\})?\??/gsy;
/** Pieces that are not read here: back-references, named groups, modifiers and the rarer escapes. */
const UNREAD = /^(?:\\[\dckuxpP]|[?*+{])$/;
const ASSERTION = /^(?:[$^]|\\[bB])$/;

/** An open group. */
interface Group {
  /** Whether the group itself, and what has been read of its current branch, may be at the start. */
  readonly isFirst: boolean;
  isBlank: boolean;
  /** Whether an earlier branch may match nothing, as a lookaround always does. */
  mayBeEmpty: boolean;
}

/** A regex for the characters that a match can begin with, unless it may be empty or that is not plain. */
export function startOf({ source, flags }: RegExp): RegExp | undefined {
  // Under `v` classes nest; and without `u`, `\p{L}` is four characters.
  if (flags.includes("v") || (!flags.includes("u") && /\\p/i.test(source))) return undefined;
  const atoms: string[] = [];
  const open: Group[] = [{ isFirst: true, isBlank: true, mayBeEmpty: false }];
  for (const [, piece, isOptional] of source.matchAll(PIECE)) {
    const group = open[open.length - 1];
    const isFirst = group.isFirst && group.isBlank;
    if (UNREAD.test(piece) || (piece === "(" && isOptional)) return undefined;
    if (piece[0] === "(") {
      const isLook = /[=!]/.test(piece);
      open.push({ isFirst: isFirst && !isLook, isBlank: true, mayBeEmpty: isLook });
    } else if (piece === "|") {
      group.mayBeEmpty ||= group.isBlank;
      group.isBlank = true;
    } else if (piece === ")") {
      open.pop();
      if (!isOptional && !group.mayBeEmpty && !group.isBlank) open[open.length - 1].isBlank = false;
    } else if (!ASSERTION.test(piece)) {
      // A quantifier after a pair of surrogates may be for both.
      if (isFirst && /^(?:\\ud[89ab]|[\ud800-\udbff])/.test(piece)) return undefined;
      if (isFirst) atoms.push(piece);
      if (!isOptional) group.isBlank = false;
    }
  }
  const [{ isBlank, mayBeEmpty }] = open;
  return isBlank || mayBeEmpty ? undefined : new RegExp(atoms.join("|"), flags);
}
