import { describe } from "../diagnostics/describe.ts";
import type { AltNode, Node } from "../graph/node.ts";
import { decline, under } from "./decline.ts";
import { isObject } from "./is-object.ts";
import type { Job, PreparePut, Put } from "./job.ts";
import { further, type Refusal } from "./refusal.ts";
import { type Selector, treeSelector } from "./trees/selector.ts";

/** A failed branch that entered more rules than this could be the start of exponential work. */
const AFFORDABLE_RULES = 16;

/** Prints with the first branch that accepts the value. In a grammar of nodes, brackets come last. */
export function altPut({ branches }: AltNode, prepare: PreparePut): Put {
  const all = branches.map(prepare);
  const usual = selector(branches, all);
  let inTree: Selector | undefined;
  return (job: Job, value: unknown): boolean => {
    if (job.isTree) inTree ??= treeSelector(branches, all, usual);
    const puts = (job.isTree ? (inTree as Selector) : usual)(value);
    const { length, exact } = job;
    let best: Refusal | undefined;
    job.exact = true;
    for (let index = 0; index < puts.length; index++) {
      const { entered } = job;
      if (puts[index](job, value)) {
        job.exact = exact;
        job.taken = puts[index];
        return true;
      }
      if (job.halted) return false;
      if (job.entered - entered > AFFORDABLE_RULES) job.remembers = true;
      best = further(best, job.refusal);
      job.length = length;
    }
    job.exact = exact;
    job.refusal = best as Refusal;
    return false;
  };
}

/** A branch accepts only values that have `constant` at `key`; or, with no key, that are it. */
interface Mark {
  readonly key: string | undefined;
  readonly constant: unknown;
}

/**
 * Makes the function that gives, in order, the branches that could accept a value. So a union of
 * literals or of tagged structs costs one look-up, and a refusal comes from the branch that was meant.
 */
function selector(branches: readonly Node[], puts: readonly Put[]): Selector {
  const marks = branches.map(markOf);
  const key = marks.find((mark) => mark?.key !== undefined)?.key;
  const unmarked: Put[] = [];
  const marked = new Map<unknown, Put[]>();
  for (const [index, mark] of marks.entries()) {
    if (mark && mark.key === key) {
      if (!marked.has(mark.constant)) marked.set(mark.constant, [...unmarked]);
      marked.get(mark.constant)?.push(puts[index]);
    } else for (const list of [unmarked, ...marked.values()]) list.push(puts[index]);
  }
  if (!marked.size) return (): readonly Put[] => puts;
  if (key === undefined) return (value: unknown): readonly Put[] => marked.get(value) ?? puts;

  const strangers = [...marked.keys()].map((constant): Put => {
    const name = describe(constant);
    return (job: Job, value: unknown): boolean =>
      decline(job, name, (value as Record<string, unknown>)[key]) || under(job, key, 0);
  });
  const otherwise = [...unmarked, ...strangers];
  return (value: unknown): readonly Put[] =>
    isObject(value) && !Array.isArray(value) ? (marked.get(value[key]) ?? otherwise) : puts;
}

function markOf(node: Node): Mark | undefined {
  switch (node.kind) {
    case "literal":
      return { key: undefined, constant: node.text };
    case "succeed":
      return isObject(node.value) ? undefined : { key: undefined, constant: node.value };
    case "seq": {
      if (node.pick !== undefined) return markOf(node.parts[node.pick]);
      for (const [index, key] of node.keys?.entries() ?? []) {
        const mark = key === undefined ? undefined : markOf(node.parts[index]);
        if (mark && mark.key === undefined) return { key, constant: mark.constant };
      }
      return undefined;
    }
    case "label":
    case "spelling":
    case "cut":
    case "recover":
    case "compiled":
    case "tagged":
    case "window":
    case "gap":
    case "brackets":
    case "lexical":
      return markOf(node.inner);
    default:
      return undefined;
  }
}
