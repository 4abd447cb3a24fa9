// Finds the fix for one failure: sets the scene for its trials, unless an earlier search has had the same.
import { type Edit, moved } from "../edits.ts";
import type { Fault } from "../mending/explain.ts";
import type { Job } from "../mending/job.ts";
import type { Survey } from "../mending/survey.ts";
import { CROSSED } from "../recording/reading.ts";
import { bestIn } from "./choice.ts";
import { Scene } from "./scene.ts";
import { Inquiry } from "./sites.ts";

/** What a search found, and all that it looked at. Offsets count from the end of the furthest token. */
export interface Finding {
  readonly edit: Edit | undefined;
  /** All that bore on it before that place, and the text after; unless there was too much to keep. */
  readonly before: string | undefined;
  readonly ahead: string;
  readonly reach: number;
}

/** What the earlier errors of a text, and an earlier text, tell a search. */
export interface Past {
  /** How many fixes for this failure worked in their trials, and not in the whole text. */
  readonly doubts: number;
  /** How many errors in a row have each followed closely on the last, up to `MOST_HALVINGS`. */
  readonly streak: number;
  readonly findings: readonly Finding[];
}

/** A shorter cut would save little, and any cut may change what a text means. */
const LEAST_CUT = 48;
/** A tree keeps what a search looked at, unless that is longer than this on either side. */
const MOST_REMEMBERED = 8192;
/** After one doubt, trials are given all that comes before the failure. After this many, there is no fix. */
export const MOST_DOUBTS = 2;

export function findFix(
  job: Job,
  text: string,
  seams: readonly number[],
  survey: Survey,
  fault: Fault,
  { doubts, streak, findings }: Past,
): Finding | undefined {
  if (doubts >= MOST_DOUBTS || fault.error.kind === "limit") return undefined;
  const { far, floor } = survey;
  const cuts = survey.cuts.filter(
    ({ start, end }) => end - start >= LEAST_CUT && end <= fault.error.start,
  );
  // Trials must be given no text with a seam in it.
  const before = seams.filter((seam) => seam < far);
  if (before.some((seam) => !cuts.some(({ start, end }) => start < seam && seam < end)))
    throw CROSSED;
  const small = new Scene(job, text, far, cuts, streak);
  const isShort =
    far - cuts.reduce((sum, { start, end }) => sum + end - start, 0) < MOST_REMEMBERED;
  const key = doubts || !isShort ? undefined : `${streak} ${keyOf(small, survey, fault)}`;
  const same = findings.find(
    (one) => key && one.before === key && one.ahead === text.slice(far, far + one.reach),
  );
  if (same) return same;

  const asItIs = doubts || !cuts.length ? undefined : small.try({ start: far, end: far, text: "" });
  const failsAlike = asItIs && !asItIs.isClear && asItIs.far === far;
  if (before.length && !failsAlike) throw CROSSED;
  const scene = failsAlike ? small : new Scene(job, text, far, [], streak);
  const edit = bestIn(new Inquiry(scene, survey, fault), floor);
  const reach = Math.max(scene.reach, small.reach) - far;
  const isKept = (failsAlike || !cuts.length) && reach < MOST_REMEMBERED;
  return {
    edit: edit && moved(edit, -far),
    before: isKept ? key : undefined,
    ahead: isKept ? copyOf(text.slice(far, far + reach)) : "",
    reach,
  };
}

function keyOf(
  scene: Scene,
  { far, floor, tokens, cuts }: Survey,
  { at, literals, error }: Fault,
): string {
  const earliest = Math.min(error.start, ...tokens.map(({ after }) => after));
  const near = [
    ...tokens.map(({ after, start, end }) => [after, start, end]),
    ...cuts.map(({ start, end }) => (end < earliest ? [] : [start, end])),
  ];
  const places = [Math.max(floor, earliest), at, error.start, error.end, ...near.flat()];
  return JSON.stringify([places.map((pos) => pos - far), literals, scene.slice(0, far)]);
}

/** A slice of a string keeps all of that string alive. */
function copyOf(text: string): string {
  return ` ${text}`.slice(1);
}
