import type { Parser } from "@pairsec/core";
import { MOST_RULES, mediumIn, type Node, nodeOf } from "@pairsec/core/graph";
import { describe } from "@pairsec/core/text";
import { blameIn, errorOf, obstacleIn, type SampleError } from "./failure.ts";
import { Goals } from "./grammar/goals.ts";
import type { Plan } from "./grammar/plan.ts";
import { Plans } from "./grammar/plans.ts";
import { Job } from "./job.ts";
import { looksBehind, USUAL_CONTEXTS } from "./kinds/look.ts";
import { search } from "./search.ts";
import { Random } from "./values/random.ts";

/** Which input `sample` makes. */
export interface SampleOptions {
  /** Any whole number. The same seed gives the same input. 0 by default. */
  seed?: number | undefined;
  /** About how many characters or bytes. By default each seed picks a size, mostly below 200. */
  size?: number | undefined;
}

/** The outcome of `sample`: an input, or the part that it could not satisfy. */
export type Sampled<I> = { ok: true; value: I } | { ok: false; error: SampleError };

/** A parser that works on any input, such as `eof`, gets text. Bytes have an `ArrayBuffer` of their own. */
type SampleOf<I> = unknown extends I
  ? string
  : I extends Uint8Array
    ? ReturnType<Uint8Array["slice"]>
    : I;

/**
 * Makes a random input that `parser` accepts, for tests. Every input has been parsed, and the same
 * grammar and options always give the same one.
 *
 * Seeds in a row aim at different branches, so a few hundred reach them all. Where no input is found, as
 * for a `primitive` or a `filter` that nothing passes, it returns an error that names that part.
 *
 * @example
 * ```ts
 * const list = between("[", sepBy(integer, ","), "]");
 * const made = sample(list, { seed: 7, size: 40 });
 * made.ok && list.parse(made.value).ok; // => true
 * sample(fail("no")).ok; // => false
 * ```
 */
export function sample<I = string>(
  parser: Parser<unknown, I> | string | RegExp,
  options?: SampleOptions,
): Sampled<SampleOf<I>> {
  const { seed = 0, size } = options ?? {};
  if (!Number.isSafeInteger(seed))
    throw new RangeError(`sample: seed must be a whole number, not ${describe(seed)}`);
  if (size !== undefined && !(typeof size === "number" && size >= 0 && size <= LARGEST))
    throw new RangeError(`sample: size must be from 0 to ${LARGEST}, not ${describe(size)}`);
  return sampleOf(nodeOf(parser), seed, size) as Sampled<SampleOf<I>>;
}

const LARGEST = 10_000_000;
const USUAL_SIZE = 200;
/** With no size given, a goal may call for up to this much. */
const FURTHEST_GOAL = 4096;

/** What is worked out once for a grammar. No call adds to it, so none can change the result of another. */
interface Study {
  readonly plans: Plans;
  readonly root: Plan;
  readonly goals: Goals;
  readonly looksBehind: boolean;
}

const studies: WeakMap<Node, Study> = /* @__PURE__ */ new WeakMap();

function studyOf(node: Node): Study {
  if (!studies.has(node)) {
    const plans = new Plans();
    const root = plans.of(node, MOST_RULES);
    const all = [...plans.all.values()];
    studies.set(node, { plans, root, goals: new Goals(root), looksBehind: all.some(looksBehind) });
  }
  return studies.get(node) as Study;
}

function sampleOf(
  node: Node,
  seed: number,
  given: number | undefined,
): Sampled<string | Uint8Array> {
  const medium = mediumIn(node);
  if (medium === "tokens") {
    const why = "their text is known only to the lexer; write the grammar with pairsec/language";
    return { ok: false, error: errorOf("a parser of tokens", why) };
  }
  const { plans, root, goals, looksBehind } = studyOf(node);
  if (root.least === Infinity) return { ok: false, error: obstacleIn(root) };
  if (root.least > LARGEST)
    return {
      ok: false,
      error: errorOf("the parser", `its shortest input is over ${LARGEST} long`),
    };

  const random = new Random(seed);
  const job = new Job(new Plans(plans), medium === "bytes", random);
  if (looksBehind) job.expectBefore(USUAL_CONTEXTS);
  const goal = goals.forSeed(seed);
  const need = goal?.needs.get(root) ?? Infinity;
  if (need <= (given === undefined ? root.least + FURTHEST_GOAL : 1.25 * given + 1))
    job.goal = goal;
  job.isSizeFree = given === undefined;
  job.isBentOnGoal = given === undefined || random.chance(Math.max(40 / given, 0.2));
  const drawn = random.chance(0.5) ? random.anyScale(USUAL_SIZE) : random.below(USUAL_SIZE);
  const size = Math.max(given ?? job.floorOf(root, true) + drawn, root.least);
  job.isRoomy = size >= root.least + 1;
  const value = search(job, node, root, size);
  return value === undefined ? { ok: false, error: blameIn(job) } : { ok: true, value };
}
