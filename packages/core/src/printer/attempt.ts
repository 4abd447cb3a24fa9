import { describe } from "../diagnostics/describe.ts";
import { GrammarError } from "../graph/grammar-error.ts";
import type { Node } from "../graph/node.ts";
import { createRun, DEFAULT_DEPTH, execute } from "../interpreter/execute.ts";
import { isStackOverflow } from "../run/faults.ts";
import { quote } from "../text/quote.ts";
import { type Fallbacks, Job } from "./job.ts";
import { textOf } from "./language/lay-out.ts";
import { mend } from "./mending/mend.ts";
import { comesRound, type Path, pathOf } from "./path.ts";
import { preparePut, prepareTraced } from "./prepare.ts";
import { messageOf } from "./refusal.ts";
import { traitsOf } from "./traits.ts";
import { differenceInTree } from "./trees/offsets.ts";
import { printStaged } from "./trees/stages.ts";

/** Why a value was not printed, and the keys and indices that lead to the part at fault. */
export interface PrintError {
  message: string;
  path: readonly (string | number)[];
}

/** The outcome of printing: the result, or a refusal. */
export type Printed<R> = { ok: true; value: R } | { ok: false; error: PrintError };

/** How a value is printed. */
export interface PrintOptions {
  /** Whether to parse the output and compare the result with the value. On by default, and always for a language. */
  verify?: boolean | undefined;
  /** How deep rules may nest. 1,000 by default, as in a parse. */
  maxDepth?: number | undefined;
}

type Output = string | Uint8Array;

export function refused(message: string, path: Path = []): Printed<never> {
  return { ok: false, error: { message, path } };
}

/** Prints `value`. Bytes are a view of a buffer that may be larger, and that nothing else uses. */
export function attempt(node: Node, value: unknown, options?: PrintOptions): Printed<Output> {
  const { verify = true, maxDepth = DEFAULT_DEPTH } = options ?? {};
  try {
    const traits = traitsOf(node);
    // In a draft, a position does not tell whether more text follows.
    const first = { avoidsEnd: traits.isTree, trustsContext: false };
    const { job, isPrinted } = write(node, value, maxDepth, first);
    if (!isPrinted) return explainRefusal(job, value);
    const isBytes = job.hasBytes || job.medium === "bytes";
    const output = isBytes ? job.bytes.subarray(0, job.length) : textOf(job, 0);
    const fault = verify || job.unchecked ? readBack(node, output, value, job) : undefined;
    if (!fault) return { ok: true, value: output };
    const mended = job.isDraft
      ? mend({
          root: node,
          value,
          prepare: prepareTraced,
          createJob: () => new Job(traits, maxDepth, job.fallbacks),
          readsBack: (text, last) => !readBack(node, text, value, last),
        })
      : undefined;
    return mended === undefined ? fault : { ok: true, value: mended };
  } catch (error) {
    if (isStackOverflow(error)) return refused("the value is cyclic, or too deep for the stack");
    if (error instanceof RangeError && TOO_LARGE.test(error.message))
      return refused("the output is too large");
    throw error;
  }
}

const TOO_LARGE = /^(Invalid (string|typed array) length|Array buffer allocation failed)/;

/** Writes the value; and again, if a fallback that was not yet allowed would have helped. */
function write(
  node: Node,
  value: unknown,
  maxDepth: number,
  fallbacks: Fallbacks,
): { job: Job; isPrinted: boolean } {
  const job = new Job(traitsOf(node), maxDepth, fallbacks);
  let isPrinted: boolean;
  try {
    const put = preparePut(node);
    isPrinted = fallbacks.isStaged ? printStaged(job, put, value) : put(job, value);
  } catch (error) {
    if (!isStackOverflow(error) || !job.isTree || fallbacks.isStaged) throw error;
    return write(node, value, maxDepth, { ...fallbacks, isStaged: true });
  }
  if (isPrinted && !fallbacks.avoidsEnd && job.endClaim < job.length)
    return write(node, value, maxDepth, { ...fallbacks, avoidsEnd: true });
  if (!isPrinted && !job.halted && job.doubted && !fallbacks.trustsContext)
    return write(node, value, maxDepth, { ...fallbacks, trustsContext: true });
  return { job, isPrinted };
}

function explainRefusal({ refusal }: Job, value: unknown): Printed<never> {
  const { thrown } = refusal;
  const path = pathOf(refusal.trail);
  if (!thrown)
    return refused(comesRound(value, path) ? "the value is cyclic" : messageOf(refusal), path);
  if (!(thrown instanceof GrammarError)) throw thrown;
  const steps = path.map((key) =>
    typeof key === "string" && /^[a-z_$][\w$]*$/i.test(key)
      ? `.${key}`
      : `[${typeof key === "string" ? quote(key) : key}]`,
  );
  throw new GrammarError(`cannot print value${steps.join("")}: ${thrown.message}`);
}

function readBack(
  node: Node,
  output: Output,
  value: unknown,
  job: Job,
): Printed<never> | undefined {
  const { maxDepth, hasClosedGap } = job;
  const hint = hasClosedGap ? '; if parts ran together, give the space a printAs(" ")' : "";
  const result = execute(node, createRun(output, { maxDepth, maxErrors: 1 }), true);
  if (!result.ok) {
    const [{ start, message }] = result.errors;
    return refused(`the output would not read back: at offset ${start}, ${message}${hint}`);
  }
  const difference = differenceInTree(node, output, value, result.value, job);
  if (!difference) return undefined;
  const [given, read] = [describe(difference.left), describe(difference.right)];
  const change = given === read ? "" : `: ${given} would become ${read}`;
  return refused(`the output would read back differently${change}${hint}`, difference.path);
}
