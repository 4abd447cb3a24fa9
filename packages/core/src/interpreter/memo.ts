import { better } from "../run/faults.ts";
import type { Log, Miss, Recovered, Refusal } from "../run/log.ts";
import { memoryOf } from "../run/memory.ts";
import { furthest, noteMatch } from "../run/misses.ts";
import type { Run, Step } from "../run/run.ts";

/** The outcome of a step at one position, with what it added to the log. */
interface Entry {
  readonly end: number;
  readonly value: unknown;
  /** The end of the window, and the errors recovered from, when the step began. */
  readonly limit: number;
  readonly history: Recovered | undefined;
  readonly miss: Miss | undefined;
  readonly refusal: Refusal | undefined;
  readonly reach: number;
  readonly recovered: Recovered | undefined;
}

const newTable = (): (Entry | undefined)[] => [];

/** Makes `step` run once for each position in a pass, and replays it after that. */
export function memoize(step: Step, keep: boolean): Step {
  return (run: Run, pos: number): number => {
    const { log } = run;
    const table = memoryOf(run, step, newTable);
    let entry = table[pos - run.start];
    if (!entry || entry.limit !== run.end || entry.history !== log?.recovered) {
      entry = record(step, run, pos);
      table[pos - run.start] = entry;
    } else if (keep && entry.end === pos && Object(entry.value) === entry.value)
      entry = renewed(entry, step, run, pos);
    if (log) replay(entry, log);
    run.value = entry.value;
    return entry.end;
  };
}

/** The empty match that is being made again, and how many more may be made again inside it. */
interface Renewal {
  pos: number;
  spare: number;
}

const newRenewal = (): Renewal => ({ pos: -1, spare: 0 });

/** Levels of rules that each match nothing, and each try the next several times, would multiply. */
const MOST_RENEWED = 256;

/** One result can hold several empty matches of one place, so each needs an object of its own. */
function renewed(entry: Entry, step: Step, run: Run, pos: number): Entry {
  const renewal = memoryOf(run, renewed, newRenewal);
  // What an empty match tried further on, it abandoned.
  if (renewal.pos >= 0)
    return renewal.pos === pos && renewal.spare-- > 0 ? record(step, run, pos) : entry;
  renewal.pos = pos;
  renewal.spare = MOST_RENEWED;
  try {
    return record(step, run, pos);
  } finally {
    renewal.pos = -1;
  }
}

/** Runs `step` on a log of its own, so that the entry holds nothing of the caller's. */
function record(step: Step, run: Run, pos: number): Entry {
  const outer = run.log;
  const own = outer && { ...outer, miss: undefined, refusal: undefined, reach: -1 };
  run.log = own;
  const end = step(run, pos);
  run.log = outer;
  if (outer) outer.recoverer ??= own?.recoverer;
  return {
    end,
    value: run.value,
    limit: run.end,
    history: outer?.recovered,
    miss: own?.miss,
    refusal: own?.refusal,
    reach: own?.reach ?? -1,
    recovered: own?.recovered,
  };
}

function replay(entry: Entry, log: Log): void {
  const { refusal } = log;
  noteMatch(log, entry.reach);
  if (entry.refusal) log.refusal = better(refusal, entry.refusal);
  log.miss = furthest(log.miss, entry.miss);
  log.recovered = entry.recovered;
}
