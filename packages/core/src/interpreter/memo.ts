// Remembers what a step did at each position, so that it need not run there again. A step calls `recall`
// and then `remember`, and is not wrapped, so that memoising takes no more of the stack.
import type { SlotKey } from "../graph/node.ts";
import { better } from "../run/faults.ts";
import { indentAt, joined, openedAt } from "../run/gaps.ts";
import { cleared, copyOf, type Log, type Recovered } from "../run/log.ts";
import { memoryOf, swapMemory } from "../run/memory.ts";
import { furthest, noteMatch } from "../run/misses.ts";
import { type Gap, type Run, type Slots, type Step, stateOf } from "../run/run.ts";
import { type Reading, readSlot, valueIn } from "../run/slots.ts";

/** How the state of a layer is remembered with a match. */
export interface Companion<Effects = unknown> {
  /** Begins to watch. The function that it returns ends that, and takes back what the step did. */
  watch(run: Run, pos: number): () => Effects;
  /** Whether the step would do the same again, as the layer now stands. */
  fits(run: Run, effects: Effects): boolean;
  /** `end` is what the step returned at `pos`. */
  replay?(run: Run, effects: Effects, pos: number, end: number): void;
  /** Gives the function that puts back such state of the layer as is not in the run. */
  checkpoint?(): () => void;
}

export interface Accompanied {
  companion?: Companion;
}

/** The outcome of a step at one position, and all that it depends on. */
interface Entry {
  readonly end: number;
  readonly value: unknown;
  /** How many rules deep it went. */
  readonly depth: number;
  /** The end of the window, and the errors recovered from, when the step began. */
  readonly limit: number;
  readonly history: Recovered | undefined;
  /** What it knew of the gap before it, and the slots that it read, with their values. */
  readonly setting: Setting;
  readonly slots: Slots;
  readonly slotsRead: readonly SlotKey[];
  /** Inside a continuation, what is elsewhere a mistake in the grammar is a failure. */
  readonly isDependent: boolean;
  /** The last gap in the match, as in an extent of its own. */
  readonly gap: Gap | undefined;
  /** All that it logged. */
  readonly log: Log | undefined;
  readonly effects: unknown;
  /** The outcome at the same position in other circumstances. */
  readonly other: Entry | undefined;
}

type Table = (Entry | undefined)[];

/** A step that is being watched, with what was put aside for it. */
export interface Recording {
  readonly pos: number;
  /** Absent if the outcome is not to be kept. */
  table: Table | undefined;
  readonly log: Log | undefined;
  readonly gap: Gap | undefined;
  readonly mark: number;
  readonly slotsRead: readonly SlotKey[] | undefined;
  readonly stop: (() => unknown) | undefined;
  /** The renewal that it began. */
  renewal: Renewal | undefined;
}

type Setting = string | boolean | undefined;

function settingAt({ gap }: Run, pos: number): Setting {
  return gap && (indentAt(gap, pos) ?? gap.inLanguage);
}

function fits(entry: Entry, run: Run, pos: number): boolean {
  if (entry.limit !== run.end || entry.history !== run.log?.recovered) return false;
  if (run.depth + entry.depth > run.maxDepth || entry.isDependent !== run.dependents > 0)
    return false;
  if (entry.setting !== settingAt(run, pos)) return false;
  for (const slot of entry.slotsRead)
    if (!Object.is(valueIn(entry.slots, slot), valueIn(run.slots, slot))) return false;
  return stateOf<Accompanied>(run).companion?.fits(run, entry.effects) ?? true;
}

const NO_SLOTS: readonly SlotKey[] = [];

const newTable = (): Table => [];

/**
 * Replays what the step that `key` stands for did at `pos`, and returns as it did. If that is not known,
 * the caller must run the step, and give its end and the recording to `remember`.
 */
