// Finds the operator that made a node: the first of that kind whose sign can print the node's `op`.

import type { NodeTable } from "../../analysis/expression.ts";
import type { Fixity, Ranked } from "../../analysis/precedence.ts";
import type { Slots } from "../../run/run.ts";
import { under } from "../decline.ts";
import type { Job, PreparePut, Put } from "../job.ts";
import { hinted } from "../language/hints.ts";
import { isSingle } from "../language/shapes.ts";
import { Hint } from "../marks.ts";
import { further, type Refusal } from "../refusal.ts";
import type { Piece } from "../sink.ts";
import { kindIn } from "./selector.ts";

type Fields = Record<string, unknown>;

export interface Sign {
  readonly operator: Ranked;
  /** The sign as it prints. It may hold whole expressions, so it is printed only once. */
  readonly piece: Piece;
}

interface Row {
  readonly operator: Ranked;
  readonly put: Put;
}

export class Signs {
  private readonly byKind = new Map<string | undefined, Row[]>();

  constructor({ rows }: NodeTable, prepare: PreparePut) {
    for (const { sign, operator } of rows) {
      const row = {
        operator,
        put: hinted(prepare(sign), ...hintsOf(operator.fixity, isSingle(sign))),
      };
      this.byKind.set(operator.kind, [...(this.byKind.get(operator.kind) ?? []), row]);
    }
  }

  /** The sign of `value`, if that is the node of an operator. It writes nothing, but may halt the job. */
  of(job: Job, value: unknown): Sign | undefined {
    for (const row of this.rowsFor(value)) {
      const { op } = value as Fields;
      const known = job.memoryOf<{ slots: Slots; sign: Sign | undefined }>(row);
      let found = known.get(op);
      if (!found || found.slots !== job.slots || Object.is(op, -0) || op === 0) {
        const { length, slots } = job;
        const isPrinted = row.put(job, op);
        if (job.halted) return under(job, "op", 1) || undefined;
        found = {
          slots,
          sign: isPrinted ? { operator: row.operator, piece: job.cut(length) } : undefined,
        };
        job.length = length;
        known.set(op, found);
      }
      if (found.sign) return found.sign;
    }
    return undefined;
  }

  /** Why no operator of its kind takes `value`, if there are any. */
  refusalOf(job: Job, value: unknown): Refusal | undefined {
    const { length } = job;
    let best: Refusal | undefined;
    for (const { put } of this.rowsFor(value)) {
      if (!put(job, (value as Fields).op) && !under(job, "op", 1))
        best = further(best, job.refusal);
      job.length = length;
    }
    return best;
  }

  /** One kind may serve for both unary and binary nodes, which their keys tell apart. */
  private rowsFor(value: unknown): readonly Row[] {
    const rows = this.byKind.get(kindIn(value)) ?? [];
    if (rows.length < 2) return rows;
    const isUnary = (value as Fields).operand !== undefined;
    const fitting = rows.filter(({ operator }) => operator.fixity.startsWith("infix") !== isUnary);
    return fitting.length ? fitting : rows;
  }
}

function hintsOf(fixity: Fixity, isOneToken: boolean): [before: number, after: number] {
  if (fixity === "prefix") return [0, isOneToken ? Hint.prefix : 0];
  if (fixity === "postfix") return [isOneToken ? Hint.postfix : Hint.member, 0];
  return [Hint.infix, Hint.infix];
}
