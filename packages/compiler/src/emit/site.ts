import type { Node } from "@pairsec/core/graph";
import type { Helpers } from "@pairsec/core/runtime";
import type { Survey } from "../analysis/survey.ts";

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
  /** In an extension that is written out: the variables with the end and the value of its seed. */
  readonly seed?: { readonly end: string; readonly value: string | undefined };
}

/** What is known of the unit at `p`, where a node's code begins. It holds for no later part. */
export interface Ahead {
  /** The variable that holds it. */
  readonly unit: string;
  /** It is one of these. */
  readonly units: bigint;
}

/** What the code for a node may ask of the program around it. Each method returns source text. */
export interface Writer extends Survey {
  /** The code for a child, written out or called. */
  readonly emit: (node: Node, site: Site, ahead?: Ahead) => string;
  /** The code that calls a function for `node`. */
  readonly call: (node: Node, site: Site) => string;
  /** The name of a function that matches `node`. With `shares`, so do the functions that it calls. */
  functionFor(node: Node, keep: boolean, shares?: boolean): string;
  /** Whether the current function may share its code, and so should keep particulars in constants. */
  readonly shares: boolean;
  /**
   * An expression for a primitive, a node, or what a node holds. Nothing of the grammar's reaches the code
   * in another way.
   */
  constant(value: unknown): string;
  /** The name of a function of the library. */
  helper(name: keyof Helpers): string;
  /** A constant that is computed once, from an expression over functions and other constants. */
  define(expression: string): string;
  /** A new variable of the program, which is `undefined` whenever a parse begins. */
  perParse(): string;
  /** A name for a label or a `var`. Take it before writing any child that it must outlast. */
  fresh(stem: string): string;
  /** What `write` gives. The names that it takes are free again after that. */
  scoped(write: () => string): string;
  /** Notes that the current function may skip this many nested rules without counting them. */
  skipsRules(count: number): void;
}

/** The site of a child whose value goes to `out`, or nowhere. */
export function into(site: Site, out: string | undefined): Site {
  return { ...site, out };
}

/** The site of a child after which `cleanUp` must run, if it fails. */
export function finishing(site: Site, cleanUp: string): Site {
  return { ...site, fail: `{ ${cleanUp} ${site.fail} }`, fatal: `{ ${cleanUp} ${site.fatal} }` };
}

/** The statement that yields `value`, if it is wanted. */
export function yields({ out }: Site, value: string): string {
  return out ? `${out} = ${value};` : "";
}

/** How a function's own body leaves it. */
export const RETURNS = { fail: "return -1;", fatal: "return p;" } as const;

/** The statement that leaves as the failure in `p` says. */
function leaves({ fail, fatal }: Site): string {
  if (fail === fatal || (fail === RETURNS.fail && fatal === RETURNS.fatal)) return fatal;
  return `{ if (p === -1) ${fail} ${fatal} }`;
}

/** The code that runs `call`, an expression that returns as a step does. */
export function stepCall(call: string, site: Site): string {
  return `if ((p = ${call}) < 0) ${leaves(site)} ${yields(site, "run.value")}`;
}
