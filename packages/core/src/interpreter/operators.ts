import { type First, firstOf } from "../analysis/first.ts";
import type { Node, OperatorRow, OperatorsNode, Use } from "../graph/node.ts";
import { FAIL, FATAL, type Prepare, type Recovered, type Run, type Step } from "../graph/run.ts";
import { altNode, cautiousFirstOf } from "./choice.ts";
import { dispatcher } from "./dispatch.ts";
import { better } from "./faults.ts";
import { noteMatch } from "./log.ts";
import { allowEmptyRound } from "./repeat.ts";
import { tuned } from "./tuned/layer.ts";

export function operatorsNode(table: readonly OperatorRow[], min: 0 | 1): OperatorsNode {
  const rows = table.map(({ sign, operand, operator }): Node => {
    const right: Node = operand ?? { kind: "succeed", value: undefined };
    const parts: Node[] = [sign, right, { kind: "succeed", value: operator }];
    return { kind: "seq", parts, keys: ["op", "right", "operator"] };
  });
  return {
    kind: "operators",
    table,
    inner: { kind: "repeat", inner: rows.length > 1 ? altNode(rows) : rows[0], min, max: Infinity },
    interpret: operatorsStep,
    explain: watchedOperators,
  };
}

/** A row of the table, prepared by either engine. */
export interface RowSteps {
  readonly sign: Step;
  readonly operand: Step | undefined;
  readonly operator: unknown;
}

/** What a layer keeps about the way that led to a place. Each sign begins from the same. */
export interface Path<Saved = unknown> {
  save(run: Run): Saved;
  restore(run: Run, saved: Saved): void;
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

function operatorsStep(node: Node, keep: boolean, prepare: Prepare): Step {
  const { table, inner } = node as OperatorsNode;
  const rows = rowsOf(node as OperatorsNode, keep, tuned(prepare));
  return plainOperators(
    rows,
    table.map(({ sign }) => firstOf(sign)),
    inner.min,
    keep,
  );
}

/** The loop for the first pass, which tries only the signs that `firsts` allow. */
export function plainOperators(
  rows: readonly RowSteps[],
  firsts: readonly First[],
  min: number,
  keep: boolean,
): Step {
  return operatorLoop(dispatcher(rows, firsts), min, keep);
}

/** The loop for a layer that watches what is tried. */
export function watchedOperators(node: Node, keep: boolean, prepare: Prepare): Step {
  return operatorsOnPath(node as OperatorsNode, keep, prepare, recoveredErrors);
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
    for (const row of rows) if (!tried.includes(row)) row.sign(run, pos);
    log.refusal = refusal;
    log.reach = reach;
  };
  const candidates = (run: Run, pos: number): readonly RowSteps[] =>
    run.log ? likely(run, pos) : rows;
  return operatorLoop(candidates, node.inner.min, keep, path, others);
}

/** A sign that matched, in a list of those at one place, best first. */
interface Bid {
  readonly row: RowSteps;
  /** Where the sign ended; or `FATAL`. */
  readonly end: number;
  readonly rank: number;
  readonly op: unknown;
  readonly saved: unknown;
  next: Bid | undefined;
}

/**
 * The longer sign comes first, and of two as long, an infix one. A sign that failed under a `cut`
 * comes after every sign that matched some text, and before those that matched none.
 */
function rankOf(row: RowSteps, pos: number, end: number): number {
  return end === FATAL ? 2 : (end - pos) * 3 + (row.operand ? 1 : 0);
}

/** `bids` with `bid` in its place. Of two that rank alike, the earlier in the table stands alone. */
function placed(bid: Bid, bids: Bid | undefined): Bid {
  if (!bids || bid.rank > bids.rank) {
    bid.next = bids;
    return bid;
  }
  if (bid.rank < bids.rank) bids.next = placed(bid, bids.next);
  return bids;
}

function operatorLoop(
  candidates: (run: Run, pos: number) => readonly RowSteps[],
  min: number,
  keep: boolean,
  path?: Path,
  tryOthers?: (run: Run, pos: number, tried: readonly RowSteps[]) => void,
): Step {
  const bidsAt = (run: Run, pos: number): Bid | undefined => {
    const rows = candidates(run, pos);
    const before = path?.save(run);
    let bids: Bid | undefined;
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      const refusal = run.log?.refusal;
      const end = row.sign(run, pos);
      // Only the sign that is taken makes good a rejection.
      if (run.log) run.log.refusal = better(refusal, run.log.refusal);
      if (end === FAIL) continue;
      const [rank, saved] = [rankOf(row, pos, end), path?.save(run)];
      bids = placed({ row, end, rank, op: run.value, saved, next: undefined }, bids);
      path?.restore(run, before);
    }
    if (tryOthers && !(bids && bids.end > pos)) tryOthers(run, pos, rows);
    return bids;
  };

  const take = (run: Run, { end, saved }: Bid): void => {
    path?.restore(run, saved);
    if (run.log) noteMatch(run.log, end);
  };

  return (run: Run, pos: number): number => {
    const uses: Use[] = [];
    let count = 0;
    let bid = bidsAt(run, pos);
    let before = path?.save(run);
    while (bid) {
      if (bid.end === FATAL) return FATAL;
      const { operand } = bid.row;
      let end = bid.end;
      /** The signs after a tie, which are read once however it is settled. */
      let ahead: Bid | undefined;
      if (operand && bid.next?.end === end && end > pos) {
        take(run, bid.next);
        ahead = bidsAt(run, end);
        if (ahead && ahead.end > end) bid = bid.next;
        else ahead = undefined;
      }
      const refusal = run.log?.refusal;
      if (!ahead) take(run, bid);
      if (operand && !ahead) end = operand(run, end);
      else run.value = undefined;
      if (end === FATAL) return FATAL;
      // A round that only recovers from nothing is no round.
      if (end < 0 || (end === pos && run.log?.recovered?.resume === pos)) {
        if (run.log) run.log.refusal = better(refusal, run.log.refusal);
        path?.restore(run, before);
        bid = bid.next;
        continue;
      }
      if (end === pos && !allowEmptyRound(run, pos, Infinity)) return FAIL;
      if (keep) uses.push({ op: bid.op, right: run.value, operator: bid.row.operator });
      count++;
      pos = end;
      before = path?.save(run);
      bid = ahead ?? bidsAt(run, pos);
    }
    run.value = uses;
    return count < min ? FAIL : pos;
  };
}
