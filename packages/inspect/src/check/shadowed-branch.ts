// A branch is shadowed when, on every input that it could match, an earlier branch has already
// ended the choice. That is proved or not said.

import { seqNode } from "@pairsec/core/build";
import {
  type AltNode,
  hasFallback,
  NON_ASCII,
  type Node,
  type OperatorsNode,
  sharpFirstOf,
} from "@pairsec/core/graph";
import type { Shapes } from "../graph/shape.ts";
import {
  Automaton,
  DECISIVE,
  END_OF_INPUT,
  FALSE,
  HOPEFUL,
  type Term,
  TRUE,
} from "../language/automaton.ts";
import { sequence } from "../language/expression.ts";
import { lower } from "../language/lower.ts";
import { explore, withinBudget } from "../language/search.ts";
import { sketch } from "../notation/sketch.ts";
import type { Fault } from "./fault.ts";

// Each choice may have this much work, and more for each atom and character of its branches.
const BASE_BUDGET = 3000;
const BUDGET_PER_UNIT = 60;
const MOST_UNITS_PER_BRANCH = 64;
const MOST_DEPTH = 32;

/** What is left of a branch after a beginning that it shares with the others in its group. */
interface Tail {
  readonly index: number;
  readonly atoms: readonly Node[];
}

/** For each shadowed branch, the earlier ones that take its input. */
export type Shadows = Map<number, ReadonlySet<number>>;

export function shadowsIn(choice: AltNode, shapes: Shapes, isText: boolean): Shadows {
  const shadows: Shadows = new Map();
  // The fallback of an `optional` is not a branch that its author wrote.
  const written = hasFallback(choice) ? choice.branches.slice(0, -1) : choice.branches;
  if (written.length < 2) return shadows;

  const groups: Tail[][] = [written.map((node, index) => ({ index, atoms: shapes.spineOf(node) }))];
  for (const group of groups) {
    const isAlike = ({ atoms }: Tail, place: number): boolean =>
      place < atoms.length &&
      shapes.shapeOf(atoms[place]) === shapes.shapeOf(group[0].atoms[place]);
    let shared = 0;
    while (group.every((tail) => isAlike(tail, shared))) shared++;
    const tails = group.map(({ index, atoms }) => ({ index, atoms: atoms.slice(shared) }));

    const byHead = new Map<number, Tail[]>();
    const open: Tail[] = [];
    // The branches that need only one more token, of a kind and with any text.
    const byKind = new Map<string | number, Tail>();
    for (const tail of tails) {
      // A branch with nothing left has matched by now.
      const last = open.at(-1);
      if (last?.atoms.length === 0) {
        shadows.set(tail.index, new Set([last.index]));
        continue;
      }
      const next: Node | undefined = tail.atoms[0];
      if (next?.kind === "token") {
        const wider = byKind.get(next.tokenKind);
        if (wider) {
          shadows.set(tail.index, new Set([wider.index]));
          continue;
        }
        if (next.text === undefined && tail.atoms.length === 1) byKind.set(next.tokenKind, tail);
      }
      open.push(tail);
      if (!next) continue;
      const head = shapes.shapeOf(next);
      if (!byHead.has(head)) byHead.set(head, []);
      byHead.get(head)?.push(tail);
    }
    for (const alike of byHead.values()) if (alike.length > 1) groups.push(alike);
    for (const [index, causes] of withinBudget(() => covered(open, isText)) ?? [])
      shadows.set(index, causes);
  }
  return shadows;
}

/** The longest sign wins, so an operator is hidden only by an earlier one of its kind and spelling. */
export function twinsIn({ table }: OperatorsNode, shapes: Shapes): Shadows {
  const shadows: Shadows = new Map();
  const firsts = new Map<string, number>();
  for (const [index, { sign, operand }] of table.entries()) {
    const key = `${!operand} ${shapes.spineOf(sign).map((atom) => shapes.shapeOf(atom))}`;
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, index);
    else shadows.set(index, new Set([first]));
  }
  return shadows;
}

export function shadowedBranches(node: AltNode, shadows: Shadows, shapes: Shapes): Fault[] {
  const name = (index: number): string => `branch ${index + 1} (${sketch(node.branches[index])})`;
  const reason = (cause: number, hasCompany: boolean): string => {
    const branch = node.branches[cause];
    if (branch.kind === "succeed")
      return "an optional or a succeed before it always matches; put that last";
    const cure = "put the longer or more specific branch first, or remove it";
    if (hasCompany) return `earlier branches, such as ${name(cause)}, match first; ${cure}`;
    const hasCut = shapes.spineOf(branch).some(({ kind }) => kind === "cut");
    return `${name(cause)} matches first${hasCut ? ", or fails under its cut" : ""}; ${cure}`;
  };
  return [...shadows]
    .sort(([a], [b]) => a - b)
    .map(([index, causes]): Fault => {
      const [first] = causes;
      const message = `${name(index)} can never be chosen, as ${reason(first, causes.size > 1)}`;
      return { code: "shadowed-branch", node, message };
    });
}

