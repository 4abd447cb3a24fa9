// Decides questions about all inputs, by taking derivatives of parsing expressions.
//
// A term is a condition on the rest of the input. "`e` matches, and then `k` holds" is the term
// `e·k`, and the meaning of ordered choice is plain logic:
//
//     (a / b)·k  =  a·k  or  (not a·true  and  b·k)
//
// The derivative of a term by a symbol is the condition on what follows that symbol. Equal terms
// are one object, so a grammar without recursion has finitely many.
//
// What cannot be seen (a filter, a primitive, a continuation) is guessed, always in one direction:
// a hopeful term holds wherever the truth does, and any other holds only where the truth does.

import { ASTRAL, CODE_POINTS } from "@pairsec/core/regex";
import type { Expression } from "./expression.ts";
import { AFTER_HALVES, covers, HIGH_HALVES, LOW_HALVES, type SymbolSet } from "./symbols.ts";

/** Guess that what cannot be seen matches. */
export const HOPEFUL = 1;
/** Count a failure under a `cut` as a match: either one ends a choice. */
export const DECISIVE = 2;

// Stand-ins for a symbol.
export const END_OF_INPUT = -1;
export const SOME_WIDE = -2;
/** What is left of a surrogate pair after a regex has read its first half. */
export const SOME_LOW_HALF = -3;

type Formula =
  | { readonly kind: "constant" }
  | { readonly kind: "end" }
  | { readonly kind: "and" | "or"; readonly terms: readonly Term[] }
  | { readonly kind: "not"; readonly term: Term }
  | { readonly kind: "read"; readonly set: SymbolSet; readonly next: Term; readonly mode: number }
  | {
      readonly kind: "call";
      readonly callee: Expression;
      readonly next: Term;
      readonly mode: number;
    };

export type Term = Formula & {
  readonly id: number;
  /** The same condition, with no call left before the first symbol. */
  opened?: Term;
  derivatives?: Map<number, Term>;
};

export const TRUE: Term = { kind: "constant", id: 0 };
export const FALSE: Term = { kind: "constant", id: 1 };

const guess = (mode: number): Term => (mode & HOPEFUL ? TRUE : FALSE);

/** Thrown when a question has had all the work that it may. */
export class OutOfBudget extends Error {}

export class Automaton {
  private readonly terms = new Map<string, Term>();
  private readonly expressions = new Map<Expression, number>();
  private readonly mostDepth: number;
  private budget: number;

  /** What lies more than `mostDepth` calls below a symbol is guessed. */
  constructor(budget: number, mostDepth: number) {
    this.budget = budget;
    this.mostDepth = mostDepth;
  }

  spend(work: number): void {
    this.budget -= work;
    if (this.budget < 0) throw new OutOfBudget();
  }

  /** The condition that `expression` matches a prefix of the input. */
  matches(expression: Expression, mode: number): Term {
    return this.open(this.call(expression, TRUE, mode), 0);
  }

  and(...terms: Term[]): Term {
    return this.join("and", terms);
  }

  /** The condition on what follows `symbol`. After `END_OF_INPUT` it is `TRUE` or `FALSE`. */
  after(term: Term, symbol: number): Term {
    return this.open(this.derive(term, symbol), 0);
  }

  /** The sets that `terms` may ask about the next symbol. */
  setsOf(terms: readonly Term[]): SymbolSet[] {
    const sets = new Set<SymbolSet>();
    const found = new Set(terms);
    for (const term of found) {
      this.spend(1);
      if (term.kind === "read") sets.add(term.set);
      else if (term.kind === "not") found.add(term.term);
      else if ("terms" in term) for (const part of term.terms) found.add(part);
    }
    return [...sets];
  }

  private intern(key: string, formula: Formula): Term {
    this.spend(1);
    let term = this.terms.get(key);
    if (!term) {
      term = Object.assign(formula, { id: this.terms.size + 2 });
      this.terms.set(key, term);
    }
    return term;
  }

  private call(callee: Expression, next: Term, mode: number): Term {
    if (callee.kind === "sequence" && !callee.parts.length) return next;
    if (callee.kind === "symbol") {
      const { set } = callee;
      return this.intern(`r${set.id} ${next.id} ${mode & HOPEFUL}`, {
        kind: "read",
        set,
        next,
        mode,
      });
    }
    if (!this.expressions.has(callee)) this.expressions.set(callee, this.expressions.size);
    const key = `c${this.expressions.get(callee)} ${next.id} ${mode}`;
    return this.intern(key, { kind: "call", callee, next, mode });
  }

  private not(term: Term): Term {
    if (term.kind === "constant") return term === TRUE ? FALSE : TRUE;
    return term.kind === "not" ? term.term : this.intern(`!${term.id}`, { kind: "not", term });
  }