export function recall(run: Run, key: unknown, keep: boolean, pos: number): number | Recording {
  const table = memoryOf(run, key, newTable);
  let entry = table[pos - run.start];
  while (entry && !fits(entry, run, pos)) entry = entry.other;
  if (!entry) return record(run, pos, table);
  // After a recovery the history is another, so that match cannot come twice on one path.
  const mayRecur = entry.end === pos && entry.log?.recovered === entry.history;
  const isShared = keep && mayRecur && Object(entry.value) === entry.value;
  return (isShared && renewed(run, pos)) || replay(entry, run, pos);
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
function renewed(run: Run, pos: number): Recording | undefined {
  const renewal = memoryOf(run, renewed, newRenewal);
  // What an empty match tried further on, it abandoned.
  if (renewal.pos >= 0)
    return renewal.pos === pos && renewal.spare-- > 0 ? record(run, pos) : undefined;
  renewal.pos = pos;
  renewal.spare = MOST_RENEWED;
  return { ...record(run, pos), renewal };
}

/** Gives the step a log and a gap of its own, so that the entry holds nothing of the caller's. */
export function record(run: Run, pos: number, table?: Table): Recording {
  const { log, gap, mark } = run;
  const state = stateOf<Reading & Accompanied>(run);
  const { slotsRead } = state;
  const stop = state.companion?.watch(run, pos);
  state.slotsRead = NO_SLOTS;
  run.mark = run.depth;
  run.gap = gap && openedAt(gap, pos);
  run.log = log && cleared(copyOf(log));
  return { pos, table, log, gap, mark, slotsRead, stop, renewal: undefined };
}

/** Ends the recording of a step that returned `end`, and returns that. */
export function remember(run: Run, recording: Recording, end: number): number {
  const { pos, table, log, renewal } = recording;
  const state = stateOf<Reading>(run);
  const own = { gap: run.gap, log: run.log };
  run.gap = recording.gap;
  run.log = log;
  const entry: Entry = {
    end,
    value: run.value,
    depth: run.mark - run.depth,
    limit: run.end,
    history: log?.recovered,
    setting: settingAt(run, pos),
    slots: run.slots,
    slotsRead: state.slotsRead as readonly SlotKey[],
    isDependent: run.dependents > 0,
    gap: own.gap,
    log: own.log,
    effects: recording.stop?.(),
    other: table?.[pos - run.start],
  };
  run.mark = recording.mark;
  state.slotsRead = recording.slotsRead;
  if (table) table[pos - run.start] = entry;
  if (renewal) renewal.pos = -1;
  return replay(entry, run, pos);
}

function replay(entry: Entry, run: Run, pos: number): number {
  for (const slot of entry.slotsRead) readSlot(run, slot);
  if (entry.end >= 0) run.gap = joined(run.gap, entry.gap, pos);
  if (run.log && entry.log) append(run.log, entry.log);
  stateOf<Accompanied>(run).companion?.replay?.(run, entry.effects, pos, entry.end);
  run.mark = Math.max(run.mark, run.depth + entry.depth);
  run.value = entry.value;
  return entry.end;
}

function append(log: Log, own: Log): void {
  const { refusal } = log;
  noteMatch(log, own.reach);
  if (own.refusal) log.refusal = better(refusal, own.refusal);
  log.miss = furthest(log.miss, own.miss);
  log.recovered = own.recovered;
  log.recoverer ??= own.recoverer;
}

/** Makes `step` run once for each position in a pass, and replays it after that. */
export function memoize(step: Step, keep: boolean): Step {
  return (run: Run, pos: number): number => {
    const known = recall(run, step, keep, pos);
    return typeof known === "number" ? known : remember(run, known, step(run, pos));
  };
}

/**
 * Begins a detour, which remembers for itself alone, and may be abandoned with recordings still open.
 * The function that it returns ends it.
 */
export function detour(run: Run, own: Companion): () => void {
  const state = stateOf<Reading & Accompanied>(run);
  const { slotsRead, companion } = state;
  const { mark } = run;
  const memory = swapMemory(run, undefined);
  state.companion = own;
  return (): void => {
    swapMemory(run, memory);
    run.mark = Math.max(run.mark, mark);
    state.companion = companion;
    state.slotsRead = slotsRead && [...new Set([...slotsRead, ...(state.slotsRead ?? [])])];
  };
}
