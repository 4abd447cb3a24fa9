// Tells when a pass is reading the same text again and again, so that its rules should be memoised.
// A rule only counts down `run.fuel`. Each time that runs out, the guard sees where the pass has got to.
import { PERIOD, type Run, stateOf } from "../run/run.ts";

/** Less headway than this in a period is more rules for each unit than a grammar needs to read it once. */
const STRIDE = 16;
/** A few returns to old text are what any choice between long branches makes. */
const MOST_STRIKES = 4;

/** A text that is read apart has positions of its own. The guard counts them from where it stands. */
export interface Shifted {
  shift?: number;
}

/** Whether the rule that is entered at `pos`, with no fuel left, is to be memoised. */
export function isRereading(run: Run, pos: number): boolean {
  const at = pos + (stateOf<Shifted>(run).shift ?? 0);
  run.guard ??= { high: at, last: at, strikes: 0, margin: PERIOD };
  const { guard } = run;
  if (isActing(run)) {
    // New text need not fill the tables. But each stop lets old text be read again, so stops grow rare.
    if (at >= guard.high + guard.margin) {
      guard.high = at;
      guard.strikes = 0;
      guard.margin *= 2;
    }
  } else if (at >= guard.high + STRIDE) {
    guard.high = at;
    guard.strikes = 0;
  } else if (at < guard.last + STRIDE) guard.strikes++;
  guard.last = at;
  run.fuel = isActing(run) ? 0 : PERIOD;
  return run.fuel === 0;
}

export function isActing({ guard }: Run): boolean {
  return guard !== undefined && guard.strikes > MOST_STRIKES;
}
