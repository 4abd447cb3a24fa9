// Loops are where a text is long, so they are where it is not read again. After an item, the rounds that follow are
// packed as a chunk; and if a chunk of this loop already begins there, and fits, the loop jumps to its end.
import type { Tap } from "@pairsec/core/graph";
import { areAlike, indentAt, type Run, reaches } from "@pairsec/core/layers";
import { type Chunk, type Conditions, chunkOf, type Setting } from "../chunks/chunk.ts";
import { pack } from "../chunks/pack.ts";
import type { Stretch } from "./stretch.ts";
import { CHUNK, free, lastBy, push, ROUND, tape } from "./tape.ts";
import { backTo } from "./traces.ts";

/** Rules may nest this much deeper than a stretch began, before the run's mark has to be moved. */
const SPARE_DEPTH = 16;

function endLoop(due: number): void {
  if (tape.stretch?.level === tape.level) leaveStretch();
  tape.level--;
  tape.due = due;
}

export const LOOP: Tap = {
  enter(pos: number): number {
    const { due } = tape;
    tape.due = pos + tape.lead;
    tape.level++;
    return due;
  },
  leave: endLoop,
  undo: endLoop,
};

/** For the items of a loop that has no most, and needs one item at most: any item may follow any other. */
export function itemTap(loop: object): Tap {
  return {
    isBound: true,
    leave: (_: number, start: number, end: number): boolean => end >= tape.due && end > start,
    // Optimised code may box a position, which would then make every offset in a chunk a float.
    onward: (run: Run, pos: number): number => afterItem(loop, run, pos | 0),
  };
}

function afterItem(loop: object, run: Run, end: number): number {
  const { reading } = tape;
  const stretch = tape.stretch?.level === tape.level ? tape.stretch : undefined;
  const key = stretch?.key ?? -++reading.loops;
  if (reading.surveys) push(ROUND, key, end, lastBy(end));
  // A window changes what the rounds can see, and a gap that began before them is not theirs to give.
  if (run.end < reading.text.length || (stretch && end - trailAt(run, end) <= stretch.start))
    return end;

  let pos = end;
  let chunk = chunkAt(loop, run, pos);
  if (!stretch || chunk || end - stretch.start >= reading.grain) {
    if (stretch && reading.packs) finish(stretch, run, end);
    else if (stretch) leaveStretch();
    for (; chunk; chunk = chunkAt(loop, run, pos)) {
      pos = jump(run, pos, chunk);
      if (reading.surveys) push(ROUND, key, pos, tape.head);
    }
    enterStretch(loop, key, run, pos);
  }
  tape.due = reading.mayJumpAfter(pos) ? 0 : (tape.stretch as Stretch).start + reading.grain;
  return pos;
}

function settingAt({ gap, dependents }: Run, pos: number): Setting {
  return (
    indentAt(gap, pos)?.concat(dependents ? "." : "") ??
    (gap?.inLanguage ? 1 : 0) + (dependents ? 2 : 0)
  );
}

/** How long the gap before `pos` is. Outside a language, that bears on values alone. */
function trailAt({ gap }: Run, pos: number): number {
  return gap?.inLanguage && gap.end === pos ? pos - gap.start : 0;
}

function chunkAt(loop: object, run: Run, pos: number): Chunk | undefined {
  const setting = settingAt(run, pos);
  return tape.reading.find(
    pos,
    (chunk) =>
      chunk.loop === loop &&
      chunk.setting === setting &&
      run.depth + chunk.depth <= run.maxDepth &&
      areAlike(chunk.slots, run.slots),
  );
}

function jump(run: Run, pos: number, chunk: Chunk): number {
  const end = pos + chunk.length;
  const { gap, depth } = run;
  if (gap) run.gap = { ...gap, start: end - chunk.trail, end, indent: chunk.indent };
  if (depth + chunk.depth > run.mark) reaches(run, depth + chunk.depth);
  tape.low = Math.min(tape.low, pos - chunk.behind);
  tape.high = Math.max(tape.high, end + chunk.ahead);
  tape.lastJump = Math.max(tape.lastJump, pos);
  push(CHUNK, tape.reading.jumped({ start: pos, chunk }), end, lastBy(pos));
  return end;
}

function enterStretch(loop: object, key: number, run: Run, start: number): void {
  const { stretch: outer, level, top, low, high } = tape;
  const { mark, emptyRounds } = run;
  const [setting, head] = [settingAt(run, start), backTo(start)];
  tape.stretch = {
    outer,
    loop,
    level,
    key,
    start,
    setting,
    head,
    top,
    low,
    high,
    mark,
    emptyRounds,
  };
  tape.low = tape.high = start;
  run.mark = Math.min(mark, run.depth + SPARE_DEPTH);
}

/** What the innermost stretch depends on, the one around it does too. */
export function leaveStretch(): void {
  const { outer, low, high, mark } = tape.stretch as Stretch;
  const { run } = tape.reading;
  tape.low = Math.min(tape.low, low);
  tape.high = Math.max(tape.high, high);
  run.mark = Math.max(run.mark, mark);
  tape.stretch = outer;
}

function finish(stretch: Stretch, run: Run, end: number): void {
  const { loop, start, setting, head } = stretch;
  const conditions: Conditions = {
    loop,
    setting,
    slots: run.slots,
    // A run allows only so many empty rounds, so rounds that have any must be counted again.
    depth: run.emptyRounds > stretch.emptyRounds ? run.maxDepth + 1 : run.mark - run.depth,
    behind: start - tape.low,
    ahead: Math.max(tape.high - end, 0),
    trail: trailAt(run, end),
    indent: indentAt(run.gap, end),
  };
  leaveStretch();
  const chunk = chunkOf(end - start, conditions, pack(lastBy(end), head, start));
  free(stretch.top);
  push(CHUNK, tape.reading.made({ start, chunk }), end, head);
}
