import { cycleOf } from "../analysis/left-recursion.ts";
import type { RuleNode } from "../graph/node.ts";
import { refuseValue } from "./decline.ts";
import { isObject } from "./is-object.ts";
import type { Job, PreparePut, Put } from "./job.ts";
import { isDetouring } from "./mending/trace.ts";
import { copyOf, type Refusal } from "./refusal.ts";
import type { Piece } from "./sink.ts";
import { isTooDeep, printChained, printLater } from "./trees/stages.ts";

export function rulePut(rule: RuleNode, prepare: PreparePut): Put {
  // Prepared on first use: the body may lead back to this rule.
  let body: Put | undefined;
  const put: Put = (job: Job, value: unknown): boolean => {
    body ??= prepare(rule.written());
    if (job.stages && isTooDeep(job, job.stages, value))
      return printLater(job, job.stages, put, value);
    if (!enter(job, rule, value)) return false;
    const isPrinted = job.remembers && !job.slots ? remembered(job, body, value) : body(job, value);
    if (--job.depth === job.cycleDepth) job.refusal.trail = undefined;
    return isPrinted;
  };
  const cycle = cycleOf(rule);
  if (!cycle) return put;
  return (job: Job, value: unknown): boolean => {
    const isLink = job.depth > 0 && cycleOf(job.rules[job.depth - 1]) === cycle;
    return printChained(job, cycle, put, value, isLink);
  };
}

function enter(job: Job, rule: RuleNode, value: unknown): boolean {
  const { rules, values, depth } = job;
  // Brackets lead back to a rule with the value that it began with. Another branch must take it.
  const floor = isDetouring(job, value) ? (job.detour?.depth as number) : 0;
  for (let open = depth - 1; open >= floor && Object.is(values[open], value); open--)
    if ((rules[open].original ?? rules[open]) === (rule.original ?? rule))
      return refuseValue(job, "", value);

  rules[depth] = rule;
  values[depth] = value;
  // Going round a cycle, some level soon repeats the one at half its depth.
  const half = depth >> 1;
  const isCyclic =
    depth > 0 && !floor && values[half] === value && rules[half] === rule && isObject(value);
  if (isCyclic || depth >= job.maxDepth) {
    job.halted = true;
    job.cycleDepth = firstRepeat(job);
    const tooDeep = `nested deeper than the limit of ${job.maxDepth} (maxDepth)`;
    return refuseValue(job, job.cycleDepth < 0 ? tooDeep : "the value is cyclic", value);
  }
  job.depth++;
  job.entered++;
  return true;
}

/** The least depth at which a rule has an object that it already has further out, or -1. */
function firstRepeat({ rules, values, depth }: Job): number {
  const met = new Map<unknown, RuleNode[]>();
  for (let level = 0; level <= depth; level++) {
    const outer = met.get(values[level]) ?? [];
    if (outer.includes(rules[level])) return level;
    if (isObject(values[level])) met.set(values[level], [...outer, rules[level]]);
  }
  return -1;
}

interface Outcome {
  readonly exact: boolean;
  /** Any deeper, the value might pass `maxDepth`. */
  readonly depth: number;
  /** The job's `endClaim`, if this piece made one, from the start of the piece. */
  readonly endClaim: number;
  /** How far into its window it began, if it holds padding that depends on that. */
  readonly place: number | undefined;
  readonly piece?: Piece;
  readonly refusal?: Refusal;
}

/** Prints each object once, however many branches ask for it. */
function remembered(job: Job, body: Put, value: unknown): boolean {
  // Under another rule with the same value, the outcome depends on which rules are open.
  if (!isObject(value) || job.values[job.depth - 2] === value) return body(job, value);
  const outcomes = job.memoryOf<Outcome>(body);
  const { length, exact, depth, endClaim: before, alignments } = job;
  const here = length - job.windowStart;
  const known = outcomes.get(value);
  if (known?.exact === exact && known.depth >= depth && (known.place ?? here) === here) {
    if (known.place !== undefined) job.alignments++;
    job.endClaim = Math.min(before, length + known.endClaim);
    if (!known.refusal) return job.paste(known.piece as Piece);
    job.refusal = copyOf(known.refusal);
    return false;
  }
  job.endClaim = Infinity;
  const isPrinted = body(job, value);
  const place = job.alignments > alignments ? here : undefined;
  const common = { exact, depth, place, endClaim: job.endClaim - length };
  job.endClaim = Math.min(before, job.endClaim);
  if (!isPrinted) {
    if (!job.halted) outcomes.set(value, { ...common, refusal: copyOf(job.refusal) });
    return false;
  }
  const piece = job.cut(length);
  outcomes.set(value, { ...common, piece });
  return job.paste(piece);
}
