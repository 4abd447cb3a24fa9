// A fix that leaves too much open reads on for as long as the text does, so no trial can refute it. One that closes too
// much soon fails. So where a fix opens something, one that closes something is better, if it reads on too.
import { isSilent, type Node } from "@pairsec/core/graph";
import type { Edit } from "../edits.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { isToken, literalsOf } from "../grammar/tokens.ts";
import type { Scene } from "./scene.ts";
import { shortestWay } from "./shortest.ts";
import type { Inquiry } from "./sites.ts";
import { spaced } from "./wording.ts";

const SITES = 4;
const MOST_CLOSERS = 8;

interface Pairs {
  readonly openers: ReadonlySet<string>;
  readonly closers: ReadonlySet<string>;
}

const known = /* @__PURE__ */ new WeakMap<Grammar, Pairs>();

function textOf(token: Node | undefined): string | undefined {
  return token && literalsOf(token)?.[0].text;
}

/** The literals at the two ends of each sequence that has more between them, such as `[` and `]`, or `if` and `end`. */
function pairsOf(grammar: Grammar): Pairs {
  if (!known.has(grammar)) {
    const [openers, closers] = [new Set<string>(), new Set<string>()];
    for (const node of grammar.parts) {
      const parts =
        node.kind === "seq" && !isToken(node) ? node.parts.filter((part) => !isSilent(part)) : [];
      const last = parts.length > 1 ? shortestWay(parts[parts.length - 1]) : undefined;
      const [opener, closer] =
        last?.length === 1 ? [textOf(shortestWay(node)?.[0]), textOf(last[0])] : [];
      if (!opener || !closer || opener === closer || !isFixed(parts[parts.length - 1])) continue;
      openers.add(opener);
      closers.add(closer);
    }
    known.set(grammar, { openers, closers });
  }
  return known.get(grammar) as Pairs;
}

/** Whether `node` is one token, and any gap after it. */
function isFixed(node: Node): boolean {
  return (
    isToken(node) ||
    (node.kind === "seq" && node.parts.every((part) => isSilent(part) || isFixed(part)))
  );
}

/**
 * Whether `edit` puts in a bracket that nothing closes before `far`. That lets a few more tokens be read, and then makes
 * an error of all that may not stand in brackets.
 */
export function opensInVain(scene: Scene, { start, end, text }: Edit, far: number): boolean {
  if (!/^\s*[([{]\s*$/.test(text) || /[([{]/.test(scene.slice(start, end))) return false;
  let open = 1;
  for (const [mark] of scene.slice(end, far).matchAll(/[()[\]{}]/g)) {
    open += "([{".includes(mark) ? 1 : -1;
    if (!open) return false;
  }
  return true;
}

/** The fixes that close something, if `edit` leaves more open than there was. */
export function* closingInstead(
  { scene, sites }: Inquiry,
  { start, end, text }: Edit,
): Generator<Edit> {
  const { openers, closers } = pairsOf(scene.job.grammar);
  const opens = (token: string): number => +openers.has(token.trim()) - +closers.has(token.trim());
  if (opens(text) <= opens(scene.slice(start, end))) return;
  for (const site of sites.slice(0, SITES)) {
    for (const closer of [...closers].slice(0, MOST_CLOSERS))
      yield spaced(scene, site.after, site.after, closer);
    const [stop = site.start] = site.ends;
    if (opens(scene.slice(site.start, stop)) > 0) yield spaced(scene, site.start, stop, "");
  }
}
