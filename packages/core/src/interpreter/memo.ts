import type { Log, Miss, Recovered, Refusal, Run, Step } from "../graph/run.ts";
import { better } from "./faults.ts";
import { furthest, noteMatch } from "./log.ts";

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

/** What a step remembers under `key` during the current pass. */
export function memoryOf<T>(run: Run, key: unknown): T[] {
  run.memory ??= new Map();
  let table = run.memory.get(key) as T[] | undefined;
  if (!table) {
    table = [];
    run.memory.set(key, table);
  }
  return table;
}

/** Makes `step` run once for each position in a pass, and replays it after that. */
export function memoize(step: Step): Step {
  return (run: Run, pos: number): number => {
    const { log } = run;
    const table = memoryOf<Entry | undefined>(run, step);
    let entry = table[pos - run.start];
    if (!entry || entry.limit !== run.end || entry.history !== log?.recovered) {
      entry = record(step, run, pos);
      table[pos - run.start] = entry;
    }
    if (log) replay(entry, log);
    run.value = entry.value;
    return entry.end;
  };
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