  /** Flat, sorted and without repeats. It stops asking `map` once the answer is settled. */
  private join(kind: "and" | "or", parts: readonly Term[], map?: (part: Term) => Term): Term {
    const [neutral, settling] = kind === "and" ? [TRUE, FALSE] : [FALSE, TRUE];
    const found = new Set<Term>();
    for (const part of parts) {
      const term = map ? map(part) : part;
      if (term === settling) return term;
      if (term.kind === kind) for (const inner of term.terms) found.add(inner);
      else if (term !== neutral) found.add(term);
    }
    this.spend(Math.max(parts.length, found.size));
    const terms = [...found].sort((a, b) => a.id - b.id);
    if (terms.length < 2) return terms[0] ?? neutral;
    return this.intern(kind + terms.map(({ id }) => id), { kind, terms });
  }

  private open(term: Term, depth: number): Term {
    if (term.opened) return term.opened;
    switch (term.kind) {
      case "and":
      case "or":
        term.opened = this.join(term.kind, term.terms, (part) => this.open(part, depth));
        return term.opened;
      case "not":
        term.opened = this.not(this.open(term.term, depth));
        return term.opened;
      case "call":
        if (depth > this.mostDepth) return guess(term.mode);
        // A loop whose round consumes nothing comes back to this guess.
        term.opened = guess(term.mode);
        term.opened = this.expand(term.callee, term.next, term.mode, depth + 1);
        return term.opened;
      default:
        return term;
    }
  }

  private expand(callee: Expression, next: Term, mode: number, depth: number): Term {
    const run = (expression: Expression, rest: Term, how: number = mode): Term =>
      this.open(this.call(expression, rest, how), depth);
    // Under a negation, guesses must go the other way.
    const fails = (expression: Expression, decisive: number): Term =>
      this.not(run(expression, TRUE, (~mode & HOPEFUL) | decisive));
    switch (callee.kind) {
      case "symbol":
        return run(callee, next);
      case "lazy":
        return run(callee.get(), next);
      case "end":
        return this.and(this.intern("$", { kind: "end" }), this.open(next, depth));
      case "never":
        return FALSE;
      case "unknown":
        return guess(mode);
      case "doubt":
        return mode & HOPEFUL ? this.open(next, depth) : FALSE;
      case "sequence": {
        const first = callee.parts.reduceRight((rest, part) => this.call(part, rest, mode), next);
        return this.open(first, depth);
      }
      case "not":
        return this.and(fails(callee.inner, 0), this.open(next, depth));
      case "cut": {
        const matched = run(callee.inner, next);
        return mode & DECISIVE ? this.join("or", [matched, fails(callee.inner, 0)]) : matched;
      }
      case "choice": {
        const otherwise = run(callee.otherwise, next);
        // With a last branch that always matches, it does not matter what the first one does.
        if (otherwise === TRUE && next === TRUE && mode & DECISIVE) return TRUE;
        const first = run(callee.first, this.call(callee.after, next, mode));
        return this.join("or", [first, this.and(fails(callee.first, DECISIVE), otherwise)]);
      }
    }
  }

  private derive(term: Term, symbol: number): Term {
    if (term.kind === "constant") return term;
    if (term.kind === "end") return symbol === END_OF_INPUT ? TRUE : FALSE;
    if (term.kind === "call") return this.derive(this.open(term, 0), symbol);
    if (term.kind === "read") return this.read(term, symbol);
    term.derivatives ??= new Map();
    let derivative = term.derivatives.get(symbol);
    if (!derivative) {
      derivative =
        term.kind === "not"
          ? this.not(this.derive(term.term, symbol))
          : this.join(term.kind, term.terms, (part) => this.derive(part, symbol));
      term.derivatives.set(symbol, derivative);
    }
    return derivative;
  }

  private read({ set, next, mode }: Term & { kind: "read" }, symbol: number): Term {
    const isHalved = set.splitsPairs && symbol >= ASTRAL;
    const isMember = isHalved ? covers(set, HIGH_HALVES, LOW_HALVES) : holds(set, symbol);
    if (!isMember) return isMember === false ? FALSE : guess(mode);
    return isHalved ? this.derive(next, SOME_LOW_HALF) : next;
  }
}

/** Whether `symbol` is in `set`; `undefined` for a stand-in that may be. */
function holds(set: SymbolSet, symbol: number): boolean | undefined {
  if (symbol >= 0) return set.has(symbol);
  if (symbol === END_OF_INPUT || set.isNarrow) return false;
  if (symbol === SOME_WIDE) return undefined;
  const lowHalves = covers(set, LOW_HALVES, AFTER_HALVES);
  if (set.splitsPairs) return lowHalves;
  // Started inside a pair, a Unicode regex backs up and reads the whole of it.
  return lowHalves === false && covers(set, ASTRAL, CODE_POINTS) === false ? false : undefined;
}