/** The tails that can begin only as earlier ones can. This is quick, and clears most of them. */
function suspectsAmong(tails: readonly Tail[], isText: boolean): Set<number> {
  const suspects = new Set<number>();
  let taken = 0n;
  let isAllTaken = false;
  for (const { index, atoms } of tails) {
    const { units, empty } = sharpFirstOf(seqNode(atoms));
    // First sets only guess about wide characters.
    const own = units & ~taken & (isText ? ~NON_ASCII : -1n);
    if (index > tails[0].index && (isAllTaken || empty || own === 0n)) suspects.add(index);
    taken |= units;
    isAllTaken ||= empty === true;
  }
  return suspects;
}

/** What the rest of the input must be for a branch to have a chance, and to be sure to end the choice. */
interface Runner {
  readonly index: number;
  readonly may: Term;
  readonly must: Term;
}

/** Runs all the tails side by side on every input, and clears each suspect that can win. */
function covered(tails: readonly Tail[], isText: boolean): Shadows {
  const shadows = new Map<number, Set<number>>();
  const suspects = suspectsAmong(tails, isText);
  if (!suspects.size) return shadows;
  const units = tails.reduce((sum, { atoms }) => sum + unitsOf(atoms), 0);
  const automaton = new Automaton(BASE_BUDGET + BUDGET_PER_UNIT * units, MOST_DEPTH);

  const blame = (index: number, winner: Runner): void => {
    shadows.set(index, (shadows.get(index) ?? new Set<number>()).add(winner.index));
  };
  const stillRunning = (runners: readonly Runner[]): Runner[] | undefined => {
    automaton.spend(runners.length >> 3);
    const running: Runner[] = [];
    let winner: Runner | undefined;
    let needed = 0;
    for (const runner of runners) {
      const isSuspect = suspects.has(runner.index) && runner.may !== FALSE;
      if (winner) {
        if (isSuspect) blame(runner.index, winner);
      } else if (isSuspect || runner.must !== FALSE) {
        running.push(isSuspect ? runner : { ...runner, may: FALSE });
        if (isSuspect) needed = running.length;
        if (runner.must === TRUE) winner = runner;
      }
    }
    return needed ? running.slice(0, needed) : undefined;
  };

  const start = stillRunning(
    tails.map(({ index, atoms }): Runner => {
      const expression = sequence(atoms.map(lower));
      const may = suspects.has(index) ? automaton.matches(expression, HOPEFUL) : FALSE;
      return { index, may, must: automaton.matches(expression, DECISIVE) };
    }),
  );
  if (!start) return shadows;
  const visits = explore<readonly Runner[]>(automaton, isText, start, {
    keyOf: (runners) => runners.map(({ index, may, must }) => [index, may.id, must.id]).join(),
    termsOf: (runners) => runners.flatMap(({ may, must }) => [may, must]),
    after: (runners, symbol) =>
      stillRunning(
        runners.map(({ index, may, must }) => ({
          index,
          may: automaton.after(may, symbol),
          must: automaton.after(must, symbol),
        })),
      ),
  });
  const holdsAtEnd = (term: Term): boolean => automaton.after(term, END_OF_INPUT) === TRUE;
  for (const { state } of visits) {
    let winner: Runner | undefined;
    for (const runner of state) {
      if (runner === state[0] || (!winner && holdsAtEnd(runner.may))) suspects.delete(runner.index);
      else if (winner && holdsAtEnd(runner.may)) blame(runner.index, winner);
      if (!winner && holdsAtEnd(runner.must)) winner = runner;
    }
    if (!suspects.size) break;
  }
  return new Map([...shadows].filter(([index]) => suspects.has(index)));
}

function unitsOf(atoms: readonly Node[]): number {
  const lengthOf = (atom: Node): number => {
    if (atom.kind === "field" && "bytes" in atom.format) return atom.format.bytes.length;
    return atom.kind === "literal" ? atom.text.length : 4;
  };
  return Math.min(
    atoms.reduce((sum, atom) => sum + lengthOf(atom), 1),
    MOST_UNITS_PER_BRANCH,
  );
}
