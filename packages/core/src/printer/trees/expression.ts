// Prints the nodes of `operators`. As in a parse, a chain of any length uses no stack.

import type { NodeTable } from "../../analysis/expression.ts";
import type { Ranked } from "../../analysis/precedence.ts";
import { GrammarError } from "../../graph/grammar-error.ts";
import type { Node } from "../../graph/node.ts";
import { quote } from "../../text/quote.ts";
import { refuseKey, refuseValue, strayKeyIn, under } from "../decline.ts";
import type { Job, PreparePut, Put } from "../job.ts";
import { END_OF_TRACE } from "../marks.ts";
import { detoured, isDetouring } from "../mending/trace.ts";
import { MIXED_TABLE } from "../one-way.ts";
import { further } from "../refusal.ts";
import type { Piece } from "../sink.ts";
import {
  ALONE,
  NO_BRACKETS,
  needsBrackets,
  settingOfLeft,
  settingOfRight,
  type Term,
  weigh,
} from "./bracketing.ts";
import { kindIn } from "./selector.ts";
import { Signs } from "./signs.ts";

const UNARY: ReadonlySet<string> = /* @__PURE__ */ new Set([
  "kind",
  "op",
  "operand",
  "start",
  "end",
]);
const BINARY: ReadonlySet<string> = /* @__PURE__ */ new Set([
  "kind",
  "left",
  "op",
  "right",
  "start",
  "end",
]);

interface Operand extends Term {
  readonly value: unknown;
  readonly parent: Operand | undefined;
  readonly key: string;
  readonly depth: number;
  /** The value of its ancestor at the last depth that was a power of two. A cycle comes round to one. */
  readonly landmark: unknown;
  piece: Piece | undefined;
  setting: number;
}

export function expressionPut(node: Node, table: NodeTable, prepare: PreparePut): Put {
  const expression = new Expression(node, table, prepare);
  return (job: Job, value: unknown): boolean => expression.print(job, value);
}

class Expression {
  private readonly node: Node;
  private readonly signs: Signs;
  private readonly atom: Put;
  private readonly hasFunctions: boolean;

  constructor(node: Node, table: NodeTable, prepare: PreparePut) {
    this.node = node;
    this.signs = new Signs(table, prepare);
    this.atom = prepare(table.atom);
    this.hasFunctions = table.hasFunctions;
  }

  print(job: Job, value: unknown): boolean {
    if (!this.signs.of(job, value)) return !job.halted && this.printAtom(job, value, false);
    // Signs that stand side by side may be read as another.
    job.unchecked = true;
    const terms = [operandOf(value, undefined, "", undefined, undefined)];
    for (const term of terms) if (!this.open(job, term, terms)) return passOut(job, term);
    for (let index = terms.length - 1; index >= 0; index--) weigh(terms[index]);
    return this.write(job, terms[0]);
  }

  /** If `term` is an operator's node, finds its sign and adds its operands to `terms`. */
  private open(job: Job, term: Operand, terms: Operand[]): boolean {
    const { parent, before, after } = term;
    if (parent && job.fixes?.get(this.node, term.value)) return true;
    const sign = this.signs.of(job, term.value);
    if (!sign) return !job.halted;
    const value = term.value as Record<string, unknown>;
    if (value === parent?.landmark) {
      job.halted = true;
      return refuseValue(job, "the value is cyclic", value);
    }
    const { operator } = sign;
    const isInfix = operator.fixity.startsWith("infix");
    const stray = job.exact ? strayKeyIn(value, isInfix ? BINARY : UNARY) : undefined;
    if (stray !== undefined) return refuseKey(job, value, stray, 1);
    const [left, right] = isInfix ? ["left", "right"] : ["operand", "operand"];
    if (operator.fixity !== "prefix")
      term.left = operandOf(value[left], term, left, before, operator);
    if (operator.fixity !== "postfix")
      term.right = operandOf(value[right], term, right, operator, after);
    for (const operand of [term.left, term.right]) if (operand) terms.push(operand);
    term.operator = operator;
    term.piece = sign.piece;
    job.nodes.add(value);
    return true;
  }

  private write(job: Job, root: Operand): boolean {
    const { node } = this;
    const isTraced = job.fixes !== undefined && !job.isInToken;
    const pending: (Operand | Piece | typeof END_OF_TRACE)[] = [root];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (typeof next === "number") job.append(next);
      else if (ArrayBuffer.isView(next)) job.paste(next);
      else if (!next.operator || needsBrackets(next, next.setting)) {
        if (!this.printAtom(job, next.value, !!next.operator)) return passOut(job, next);
      } else {
        const { value, left, right, setting } = next;
        if (isTraced && next !== root) {
          job.mark({ type: "trace", role: "operator", node, value, slots: job.slots });
          pending.push(END_OF_TRACE);
        }
        if (left) left.setting = settingOfLeft(setting);
        if (right) right.setting = settingOfRight(setting);
        for (const part of [right, next.piece, left]) if (part) pending.push(part);
      }
    }
    return true;
  }

  /** An operator's node is an atom too, if the atom has brackets that lead back to the expression. */
  private printAtom(job: Job, value: unknown, isOperator: boolean): boolean {
    const { length } = job;
    const isForced = job.fixes?.get(this.node, value) && !isDetouring(job, value);
    if (isForced ? detoured(job, this.atom, value) : this.atom(job, value)) return true;
    if (job.halted) return false;
    job.length = length;
    const { refusal } = job;
    const isStranger =
      !refusal.trail ||
      refusal.stranger === value ||
      (refusal.trail.key === "kind" && !refusal.trail.next);
    if (isOperator && isStranger)
      return refuseValue(
        job,
        `this ${quote(kindIn(value) as string)} needs brackets, and the grammar has none here`,
        value,
      );
    job.refusal = further(isOperator ? undefined : this.signs.refusalOf(job, value), refusal);
    if (this.hasFunctions && job.refusal === refusal && isStranger)
      refusal.thrown ??= new GrammarError(MIXED_TABLE);
    return false;
  }
}

function operandOf(
  value: unknown,
  parent: Operand | undefined,
  key: string,
  before: Ranked | undefined,
  after: Ranked | undefined,
): Operand {
  const depth = parent ? parent.depth + 1 : 1;
  const landmark = depth & (depth - 1) ? parent?.landmark : value;
  return {
    value,
    parent,
    key,
    depth,
    landmark,
    before,
    after,
    operator: undefined,
    piece: undefined,
    left: undefined,
    right: undefined,
    bare: NO_BRACKETS,
    setting: ALONE,
  };
}

/** Passes on the refusal of `term`, as that of the whole expression. */
function passOut(job: Job, term: Operand): false {
  for (let at: Operand = term; at.parent; at = at.parent) under(job, at.key, 2);
  return false;
}
