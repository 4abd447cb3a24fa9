import {
  applyBinary,
  applyUnary,
  DIVISION_BY_ZERO,
  type Problem,
  problem,
  shortCircuit,
} from "./arithmetic.ts";
import { binary, type Formula, fold, type NodeOf, number, type Reading, unary } from "./tree.ts";

export type Outcome = Formula | Problem;

/** Works out what it can. A part that it cannot change is shared with the result, not copied. */
const partially: Reading<Outcome> = {
  number: (node) => node,
  variable: (node) => node,
  unary(node: NodeOf<"unary">, operand: Outcome): Outcome {
    if (operand.kind === "problem") return operand;
    if (operand.kind === "number") return number(applyUnary(node.op, operand.value));
    return operand === node.operand ? node : unary(node.op, operand);
  },
  binary(node: NodeOf<"binary">, left: Outcome, right: Outcome): Outcome {
    if (left.kind === "problem") return left;
    const decided = left.kind === "number" ? shortCircuit(left.value, node.op) : undefined;
    if (decided !== undefined) return number(decided);
    if (right.kind === "problem") return right;
    if (left.kind === "number" && right.kind === "number") {
      const result = applyBinary(left.value, node.op, right.value);
      return typeof result === "number" ? number(result) : result;
    }
    if (node.op === "/" && right.kind === "number" && right.value === 0) return DIVISION_BY_ZERO;
    return left === node.left && right === node.right ? node : binary(left, node.op, right);
  },
};

/** The variables of a session. Each holds a number, or a formula in what was unknown when it was set. */
export class Scope {
  private readonly definitions = new Map<string, Formula>();
  /** What the nodes of the definitions come to, so that each line need not read them all again. */
  private outcomes = new WeakMap<Formula, Outcome>();
  /** The names that `outcomes` depends on. Setting any other leaves it true. */
  private readonly consulted = new Set<string>();

  names(): string[] {
    return [...this.definitions.keys()];
  }

  /** Gives a number, or else what is left of `formula` in its unknown variables. */
  evaluate(formula: Formula): Outcome {
    return fold(formula, { ...partially, variable: (node) => this.lookUp(node) });
  }

  /** Sets a variable to what `formula` comes to, unless that is a problem. */
  assign(name: string, formula: Formula): Outcome {
    const outcome = this.evaluate(formula);
    if (outcome.kind === "problem") return outcome;
    // The outcome may be far larger than the line, so it is searched only if it could hold the name.
    const mayRecur = this.consulted.has(name) || variablesOf(formula).has(name);
    if (mayRecur && !this.definitions.has(name) && variablesOf(outcome).has(name))
      return problem(`${name} has no value yet, so it cannot be defined in terms of itself`);
    if (this.consulted.has(name)) {
      this.outcomes = new WeakMap();
      this.consulted.clear();
    }
    this.definitions.set(name, outcome);
    return outcome;
  }

  private lookUp(node: NodeOf<"variable">): Outcome {
    const definition = (name: string): Formula | undefined => {
      this.consulted.add(name);
      return this.definitions.get(name);
    };
    const defined = this.definitions.get(node.name);
    return defined ? fold(defined, { ...partially, definition }, this.outcomes) : node;
  }
}

function variablesOf(formula: Formula): Set<string> {
  const names = new Set<string>();
  const same = (): Set<string> => names;
  return fold(formula, {
    number: same,
    variable: ({ name }) => names.add(name),
    unary: same,
    binary: same,
  });
}
