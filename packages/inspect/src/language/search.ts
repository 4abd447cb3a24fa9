import { isStackOverflow } from "@pairsec/core/layers";
import { CODE_POINTS } from "@pairsec/core/regex";
import {
  type Automaton,
  END_OF_INPUT,
  FALSE,
  OutOfBudget,
  SOME_WIDE,
  type Term,
  TRUE,
} from "./automaton.ts";
import { narrowSamples, narrowSymbols, wideSamples } from "./symbols.ts";

/** States made of terms, and how a symbol leads from one to the next. */
export interface Space<State> {
  /** A state with no key is visited each time that it is reached, and leads nowhere. */
  keyOf(state: State): string | number | undefined;
  termsOf(state: State): readonly Term[];
  /** Gives nothing where there is no more to learn. */
  after(state: State, symbol: number): State | undefined;
}

export interface Visit<State> {
  readonly state: State;
  readonly symbol?: number;
  readonly previous?: Visit<State>;
}

/** Visits every state that `start` leads to, nearest first; but wide symbols wait until last. */
export function* explore<State>(
  automaton: Automaton,
  isText: boolean,
  start: State,
  space: Space<State>,
): Generator<Visit<State>> {
  const symbols = narrowSymbols(isText);
  const samplesBySets = new Map<string, readonly number[]>();
  const samplesOf = (state: State, isWide: boolean): readonly number[] => {
    if (isWide && space.after(state, SOME_WIDE) === undefined) return [];
    const sets = automaton.setsOf(space.termsOf(state));
    const key = `${isWide} ${sets.map(({ id }) => id).sort()}`;
    let samples = samplesBySets.get(key);
    if (!samples) {
      automaton.spend(sets.length * 4);
      samples = isWide
        ? wideSamples(sets, isText ? CODE_POINTS : 256)
        : narrowSamples(sets, symbols);
      samplesBySets.set(key, samples);
    }
    return samples;
  };

  const visits: Visit<State>[] = [{ state: start }];
  const seen = new Set([space.keyOf(start)]);
  yield visits[0];
  for (let narrowDone = 0, wideDone = 0; wideDone < visits.length; ) {
    const isWide = narrowDone === visits.length;
    const previous = visits[isWide ? wideDone++ : narrowDone++];
    for (const symbol of samplesOf(previous.state, isWide)) {
      automaton.spend(1);
      const state = space.after(previous.state, symbol);
      if (state === undefined) continue;
      const key = space.keyOf(state);
      if (key !== undefined && seen.has(key)) continue;
      const visit = { state, symbol, previous };
      seen.add(key);
      if (key !== undefined) visits.push(visit);
      yield visit;
    }
  }
}

/** Inputs of which `term` holds, short ones first. If it gives none, there are none. */
export function* inputsFor(automaton: Automaton, isText: boolean, term: Term): Generator<number[]> {
  const visits = explore<Term>(automaton, isText, term, {
    keyOf: (state) => (state === TRUE ? undefined : state.id),
    termsOf: (state) => [state],
    after(state, symbol) {
      const next = automaton.after(state, symbol);
      return next === FALSE ? undefined : next;
    },
  });
  for (const visit of visits) {
    if (automaton.after(visit.state, END_OF_INPUT) !== TRUE) continue;
    const symbols: number[] = [];
    for (let at = visit; at.previous; at = at.previous) symbols.push(at.symbol as number);
    yield symbols.reverse();
  }
}

export function inputOf(symbols: readonly number[], isText: boolean): string | Uint8Array {
  return isText
    ? symbols.map((code) => String.fromCodePoint(code)).join("")
    : Uint8Array.from(symbols);
}

/** The answer of `question`, or nothing if it needed too much work or stack. */
export function withinBudget<T>(question: () => T): T | undefined {
  try {
    return question();
  } catch (error) {
    if (error instanceof OutOfBudget || isStackOverflow(error)) return undefined;
    throw error;
  }
}
