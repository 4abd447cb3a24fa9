import type { Use } from "../graph/node.ts";
import { better } from "../run/faults.ts";
import { tokenEnd } from "../run/gaps.ts";
import type { Miss } from "../run/log.ts";
import { furthest, marked, noteMatch, OPERATOR } from "../run/misses.ts";
import { decides, FAIL, FATAL, type Gap, type Run, type Step } from "../run/run.ts";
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
  /** Where the sign ended; or a failure other than `FAIL`. */
  readonly end: number;
  readonly rank: number;
  readonly op: unknown;
  readonly gap: Gap | undefined;
  readonly saved: unknown;
  next: Bid | undefined;
}

/**
 * The longer sign comes first, and of two as long, an infix one. A sign that failed under a `cut`
 * comes after every sign that matched some text, and before those that matched none. One that
 * failed inside brackets comes before all, as they must read past its opener.
 */
function rankOf(run: Run, row: RowSteps, pos: number, end: number): number {
  if (end < 0) return end === FATAL ? 2 : Number.MAX_SAFE_INTEGER / 2 - end;
  return Math.max(tokenEnd(run, pos, end) - pos, Math.sign(end - pos)) * 3 + (row.operand ? 1 : 0);
}

/** Whether the best of `bids` that did not fail inside brackets matched some text after `pos`. */
function goesOn(bids: Bid | undefined, pos: number): boolean {
  let bid = bids;
  while (bid && bid.end < FATAL) bid = bid.next;
  return bid !== undefined && bid.end > pos;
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

/** What signs missed at their start, which may be after some space, is what could merely follow. */
function asOperators({ text }: Run, miss: Miss | undefined, pos: number): Miss | undefined {
  const isAtStart = miss && (miss.at === pos || /^\s+$/.test(text.slice(pos, miss.at)));
  return isAtStart ? marked(miss, OPERATOR) : miss;
}

/** If the operators `follow` an operand, an error names them all by one word. */
export function operatorLoop(
  candidates: (run: Run, pos: number) => readonly RowSteps[],
  min: number,
  keep: boolean,
  path?: Path,
  tryOthers?: (run: Run, pos: number, tried: readonly RowSteps[]) => void,
  follow?: boolean,
): Step {
  const bidsAt = (run: Run, pos: number): Bid | undefined => {
    const { gap, log } = run;
    const miss = log?.miss;
    if (log && follow) log.miss = undefined;
    const rows = candidates(run, pos);
    const before = path?.save(run);
    let bids: Bid | undefined;
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      const refusal = run.log?.refusal;
      const end = row.sign(run, pos);
      // Only the sign that is taken makes good a rejection.
      if (run.log) run.log.refusal = better(refusal, run.log.refusal);
      if (end !== FAIL) {
        const [rank, saved] = [rankOf(run, row, pos, end), path?.save(run)];
        bids = placed(
          { row, end, rank, op: run.value, gap: run.gap, saved, next: undefined },
          bids,
        );
        path?.restore(run, before);
      }
      run.gap = gap;
    }
    if (tryOthers && !goesOn(bids, pos)) tryOthers(run, pos, rows);
    if (log && follow) log.miss = furthest(miss, asOperators(run, log.miss, pos));
    return bids;
  };
  const take = (run: Run, { end, gap, saved }: Bid): void => {
    run.gap = gap;
    path?.restore(run, saved);
    if (run.log) noteMatch(run.log, end);
  };

  return (run: Run, pos: number): number => {
    const uses: Use[] = [];
    let count = 0;
    let bid = bidsAt(run, pos);
    let before = path?.save(run);
    let { gap } = run;
    let failure = FAIL;
    while (bid) {
      if (bid.end === FATAL) return FATAL;
      if (bid.end < 0) {
        failure = Math.min(failure, bid.end);
        bid = bid.next;
        continue;
      }
      const { operand } = bid.row;
      let end = bid.end;
      /** The signs after a tie, which are read once however it is settled. */
      let ahead: Bid | undefined;
      if (operand && bid.next?.rank === bid.rank - 1 && bid.next.end === end && end > pos) {
        take(run, bid.next);
        ahead = bidsAt(run, end);
        if (goesOn(ahead, end)) bid = bid.next;
        else ahead = undefined;
      }
      const refusal = run.log?.refusal;
      if (!ahead) take(run, bid);
      if (operand && !ahead) end = operand(run, end);
      else run.value = undefined;
      if (end === FATAL) return FATAL;
      // A round that only recovers from nothing is no round.
      if (!decides(end, failure) || (end === pos && run.log?.recovered?.resume === pos)) {
        failure = Math.min(failure, end);
        run.gap = gap;
        if (run.log) run.log.refusal = better(refusal, run.log.refusal);
        path?.restore(run, before);
        bid = bid.next;
        continue;
      }
      if (end === pos && !allowEmptyRound(run, pos, Infinity)) return FAIL;
      if (keep) uses.push({ op: bid.op, right: run.value, operator: bid.row.operator });
      count++;
      pos = end;
      gap = run.gap;
      failure = FAIL;
      before = path?.save(run);
      bid = ahead ?? bidsAt(run, pos);
    }
    run.value = uses;
    return count < min || failure < FAIL ? failure : pos;
  };
}
