// The literals that a grammar puts around something.
import { isSilent, type Node } from "@pairsec/core/graph";
import { type Grammar, isToken, literalsOf } from "@pairsec/syntax/insides";

/** For each opener, its closers. A quote is its own. */
export type Pairs = ReadonlyMap<string, ReadonlySet<string>>;

const QUOTE = /^["'`]+$/;
const USUAL: readonly string[] = ["()", "[]", "{}"];

/** The three usual brackets, also after a mark such as `#`, and the ends of each `between` and `brackets`. */
export function pairsOf({ parts, keywords }: Grammar): Pairs {
  const pairs = new Map(USUAL.map(([open, close]) => [open, new Set([close])]));
  const add = (open: string, close: string): void => {
    pairs.set(open, (pairs.get(open) ?? new Set<string>()).add(close));
  };
  for (const node of parts) {
    if (node.kind !== "seq") continue;
    // A `node` begins with a constant, which is its kind.
    const own = node.parts.filter(({ kind }) => kind !== "succeed");
    if (own.length < 3) continue;
    const [openers, closers] = [own[0], own[own.length - 1]].map(textsOf);
    for (const open of openers) {
      if (QUOTE.test(open) && (node.encloses || closers.includes(open))) add(open, open);
      else
        for (const close of closers)
          if (node.encloses ? close !== open : USUAL.includes(open.at(-1) + close))
            add(open, close);
    }
  }
  // Three quotes are one whatever closes them.
  for (const text of keywords) if (text.length === 3 && QUOTE.test(text)) add(text, text);
  return pairs;
}

/** The texts that `node` chooses among, if it reads nothing else but space. */
function textsOf(node: Node): string[] {
  if (isToken(node))
    return (literalsOf(node) ?? []).map(({ text }) => text).filter((text) => text.trim());
  if (node.kind === "cut" || node.kind === "label") return textsOf(node.inner);
  const parts = node.kind === "seq" ? node.parts.filter((part) => !isSilent(part)) : [];
  return parts.length === 1 ? textsOf(parts[0]) : [];
}
