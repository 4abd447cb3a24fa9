import type { Parser } from "@pairsec/core";
import { compiledNode } from "@pairsec/core/build";
import { type Node, nodeOf } from "@pairsec/core/graph";
import { isStackOverflow, type Step } from "@pairsec/core/layers";
import { helpers, type Link, withNode } from "@pairsec/core/runtime";
import { programFor } from "./program.ts";

/**
 * Turns a parser into one that runs generated JavaScript, with the same values and diagnostics.
 *
 * Compile once, when every rule of the grammar is defined. The result is an ordinary parser, and
 * stays fast inside a larger grammar. Where code may not be evaluated, as under a content security
 * policy, `parser` itself is returned.
 *
 * @example
 * ```ts
 * const list = compile(between("[", sepBy(integer, ","), "]"));
 * list.parseOrThrow("[1,2]"); // => [1, 2]
 * ```
 */
export function compile<P extends Parser<unknown, never>>(parser: P): P {
  return withNode(parser, compiled(nodeOf(parser)));
}

function compiled(node: Node): Node {
  const step = node.kind === "compiled" ? undefined : generate(node);
  return step ? compiledNode(node, step, compiled) : node;
}

function generate(node: Node): Step | undefined {
  try {
    const { source, constants } = programFor(node);
    return evaluate(source)?.(constants, helpers);
  } catch (error) {
    // A graph that is nested too deeply to write out is left to the interpreter.
    if (isStackOverflow(error)) return undefined;
    throw error;
  }
}

function evaluate(source: string): Link | undefined {
  try {
    return new Function("K", "R", source) as Link;
  } catch (error) {
    // Hosts refuse with errors of several kinds, but a SyntaxError would be this compiler's fault.
    if (error instanceof SyntaxError) throw error;
    return undefined;
  }
}
