import type { Use } from "../graph/node.ts";
import { better } from "../run/faults.ts";
import { noteMatch } from "../run/misses.ts";
import { FAIL, FATAL, type Run, type Step } from "../run/run.ts";
import { allowEmptyRound } from "./empty-rounds.ts";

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

export function operatorLoop(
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
