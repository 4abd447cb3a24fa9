// Some parts look beyond what they consume. Whether they match cannot be told from their own text.

import { type AST, visitRegExpAST } from "@eslint-community/regexpp";
import { syntaxOf } from "../analysis/regex-syntax.ts";
import { reachableFrom } from "../graph/children.ts";
import type { Node } from "../graph/node.ts";
import { preparePlain } from "../interpreter/engine.ts";
import { createRun, pass } from "../interpreter/execute.ts";

/** Matches `node` against all of `input`, with nothing before or after it. */
export function matchAlone(
  node: Node,
  input: string | Uint8Array,
  keep: boolean,
  maxDepth?: number,
): { value: unknown } | undefined {
  const run = createRun(input, { maxDepth });
  return pass(run, preparePlain, node, keep) === input.length ? run : undefined;
}

/** Whether `node` might match some text in its place that it does not match alone. */
export function needsContext(node: Node): boolean {
  return [...reachableFrom(node)].some((part: Node): boolean =>
    part.kind === "regex"
      ? assertionsOf(part.pattern).length > 0
      : ["look", "primitive", "dependent"].includes(part.kind),
  );
}

/** A regex for all the text that `pattern` could match in some place, if that depends on the place. */
export function withoutContext(pattern: RegExp): RegExp | undefined {
  const assertions = assertionsOf(pattern);
  if (!assertions.length) return undefined;
  // Each assertion is made optional, not taken out, so that groups keep their numbers.
  const source = assertions.reduceRight(
    (text, { start, end, raw }) => `${text.slice(0, start)}(?:${raw}|)${text.slice(end)}`,
    pattern.source,
  );
  return new RegExp(`(?:${source})(?![\\s\\S])`, pattern.flags);
}

/** The outermost assertions, in order. */
function assertionsOf(pattern: RegExp): AST.Assertion[] {
  const found: AST.Assertion[] = [];
  const syntax = syntaxOf(pattern);
  const onAssertionEnter = (assertion: AST.Assertion): void => {
    if (assertion.start >= (found.at(-1)?.end ?? 0)) found.push(assertion);
  };
  if (syntax) visitRegExpAST(syntax, { onAssertionEnter });
  return found;
}
