import { cautiousFirstOf, type First, firstOf } from "../../analysis/first.ts";
import type { Node, OperatorRow, OperatorsNode } from "../../graph/node.ts";
import type { Recovered } from "../../run/log.ts";
import type { Prepare, Run, Step } from "../../run/run.ts";
import { dispatcher } from "../dispatch.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { operatorLoop, type Path, type RowSteps } from "../operator-loop.ts";
import { tuned } from "../tuned/layer.ts";
import { altNode } from "./alt.ts";
import { repeatNode } from "./repeat.ts";
import { seqNode } from "./seq.ts";
import { succeedNode } from "./succeed.ts";

const make: Maker<OperatorsNode> = /* @__PURE__ */ defineKind("operators", {
  match: operatorsStep,
  explain: watchedOperators,
});

export function operatorsNode(table: readonly OperatorRow[], follow: boolean): OperatorsNode {
  const min = follow ? 0 : 1;
  const rows = table.map(({ sign, operand, operator }): Node => {
    const parts = [sign, operand ?? succeedNode(undefined), succeedNode(operator)];
    return seqNode(parts, undefined, ["op", "right", "operator"]);
  });
  const inner = repeatNode(rows.length > 1 ? altNode(rows) : rows[0], { min, max: Infinity });
  return make({ kind: "operators", table, follow, inner });
}

export const recoveredErrors: Path<Recovered | undefined> = {
  save: (run: Run): Recovered | undefined => run.log?.recovered,
  restore(run: Run, recovered: Recovered | undefined): void {
    if (run.log) run.log.recovered = recovered;
  },
};

function rowsOf({ table }: OperatorsNode, keep: boolean, prepare: Prepare): RowSteps[] {
  return table.map(({ sign, operand, operator }) => ({
    sign: prepare(sign, keep),
    operand: operand && prepare(operand, keep),
    operator,
  }));
}

function operatorsStep(node: OperatorsNode, keep: boolean, prepare: Prepare): Step {
  const { table, inner } = node;
  const rows = rowsOf(node, keep, tuned(prepare));
  return plainOperators(
    rows,
    table.map(({ sign }) => firstOf(sign)),
    inner.min,
    keep,
    node.recorder,
  );
}

/** The loop for the first pass, which tries only the signs that `firsts` allow. */
export function plainOperators(
  rows: readonly RowSteps[],
  firsts: readonly First[],
  min: number,
  keep: boolean,
  path?: Path,
): Step {
  return operatorLoop(dispatcher(rows, firsts), min, keep, path);
}

/** The loop for a layer that watches what is tried. */
export function watchedOperators(node: OperatorsNode, keep: boolean, prepare: Prepare): Step {
  return operatorsOnPath(node, keep, prepare, node.recorder ?? recoveredErrors);
}

export function operatorsOnPath(
  node: OperatorsNode,
  keep: boolean,
  prepare: Prepare,
  path: Path,
): Step {
  const rows = rowsOf(node, keep, prepare);
  const likely = dispatcher(
    rows,
    node.table.map(({ sign }) => cautiousFirstOf(sign)),
  );
  // A sign that is ruled out can only add an expectation here, which matters if nothing gets further.
  const others = (run: Run, pos: number, tried: readonly RowSteps[]): void => {
    const { log } = run;
    if (!log || (log.miss?.at ?? pos) > pos) return;
    const { refusal, reach } = log;
    const { gap } = run;
    for (const row of rows) {
      if (!tried.includes(row)) row.sign(run, pos);
      run.gap = gap;
    }
    log.refusal = refusal;
    log.reach = reach;
  };
  const candidates = (run: Run, pos: number): readonly RowSteps[] =>
    run.log ? likely(run, pos) : rows;
  return operatorLoop(candidates, node.inner.min, keep, path, others, node.follow);
}
