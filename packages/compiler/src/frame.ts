// The code around a grammar's own functions: how the interpreter enters them, and how they turn to it.
import type { Node } from "@pairsec/core/graph";
import { GAP_VARIABLES, gapDeclarations, gapMoves } from "./emit/gaps.ts";
import { retryDeclarations } from "./emit/retries.ts";
import type { Writer } from "./emit/site.ts";

/** `entry` is the function for `root`, and `retaining` has those that keep their last outcome. `variables` last for a parse. */
export function frameFor(
  root: Node,
  entry: string,
  retaining: readonly string[],
  variables: readonly string[],
  writer: Writer,
): string {
  const { keepsGaps } = writer.needs;
  const forget = retaining.length ? "forgetAll();" : "";
  const [give, take] = gapMoves(writer);
  return `var ${["touched = false", ...variables]};
    ${keepsGaps ? gapDeclarations(writer) : ""}
    ${writer.retried.size ? retryDeclarations(retaining) : ""}
    function interpret(node, keep, run, p, end, depth) {
      run.end = end; run.depth = depth; ${give}
      p = run.engine.plain(node, keep)(run, p); ${take}
      return p;
    }
    function memoised(match, keep, run, p, end, depth) {
      run.end = end; run.depth = depth; ${give}
      const known = ${writer.helper("recall")}(run, match, keep, p); ${take}
      if (typeof known === "number") return known;
      ${forget} const stop = match(run, p, end, depth);
      run.end = end; run.depth = depth; ${give}
      ${writer.helper("remember")}(run, known, stop); ${take}
      return stop;
    }
    function guarded(match, keep, run, p, end, depth) {
      return ${writer.helper("isRereading")}(run, p) ? memoised(match, keep, run, p, end, depth) : match(run, p, end, depth);
    }
    ${stepFor(root, entry, forget + variables.map((name) => `${name} = undefined;`).join(""), writer)}`;
}

/** The step that the interpreter calls. A callback may enter it again, so it puts back all that it overwrites. */
function stepFor(root: Node, entry: string, forget: string, writer: Writer): string {
  const { keepsGaps, losesGaps, hasLines } = writer.needs;
  // Inside another grammar, it may meet a gap that it has no means to pass on.
  const isAtLine = "run.gap?.end === p && run.gap.indent !== undefined";
  const isUnfit = losesGaps ? "run.gap" : keepsGaps && !hasLines && isAtLine;
  const outside = writer.helper("outsideOf");
  const variables = keepsGaps ? GAP_VARIABLES.split(", ") : [];
  const match = `p = ${outside}(run) ? watched(run, p, end, depth) : ${entry}(run, p, end, depth);
    run.end = end; run.depth = depth;
    ${keepsGaps ? "if (gap && p >= 0) giveGap(run); else run.gap = gap;" : ""}
    return p;`;
  const restore = variables.map((name) => `${name} = ${name}Before;`).join(" ") + forget;
  return `function watched(run, p, end, depth) {
      const outer = touched;
      touched = false;
      try { return ${entry}(run, p, end, depth); }
      finally { if (touched) ${outside}(run).noteEnd(); touched = outer; }
    }
    return function step(run, p) {
      ${isUnfit ? `if (${isUnfit}) return run.engine.plain(${writer.constant(root)}, true)(run, p);` : ""}
      const { end, depth${keepsGaps ? ", gap" : ""} } = run${variables.map((name) => `, ${name}Before = ${name}`).join("")};
      ${keepsGaps ? "takeGap(run);" : ""} ${forget}
      ${restore ? `try { ${match} } finally { ${restore} }` : match}
    };`;
}
