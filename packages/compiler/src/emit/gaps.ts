// Generated code keeps what the interpreter has in `run.gap` in variables, and so allocates nothing for a
// gap: `gapStart` and `gapEnd`, the `indent` of the line that begins there, `lead` and `inLanguage`.
// With them is the `origin` of offsets.
import type { GapNode, Node } from "@pairsec/core/graph";
import type { Edges } from "../analysis/edges.ts";
import { PASSES_GAPS } from "../analysis/needs.ts";
import { type Ahead, finishing, type Site, type Writer } from "./site.ts";

export const GAP_VARIABLES = "gapStart, gapEnd, indent, lead, inLanguage, origin";

/** Declares them, and the functions that move them to and from a run. */
export function gapDeclarations(writer: Writer): string {
  return `var ${GAP_VARIABLES};
    function takeGap(run) {
      const { gap } = run;
      if (gap) { gapStart = gap.start; gapEnd = gap.end; indent = ${writer.needs.hasLines ? "gap.indent" : "undefined"}; lead = gap.lead; inLanguage = gap.inLanguage; }
      else { gapStart = gapEnd = lead = -1; indent = undefined; inLanguage = false; }
      origin = ${writer.helper("originOf")}(run);
    }
    function giveGap(run) { run.gap = { start: gapStart, end: gapEnd, lead, indent, inLanguage }; }`;
}

/** The statements that give the gap to the run before the interpreter is called, and take it back after. */
export function gapMoves({ needs }: Writer): readonly [give: string, take: string] {
  return needs.keepsGaps ? ["giveGap(run);", "takeGap(run);"] : ["", ""];
}

/** Expressions for the end of the last token before `p`, and for the indentation of a line that begins there. */
export const TOKEN_END = "(gapEnd === p ? gapStart : p)";
export const INDENT = "(gapEnd === p ? indent : undefined)";

/** The statements that save the gap before `p`, and that put it back once `p` is back. */
export type Keeper = readonly [save: string, restore: string];

export function gapKeeper(writer: Writer, leads: boolean = false): Keeper {
  const { keepsGaps, hasLines } = writer.needs;
  if (!keepsGaps) return ["", ""];
  const [token, line] = [writer.fresh("token"), hasLines && writer.fresh("line")];
  return [
    `var ${token} = ${TOKEN_END}${line ? `, ${line} = ${INDENT}` : ""};`,
    // The lead is never past `p`, and moves only from where `p` is.
    `gapStart = ${token}; gapEnd = p; ${line ? `indent = ${line};` : ""} ${leads ? "if (lead > p) lead = p;" : ""}`,
  ];
}

/** The keeper for an attempt at `parts`. It does nothing if they pass no gap. */
export function keeperFor(parts: readonly Node[], writer: Writer): Keeper {
  if (!parts.some((part) => writer.needs.may(part, PASSES_GAPS))) return ["", ""];
  return gapKeeper(
    writer,
    parts.some((part) => writer.edgesOf(part).leads),
  );
}

/** The same, where the attempt is undone only if it fails in the plain way. A token does so before its gap. */
export function keeperOnFailure(node: Node, writer: Writer): Keeper {
  const shape = writer.shapes.of(node);
  const [first, last, ...more] = writer.shapes.partsOf(shape);
  const isToken = shape.kind === "seq" && last?.kind === "gap" && last.isSkipper && !more.length;
  return keeperFor([isToken && !mayFail(last, writer) ? first : node], writer);
}

/** Whether `node` may fail in the plain way. */
export function mayFail(node: Node, writer: Writer): boolean {
  const [inner] = node.kind === "gap" ? writer.shapes.partsOf(node) : [node];
  if (inner.kind === "chars") return inner.min > 0;
  return inner.kind !== "repeat" || inner.min > 0 || writer.edgesOf(inner.inner).isBare;
}

export function emitGap({ inner }: GapNode, site: Site, writer: Writer, ahead?: Ahead): string {
  const { keepsGaps, hasLines, may } = writer.needs;
  if (!keepsGaps) return writer.emit(inner, site, ahead);
  const start = writer.fresh("start");
  if (!may(inner, PASSES_GAPS)) {
    return `{ var ${start} = p; ${writer.emit(inner, site, ahead)}
      if (p > ${start}) {
        if (gapEnd !== ${start}) { gapStart = ${start}; ${hasLines ? "indent = undefined;" : ""} }
        gapEnd = p; if (lead === ${start}) lead = p;
      } }`;
  }
  // Any gaps inside it are its parts.
  const [token, line, first] = ["token", "line", "first"].map(writer.fresh);
  return `{ var ${start} = p, ${token} = ${TOKEN_END}, ${line} = ${INDENT}, ${first} = lead;
    ${writer.emit(inner, site, ahead)}
    if (p > ${start}) { indent = ${INDENT} ?? ${line}; gapStart = ${token}; gapEnd = p; lead = ${first} === ${start} ? p : ${first}; } }`;
}

/** An expression for the offset at which position `at` begins. */
export function offsetAt(at: string, writer: Writer): string {
  return hasPlainOffsets(writer)
    ? `origin + ${at}`
    : `origin + ${writer.helper("startOffset")}(run, ${at})`;
}

/** An expression for the offset at which the positions from `first` to `last` stop. */
export function offsetAfter(first: string, last: string, writer: Writer): string {
  if (hasPlainOffsets(writer)) return `origin + ${last}`;
  return `origin + ${writer.helper("endOffset")}(run, ${first}, ${last})`;
}

function hasPlainOffsets({ medium }: Writer): boolean {
  return medium === "text" || medium === "bytes";
}

/**
 * The code for an extent. `body` writes its content at a site, and gives the statement that yields it
 * from expressions for its two offsets.
 */
export function emitExtent(
  { isBare, leads }: Edges,
  site: Site,
  writer: Writer,
  body: (site: Site) => [code: string, result: (start: string, end: string) => string],
): string {
  const start = writer.fresh("start");
  // The law: where no gap comes before the first token, the extent begins where its match does.
  if (!leads) {
    const [code, result] = body(site);
    const last = isBare ? `(p === ${start} ? p : ${TOKEN_END})` : TOKEN_END;
    return `{ var ${start} = p; ${code} ${result(offsetAt(start, writer), offsetAfter(start, last, writer))} }`;
  }
  const outer = writer.fresh("outer");
  const [code, result] = body(finishing(site, `lead = ${outer};`));
  return `{ var ${start} = p, ${outer} = lead; lead = p; ${code}
    c = lead < p ? lead : ${start}; r = lead < p ? ${TOKEN_END} : ${start};
    if (${outer} !== ${start}) lead = ${outer};
    ${result(offsetAt("c", writer), offsetAfter("c", "r", writer))} }`;
}
