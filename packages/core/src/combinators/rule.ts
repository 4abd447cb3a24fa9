import { GrammarError } from "../graph/grammar-error.ts";
import type { Node } from "../graph/node.ts";
import { ruleNode } from "../interpreter/kinds/rule.ts";
import { nodeOf } from "../parser/node-of.ts";
import { parserOf } from "../parser/parser.ts";
import type { Infer, InputOf, Parser, ParserLike } from "../parser/types.ts";

/** How a `rule` runs, and how it is shown. */
export interface RuleOptions {
  /** Whether to remember its result at each position from the start of a run. It changes only the speed. */
  memo?: boolean | undefined;
  /** Whether to leave it out of contexts, traces and trees, as a rule that is there only to recur. */
  quiet?: boolean | undefined;
  /** Makes a plainer grammar for EBNF and diagrams to show in place of its own. That is never run. */
  shownAs?: (() => ParserLike) | undefined;
}

/** No value has this type. Its presence keeps a returned `"a"` from being widened to `string`. */
type NoLiteral = "" & RegExp;

/**
 * Names a parser, and puts off building it, so that it can refer to itself or to a later one.
 *
 * The name appears in an error's `context`, in traces and in diagrams. A recursive rule needs a type
 * annotation. A branch may begin with the rule itself, and then groups to the left.
 *
 * @example
 * ```ts
 * type Tree = number | Tree[];
 * const tree: Parser<Tree> = rule("tree", () => alt(integer, between("[", sepBy(tree, ","), "]")));
 * tree.parseOrThrow("[1,[2]]"); // => [1, [2]]
 * ```
 */
export function rule<T, I = string>(
  name: string,
  build: () => Parser<T, I> | NoLiteral,
  options?: RuleOptions,
): Parser<T, I>;
export function rule<const P extends ParserLike>(
  name: string,
  build: () => P,
  options?: RuleOptions,
): Parser<Infer<P>, InputOf<P>>;
export function rule(
  name: string,
  build: () => ParserLike,
  options?: RuleOptions,
): Parser<unknown, never> {
  if (typeof name !== "string" || typeof build !== "function")
    throw new GrammarError('rule takes a name and a function: rule("name", () => parser)');
  const { memo, quiet, shownAs: show } = options ?? {};
  let shown: Node | undefined;
  const shownAs = show && ((): Node => (shown ??= bodyOf(name, show)));
  return parserOf(
    ruleNode(() => bodyOf(name, build), { name, memo: Boolean(memo), quiet, shownAs }),
  );
}

/** A body is built during a parse, far from the rule, so a mistake in it has to name the rule. */
function bodyOf(name: string, build: () => ParserLike): Node {
  try {
    return nodeOf(build());
  } catch (error) {
    if (error instanceof GrammarError) error.message = `in rule "${name}": ${error.message}`;
    throw error;
  }
}
