import { GrammarError } from "../graph/grammar-error.ts";
import type { Node } from "../graph/node.ts";
import { compiledNode } from "../interpreter/kinds/compiled.ts";
import { nodeOf } from "../parser/node-of.ts";
import { parserOf } from "../parser/parser.ts";
import type { Parser } from "../parser/types.ts";
import { helpers, type Link } from "./helpers.ts";
import { inventoryOf, uncompiled } from "./inventory.ts";

/**
 * Stands for all that written code relies on: the helpers, the fields of a `Run`, and the numbering of a
 * grammar's parts. A module of any other format is not run.
 */
export const FORMAT = 1;

/** What a module that `pairsec compile` wrote exports. */
interface Generated {
  readonly format: number;
  /** The fingerprint of its grammar. */
  readonly grammar: string;
  readonly link: Link;
}

/** What `precompiled` does with code that it cannot use. */
export interface PrecompiledOptions {
  /** Whether to throw a `GrammarError`. By default the parser is returned as it is, and is interpreted. */
  strict?: boolean | undefined;
}

/**
 * Gives a parser the speed of `compile`, from code that `pairsec compile` wrote for it beforehand.
 *
 * It evaluates no strings. `generated` is the default export of that module. Code that was made from
 * another grammar, or that this version cannot run, is never used.
 *
 * @example
 * ```ts
 * const generated: unknown = {}; // import generated from "./list.generated.js";
 * const list = precompiled(sepBy(integer, ","), generated);
 * list.parseOrThrow("1,2"); // => [1, 2]
 * ```
 */
export function precompiled<P extends Parser<unknown, never>>(
  parser: P,
  generated: unknown,
  options?: PrecompiledOptions,
): P {
  const node = linked(uncompiled(nodeOf(parser)), Object(generated));
  if (typeof node !== "string") return withNode(parser, node);
  if (options?.strict) throw new GrammarError(`precompiled: ${node}`);
  return withNode(parser, nodeOf(parser));
}

/** `inner` with its code; or why that cannot be. */
function linked(inner: Node, { format, grammar, link }: Partial<Generated>): Node | string {
  const cure = "write it again with pairsec compile";
  if (format === undefined)
    return "expected the default export of a module that pairsec compile wrote";
  if (format !== FORMAT || !link) return `the code is for another version of pairsec; ${cure}`;
  const { parts, fingerprint } = inventoryOf(inner);
  if (fingerprint !== grammar) return `the code was made from another grammar; ${cure}`;
  // A language rewrites its parts, and no code was written for what it makes of this one.
  return compiledNode(inner, link([...parts.keys()], helpers), (rewritten) => rewritten);
}

/** `parser` with another graph. A parser may carry more than that, as a command set does. */
export function withNode<P extends Parser<unknown, never>>(parser: P, node: Node): P {
  if (typeof parser !== "object" || parser instanceof RegExp) return parserOf(node) as unknown as P;
  if (node === nodeOf(parser)) return parser;
  return Object.assign(parserOf(node), parser, { "~node": (): Node => node });
}
