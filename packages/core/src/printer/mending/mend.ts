// The plainest text of a tree may be read as another tree: a function's body takes the operator after it, or a
// statement goes on into the next. The cure is a pair of brackets, a separator that the grammar allows, a space
// or another branch. Each misread part tries its cures in turn, and all of them do so in the same rounds.

import type { Node } from "../../graph/node.ts";
import { isStackOverflow } from "../../run/faults.ts";
import type { Job, PreparePut } from "../job.ts";
import { layOut } from "../language/lay-out.ts";
import type { TraceMark } from "../marks.ts";
import { candidatesFor } from "./candidates.ts";
import { culpritsIn } from "./culprits.ts";
import { type Fix, Fixes } from "./fixes.ts";
import { type Span, spansOf } from "./spans.ts";

/** Each round prints and reads the whole text. */
const MOST_ROUNDS = 24;

/** A place in the value, which is the same in every round: a path of the values that lead to it. */
interface Place {
  readonly inner: Map<unknown, Place>;
  untried?: Iterator<Fix>;
  round?: number;
}

export interface Mending {
  readonly root: Node;
  readonly value: unknown;
  /** Prepares a node with `tracedPut`. */
  readonly prepare: PreparePut;
  readonly createJob: () => Job;
  readonly readsBack: (text: string, job: Job) => boolean;
}

/** A text that reads back, if one is found. None is, in a tree that fills the stack. */
export function mend(mending: Mending): string | undefined {
  try {
    return search(mending);
  } catch (error) {
    if (isStackOverflow(error)) return undefined;
    throw error;
  }
}

function search({ root, value, prepare, createJob, readsBack }: Mending): string | undefined {
  const fixes = new Fixes();
  const begin = (): Job => Object.assign(createJob(), { fixes });
  const isOtherWay = ({ value, slots, taken }: TraceMark, branch: Node): boolean =>
    prepare(branch) !== taken && prepare(branch)(Object.assign(begin(), { slots }), value);
  const top: Place = { inner: new Map() };
  const chosen = new Map<Place, Fix>();

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const job = begin();
    if (!prepare(root)(job, value)) break;
    const layout = layOut(job, 0);
    if (round && readsBack(layout.text, job)) return layout.text;
    const spans = spansOf(layout);
    const places = new Map<Span, Place>();
    let hasMoved = false;
    for (const [span, readsOn] of culpritsIn(root, layout.text, spans, job.maxDepth)) {
      const place = placeOf(span, top, places);
      if (place.round === round) continue;
      place.round = round;
      place.untried ??= candidatesFor(span, readsOn, { layout, spans, isOtherWay });
      const next = place.untried.next();
      if (next.done) continue;
      chosen.set(place, next.value);
      hasMoved = true;
    }
    if (!hasMoved) break;
    fixes.replace([...chosen.values()]);
  }
  return undefined;
}

function placeOf(span: Span, top: Place, known: Map<Span, Place>): Place {
  const path: Span[] = [];
  let outer: Span | undefined = span;
  for (; outer && !known.has(outer); outer = outer.parent) path.push(outer);
  let place = (outer && known.get(outer)) ?? top;
  for (const step of path.reverse()) {
    const { value } = step.mark;
    // Brackets and rules pass a value on, and add no step.
    if (!step.parent || !Object.is(step.parent.mark.value, value)) {
      const inner = place.inner.get(value) ?? { inner: new Map() };
      place.inner.set(value, inner);
      place = inner;
    }
    known.set(step, place);
  }
  return place;
}
