import { applyBinary, applyUnary, type Problem, shortCircuit } from "./arithmetic.ts";
import { type BinaryOp, type Formula, fold, type Reading, type UnaryOp } from "./tree.ts";

export type Instruction = Readonly<
  | { code: "push"; value: number }
  | { code: "load"; name: string }
  | { code: "unary"; op: UnaryOp }
  | { code: "binary"; op: BinaryOp }
  /** If the top of the stack decides `op`, puts the result there and skips `count` instructions. */
  | { code: "skip"; op: BinaryOp; count: number }
>;

/** Instructions in order, nested so that joining two lists copies neither. */
interface Fragment {
  readonly parts: readonly (Instruction | Fragment)[];
  readonly length: number;
}

const fragment = (...parts: (Instruction | Fragment)[]): Fragment => ({
  parts,
  length: parts.reduce((sum, part) => sum + ("parts" in part ? part.length : 1), 0),
});

const assembling: Reading<Fragment> = {
  number: ({ value }) => fragment({ code: "push", value }),
  variable: ({ name }) => fragment({ code: "load", name }),
  unary: ({ op }, operand) => fragment(operand, { code: "unary", op }),
  binary({ op }, left: Fragment, right: Fragment): Fragment {
    const rest = fragment(right, { code: "binary", op });
    const canSkip = op === "and" || op === "or";
    return canSkip
      ? fragment(left, { code: "skip", op, count: rest.length }, rest)
      : fragment(left, rest);
  },
};

/** Compiles a formula to a program that leaves its value on the stack. */
export function assemble(formula: Formula): Instruction[] {
  const program: Instruction[] = [];
  const pending: (Instruction | Fragment)[] = [fold(formula, assembling)];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ("parts" in next) pending.push(...next.parts);
    else program.push(next);
  }
  return program.reverse();
}

/** Runs a program, which asks `load` for its variables. */
export function execute(
  program: readonly Instruction[],
  load: (name: string) => number | Problem,
): number | Problem {
  const stack: number[] = [];
  let top = -1;
  for (let counter = 0; counter < program.length; counter++) {
    const step = program[counter];
    let result: number | Problem;
    if (step.code === "push") result = step.value;
    else if (step.code === "load") result = load(step.name);
    else if (step.code === "unary") result = applyUnary(step.op, stack[top--]);
    else if (step.code === "binary") {
      result = applyBinary(stack[top - 1], step.op, stack[top]);
      top -= 2;
    } else {
      const decided = shortCircuit(stack[top], step.op);
      if (decided !== undefined) counter += step.count;
      result = decided ?? stack[top];
      top--;
    }
    if (typeof result !== "number") return result;
    stack[++top] = result;
  }
  return stack[0];
}

/** A program as text, with an instruction on each line. */
export function listing(program: readonly Instruction[]): string {
  return program.map((step) => Object.values(step).join(" ")).join("\n");
}
