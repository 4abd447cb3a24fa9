import type { SlotKey } from "../graph/node.ts";
import { better } from "../run/faults.ts";
import { indentAt, joined, openedAt } from "../run/gaps.ts";
import type { Log, Miss, Recovered, Refusal } from "../run/log.ts";
import { memoryOf } from "../run/memory.ts";
import { furthest, noteMatch } from "../run/misses.ts";
import { type Gap, type Run, type Slots, type Step, stateOf } from "../run/run.ts";
import { type Reading, readSlot, valueIn } from "../run/slots.ts";

/** The outcome of a step at one position, with what it added to the log. */
interface Entry {
  readonly end: number;
  readonly value: unknown;
  /** The end of the window, and the errors recovered from, when the step began. */
  readonly limit: number;
  readonly history: Recovered | undefined;
  /** What it knew of the gap before it, and the slots that it read, with their values. */
  readonly setting: Setting;
  readonly slots: Slots;
  readonly slotsRead: readonly SlotKey[];
  /** The last gap in the match, as in an extent of its own. */
  readonly gap: Gap | undefined;
  /** The outcome at the same position with other slots, or after another gap. */
  readonly other: Entry | undefined;
  readonly miss: Miss | undefined;
  readonly refusal: Refusal | undefined;
  readonly reach: number;
  readonly recovered: Recovered | undefined;
}

type Setting = string | boolean | undefined;

function settingAt({ gap }: Run, pos: number): Setting {
  return gap && (indentAt(gap, pos) ?? gap.inLanguage);
}

function fits({ setting, slots, slotsRead }: Entry, run: Run, pos: number): boolean {
  if (setting !== settingAt(run, pos)) return false;
  for (const slot of slotsRead)
    if (!Object.is(valueIn(slots, slot), valueIn(run.slots, slot))) return false;
  return true;
}

const NO_SLOTS: readonly SlotKey[] = [];

const newTable = (): (Entry | undefined)[] => [];

/** Makes `step` run once for each position in a pass, and replays it after that. */
export function memoize(step: Step, keep: boolean): Step {
  return (run: Run, pos: number): number => {
    const { log } = run;
    const table = memoryOf(run, step, newTable);
    let first = table[pos - run.start];
    if (first && (first.limit !== run.end || first.history !== log?.recovered)) first = undefined;
    let entry = first;
    while (entry && !fits(entry, run, pos)) entry = entry.other;
    if (!entry) {
      entry = record(step, run, pos, first);
      table[pos - run.start] = entry;
    } else if (keep && entry.end === pos && Object(entry.value) === entry.value)
      entry = renewed(entry, step, run, pos);
    for (const slot of entry.slotsRead) readSlot(run, slot);
    if (entry.end >= 0) run.gap = joined(run.gap, entry.gap, pos);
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
function record(step: Step, run: Run, pos: number, other?: Entry): Entry {
  const { log: outer, gap: before, slots } = run;
  const state = stateOf<Reading>(run);
  const read = state.slotsRead;
  state.slotsRead = NO_SLOTS;
  run.gap = before && openedAt(before, pos);
  const own = outer && { ...outer, miss: undefined, refusal: undefined, reach: -1 };
  run.log = own;
  const end = step(run, pos);
  const { gap } = run;
  const { slotsRead } = state;
  run.log = outer;
  run.gap = before;
  state.slotsRead = read;
  if (outer) outer.recoverer ??= own?.recoverer;
  return {
    end,
    value: run.value,
    limit: run.end,
    history: outer?.recovered,
    setting: settingAt(run, pos),
    slots,
    slotsRead,
    gap,
    other,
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
