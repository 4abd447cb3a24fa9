// Says which part of a grammar had no sample, and what to do about it.
import { knownName, type Node } from "@pairsec/core/graph";
import { escapeControls, quote } from "@pairsec/core/text";
import { failureOf } from "./grammar/lengths.ts";
import type { Plan } from "./grammar/plan.ts";
import type { Job, Score } from "./job.ts";

/** Why there is no sample, and the names of the rules that lead to the part at fault. */
export interface SampleError {
  message: string;
  path: readonly string[];
}

const SPELL_IT = "give it an input that it accepts with printAs";

export function errorOf(part: string, why: string, path: readonly string[] = []): SampleError {
  const where = path.length ? ` in rule ${quote(path[path.length - 1])}` : "";
  return { message: escapeControls(`cannot sample ${part}${where}: ${why}`), path };
}

/** For a grammar that can be seen to have no input that `sample` could write. */
export function obstacleIn(root: Plan): SampleError {
  const paths = new Map<Plan, readonly string[]>([[root, []]]);
  let refusal: SampleError | undefined;
  let last: readonly string[] = [];
  for (const [{ node, parts }, path] of paths) {
    if (node.kind === "primitive") return errorOf(nameOf(node), whyOf(node), path);
    const message = node.kind === "map" ? failureOf(node) : undefined;
    if (message !== undefined)
      refusal ??= errorOf(`fail(${quote(message)})`, "it never matches", path);
    const inside = node.kind === "rule" && path.length < 100 ? [...path, node.name] : path;
    if (inside.length > last.length) last = inside;
    for (const part of parts)
      if (part.least === Infinity && !paths.has(part)) paths.set(part, inside);
  }
  const why = "no input of it ends; give it a branch that does not recur";
  return refusal ?? { ...errorOf(`rule ${quote(last.at(-1) ?? "")}`, why), path: last };
}

/** For a job whose attempts have all failed.  */
export function blameIn(job: Job): SampleError {
  const { trouble, hopeless, verdict } = job;
  const rankOf = ([{ node }, { misses }]: [Plan, Score]): number =>
    misses && misses * (hopeless.has(node) || node.kind === "primitive" ? 1000 : 1);
  const [worst] = [...job.scores].filter(rankOf).sort((a, b) => rankOf(b) - rankOf(a));
  const also = trouble ? ` (${trouble})` : "";
  if (!worst || (verdict && !hopeless.size)) {
    const why = verdict
      ? `it refused all that was tried, the last with: ${verdict}`
      : "no input was found";
    return errorOf("the parser", why + also);
  }
  const [{ node }, { rule, reason }] = worst;
  const path: string[] = [];
  for (let open = rule; open; open = open.outer) path.unshift(open.name);
  return errorOf(nameOf(node), whyOf(node, reason) + also, path);
}

function nameOf(node: Node): string {
  const of = (inner: Node, lead: string): string => {
    const name = knownName(inner);
    return name ? ` ${lead} ${name}` : "";
  };
  switch (node.kind) {
    case "primitive":
      return `primitive ${quote(node.label)}`;
    case "map":
      return `the filter${of(node.inner, "on")}`;
    case "look":
      return `the ${node.negated ? "not" : "peek"}${of(node.inner, "of")}`;
    case "until":
      return `the takeUntil${of(node.inner, "of")}`;
    case "repeat":
      return `the loop${of(node.inner, "of")}`;
    case "dependent":
      return `the pair or chain${of(node.inner, "after")}`;
    case "slot":
      return `slot ${quote(node.slot.name)}`;
    case "alt":
      return `the choice${node.branches.map((branch) => of(branch, "of")).find(Boolean) ?? ""}`;
    default:
      return knownName(node) ?? `the ${node.kind}`;
  }
}

function whyOf(node: Node, reason?: string): string {
  const said = reason ? ` (${reason})` : "";
  switch (node.kind) {
    case "primitive":
      return `what it reads cannot be seen; ${SPELL_IT}`;
    case "map":
    case "dependent":
      return `it refused all that was tried${said}; ${SPELL_IT}`;
    case "alt":
      return "an earlier branch takes the start of what a later one needs; reorder them";
    case "look":
    case "until":
    case "eof":
      return "nothing that was tried after it satisfies it";
    default:
      return reason ?? "it matches nothing, or runs into all that was tried after it";
  }
}
