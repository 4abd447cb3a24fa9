import type { Node } from "@pairsec/core/graph";
import { plainLayer, type Step } from "@pairsec/core/layers";
import type { Needs } from "../needs.ts";

/**
 * The place where a node's code goes.
 *
 * Every generated function is `(run, p, end, depth)`, and returns as a step does. Inside it, `text`
 * and `bytes` are the input, and `c` and `r` are scratch. A node's code moves `p` past its match and
 * falls through; or it runs `fail` or `fatal`, leaving `p` anywhere for the first, and the failure
 * in `p` for the second.
 */
export interface Site {
  /** The variable that gets the value, unless that is unused. */
  readonly out: string | undefined;
  /** Statements that leave by a jump: after a plain failure, and after any other. */
  readonly fail: string;
  readonly fatal: string;
  /** The variable that holds the end of the current window. */
  readonly end: string;
}

/** What the code for a node may ask of the program around it. Each method returns source text. */
export interface Writer {
  readonly needs: Needs;
  /** The code for a child, written out or called. */
  emit(node: Node, site: Site): string;
  /** The name of a function that matches `node`. With `shares`, so do the functions that it calls. */
  functionFor(node: Node, keep: boolean, shares?: boolean): string;
  /** Whether the current function may share its code, and so should keep particulars in constants. */
  readonly shares: boolean;
  /** An expression for any value. Nothing of the grammar's reaches the code in another way. */
  constant(value: unknown): string;
  /** A constant that is computed once, from an expression over functions and other constants. */
  define(expression: string): string;
  /** A name for a label or a `var`. Take it before writing any child that it must outlast. */
  fresh(stem: string): string;
  /** Notes that the current function may skip this many nested rules without counting them. */
  skipsRules(count: number): void;
}

/** The site of a child whose value goes to `out`, or nowhere. */
export function into(site: Site, out: string | undefined): Site {
  return { ...site, out };
}

/** The statement that yields `value`, if it is wanted. */
export function yields({ out }: Site, value: string): string {
  return out ? `${out} = ${value};` : "";
}

/** The code that runs `call`, an expression that returns as a step does. */
export function stepCall(call: string, site: Site): string {
  return `p = ${call};
    if (p < 0) { if (p === -1) ${site.fail} else ${site.fatal} }
    ${yields(site, "run.value")}`;
}

/** The statements that give the interpreter the state that generated code keeps in locals. */
export function handOver({ end }: Site): string {
  return `run.end = ${end}; run.depth = depth;`;
}

/** The code that has the interpreter match `node`. */
export function interpreted(node: Node, site: Site, writer: Writer): string {
  const step = `run.engine.plain(${writer.constant(node)}, ${site.out !== undefined})`;
  return handOver(site) + stepCall(`${step}(run, p)`, site);
}

/** An expression for a step that runs the code for `node`, and puts back what that may overwrite. */
export function stepOf(node: Node, keep: boolean, writer: Writer): string {
  return `(run, p) => {
    const { end, depth } = run;
    p = ${writer.functionFor(node, keep)}(run, p, end, depth);
    run.end = end; run.depth = depth;
    return p;
  }`;
}

/** The statements that save the run's gap in a variable, and that put it back after backtracking. */
export function gapKeeper(writer: Writer): [save: string, restore: string] {
  if (!writer.needs.keepsGaps) return ["", ""];
  const gap = writer.fresh("gap");
  return [`var ${gap} = run.gap;`, `run.gap = ${gap};`];
}

/** The code that has the interpreter's step match `node`, with generated code for each of its parts. */
export function withCompiledParts(node: Node, site: Site, writer: Writer): string {
  const keep = site.out !== undefined;
  const parts: string[] = [];
  plainLayer(node, keep, (part: Node, keepPart: boolean): Step => {
    parts.push(stepOf(part, keepPart, writer));
    return (): number => -1;
  });
  const step = writer.define(
    `${writer.constant(assembled)}(${writer.constant(node)}, ${keep}, [${parts.join()}])`,
  );
  return handOver(site) + stepCall(`${step}(run, p)`, site);
}

/** A kind asks for its parts in the same order each time. */
function assembled(node: Node, keep: boolean, parts: Step[]): Step {
  return plainLayer(node, keep, (): Step => parts.shift() as Step);
}
