import type { AST } from "@eslint-community/regexpp";
import { characterOf, isAtom } from "./characters.ts";
import { matchRegex } from "./match.ts";
import { looksBehind } from "./source.ts";
import { syntaxOf } from "./syntax.ts";

/**
 * Tells whether a regex tries to read past the end of a text, which the regex engine does not say.
 *
 * The text gets one more unit, `SENTINEL`, and the regex is rewritten so that any part which meets
 * that unit consumes it, and every part after that matches. The rewritten regex tries the same paths
 * in the same order as the original. So it stops at the original's own match, or else at the first
 * path that met the end, whichever the engine comes to first; only the latter consumes the sentinel.
 */
export interface Probe {
  /** Absent where the syntax is not understood: such a regex may always have met the end. */
  readonly rewritten: RegExp | undefined;
  /** Whether it has a lookbehind, and so may read any amount of what came before. */
  readonly looksBehind: boolean;
  /** Whether no part of it matches a line feed, so that it cannot read past one. */
  readonly staysInLine: boolean;
}

export const SENTINEL = "\0";

/** Whether a match at `pos` may depend on what follows the text. `padded` ends in `SENTINEL`. */
export function meetsEnd({ rewritten }: Probe, padded: string, pos: number): boolean {
  if (!rewritten) return true;
  try {
    return matchRegex(rewritten, padded, pos) === padded.length;
  } catch {
    // The rewritten regex can exhaust the engine's stack where the original does not.
    return true;
  }
}

const probes = /* @__PURE__ */ new WeakMap<RegExp, Probe>();

/** The probe for a sticky regex. */
export function probeOf(regex: RegExp): Probe {
  let probe = probes.get(regex);
  if (!probe) {
    probe = createProbe(regex);
    probes.set(regex, probe);
  }
  return probe;
}

function createProbe(regex: RegExp): Probe {
  const syntax = syntaxOf(regex);
  const rewriter = new Rewriter(regex.flags);
  const source = syntax && rewriter.choice(syntax, "ahead");
  const rewritten =
    source !== undefined && rewriter.isSound ? new RegExp(source, regex.flags) : undefined;
  return {
    rewritten,
    looksBehind: looksBehind(regex),
    staysInLine: rewritten !== undefined && !rewriter.mayCrossLines,
  };
}

// Not `$` or `.`, whose meanings depend on the flags.
const AT_END = "(?![\\s\\S])";
/** Consumes the sentinel, or matches once it is consumed. */
const END: string = /* @__PURE__ */ "[\\s\\S]?".concat(AT_END);

/** No emoji sequence that a Unicode property stands for has more code points than this. */
const LONGEST_EMOJI = 16;

/**
 * How a part is written: so that it notices the end; as it is, inside a lookbehind; or so that it
 * matches at least the beginning of any text that it could capture.
 */
type Mode = "ahead" | "behind" | "capturable";

class Rewriter {
  /** Cleared by the rare syntax that cannot be rewritten. */
  isSound = true;
  mayCrossLines = false;
  private readonly flags: string;
  /** The rewritten regex has groups of its own, so the original's get new numbers. */
  private readonly numbers = new Map<AST.CapturingGroup, number>();
  private groups = 0;
  private readonly expanding = new Set<AST.CapturingGroup>();
  private hasModifiers = false;
  private hasReferences = false;

  constructor(flags: string) {
    this.flags = flags;
  }

  choice({ alternatives }: { alternatives: readonly AST.Alternative[] }, mode: Mode): string {
    const source = alternatives
      .map(({ elements }) => elements.map((element) => this.element(element, mode)).join(""))
      .join("|");
    // A reference may compare under other flags than those its group was matched under.
    if (this.hasModifiers && this.hasReferences) this.isSound = false;
    return source;
  }

  /** Each result but a quantifier's is one unit, which a quantifier may follow. */
  private element(element: AST.Element, mode: Mode): string {
    switch (element.type) {
      case "Group":
        this.hasModifiers ||= Boolean(element.modifiers);
        return `(?${element.modifiers?.raw ?? ""}:${this.choice(element, mode)})`;
      case "CapturingGroup":
        if (mode === "capturable" || !element.references.length)
          return `(?:${this.choice(element, mode)})`;
        if (mode === "behind") this.isSound = false;
        this.numbers.set(element, ++this.groups);
        return `(${this.choice(element, mode)})`;
      case "Backreference":
        return this.reference(element, mode);
      case "Assertion":
        return mode === "capturable" ? "(?:)" : this.assertion(element, mode);
      case "Quantifier":
        return this.quantifier(element, mode);
      default: {
        const { source: atom, holdsStrings } = characterOf(element, this.flags);
        this.mayCrossLines ||=
          this.hasModifiers || holdsStrings || new RegExp(atom, this.flags).test("\n");
        if (mode === "behind") return atom;
        if (!holdsStrings) return `(?:${atom}|${END})`;
        const longest = Math.max(element.raw.length, LONGEST_EMOJI);
        return `(?:[\\s\\S]{0,${longest}}${AT_END}|${atom})`;
      }
    }
  }

  private quantifier({ element, min, max, greedy }: AST.Quantifier, mode: Mode): string {
    const round = this.element(element, mode);
    const atom = isAtom(element) ? characterOf(element, this.flags) : undefined;
    const isRun = greedy && max === Infinity && atom && !atom.holdsStrings;
    // The engine backs out of a plain run of characters without using its stack.
    if (isRun && mode !== "behind") return `${round}{${count(min)}}${atom.source}*(?:${END})?`;
    return `${round}{${count(min)},${max === Infinity ? "" : count(max)}}${greedy ? "" : "?"}`;
  }

  private assertion(assertion: AST.Assertion, mode: Mode): string {
    if (assertion.kind === "lookahead") {
      if (mode === "behind") this.isSound = false;
      // A lookahead is atomic: the group keeps its first path, to be followed if that met the end.
      const number = ++this.groups;
      const look = `(?=(${this.choice(assertion, mode)}))`;
      const follow = `\\${number}${AT_END}`;
      return assertion.negate
        ? `(?:${look}${follow}|(?!${this.choice(assertion, mode)}))`
        : `(?:${look}(?:${follow})?)`;
    }
    const source =
      assertion.kind === "lookbehind"
        ? `(?<${assertion.negate ? "!" : "="}${this.choice(assertion, "behind")})`
        : assertion.raw;
    if (mode === "behind") return source;
    return `(?:${/\$|\\b/i.test(source) ? END : AT_END}|${source})`;
  }

  /** A reference that fails may have met the end only if the rest could begin what it repeats. */
  private reference({ resolved }: AST.Backreference, mode: Mode): string {
    this.hasReferences = true;
    if (mode === "behind") this.isSound = false;
    const groups = [resolved].flat().filter((group) => !this.expanding.has(group));
    const beginnings = groups.map((group: AST.CapturingGroup): string => {
      this.expanding.add(group);
      const source = this.choice(group, "capturable");
      this.expanding.delete(group);
      return source;
    });
    if (mode === "capturable") return `(?:${beginnings.join("|")}|)`;
    // A group that comes later has captured nothing yet.
    const numbers = groups.flatMap((group) => this.numbers.get(group) ?? []);
    const same = numbers.map((number) => `\\${number}`).join("");
    return `(?:${same}|(?:${beginnings.join("|")})${AT_END})`;
  }
}

/** No string is this long, and a larger number would be written with an exponent. */
function count(times: number): number {
  return Math.min(times, 2 ** 31 - 1);
}
