import { Prefixed, type Ranked, resolve, type Use } from "../analysis/precedence.ts";
import { GrammarError } from "../graph/grammar-error.ts";
import type { Node, OperatorRow } from "../graph/node.ts";
import { isRejection } from "../graph/rejection.ts";
import { altNode } from "../interpreter/kinds/alt.ts";
import { captureNode } from "../interpreter/kinds/capture.ts";
import { mapNode } from "../interpreter/kinds/map.ts";
import { operatorsNode } from "../interpreter/kinds/operators.ts";
import { seqNode } from "../interpreter/kinds/seq.ts";
import { succeedNode } from "../interpreter/kinds/succeed.ts";
import { nodeOf } from "../parser/node-of.ts";
import { parserOf } from "../parser/parser.ts";
import type { Parser, ParserLike } from "../parser/types.ts";
import type { Spanned } from "../run/spans.ts";
import type { Level, Operator } from "./fixities.ts";
import { type OperatorTree, spanning } from "./operator-nodes.ts";

/**
 * Matches an expression of `atom`s and operators, and yields what the operators build of it.
 *
 * `levels` lists the tightest first. An infix operator that no operand follows is left unconsumed.
 * Where several operators match at one place, as `<` and `<=` may, the one that matches the most text
 * wins. A chain of any length uses no stack.
 *
 * If every operator is given a kind, the type of the nodes is inferred. Beside functions, name it.
 *
 * @example
 * ```ts
 * const sum = operators(regex(/\d+/).map(Number), [
 *   infixRight("^", (a, _, b) => a ** b),
 *   prefix("-", (_, x) => -x),
 *   [infixLeft("+", (a, _, b) => a + b), infixLeft("-", (a, _, b) => a - b)],
 * ]);
 * sum.parseOrThrow("-2^2+2^-1"); // => -3.5
 *
 * const tree = operators(integer, [infixLeft("+", "Sum")]).parseOrThrow("1+2");
 * tree; // => { kind: "Sum", left: 1, op: "+", right: 2, start: 0, end: 3 }
 * ```
 */
export function operators<T, I = string>(
  atom: Parser<T, I>,
  levels: readonly Level<T, I>[],
): Parser<T, I>;
export function operators(atom: string | RegExp, levels: readonly Level<string>[]): Parser<string>;
export function operators<T, I, const Levels extends readonly OneOrMore<KindOperator<I>>[]>(
  atom: Parser<T, I>,
  levels: Levels,
): Parser<OperatorTree<T, Members<Levels[number]>>, I>;
export function operators<const Levels extends readonly OneOrMore<KindOperator<string>>[]>(
  atom: string | RegExp,
  levels: Levels,
): Parser<OperatorTree<string, Members<Levels[number]>>>;
export function operators<T, I = string>(
  atom: Parser<T, I>,
  levels: readonly OneOrMore<Operator<T, I> | FittingOperator<T, I>>[],
): Parser<T, I>;
export function operators(atom: ParserLike, levels: readonly unknown[]): Parser<unknown, never> {
  const hasKinds = levels.flat().some((member) => (member as Member)?.["~kind"] !== undefined);
  const table = tableOf(levels, hasKinds);
  const canRefuse = table.some(({ fixity }) => fixity === "infixNone");

  // The expression is read flat, as operands and operators, and `resolve` then gives it its shape.
  const bare = hasKinds ? captureNode(nodeOf(atom), "extent") : nodeOf(atom);
  const prefixes = table.filter(({ fixity }) => fixity === "prefix").map((entry) => rowOf(entry));
  const operand = prefixes.length ? altNode([prefixed(prefixes, bare), bare]) : bare;
  const tails = table
    .filter(({ fixity }) => fixity !== "prefix")
    .map((entry) => rowOf(entry, entry.fixity === "postfix" ? undefined : operand));
  const tail: Node = tails.length ? operatorsNode(tails, true) : succeedNode([]);
  const inner = seqNode([operand, tail]);
  const shape = (flat: unknown): unknown =>
    resolve((flat as [unknown, Use[]])[0], (flat as [unknown, Use[]])[1]);
  const to = hasKinds ? (flat: unknown): unknown => valueOfPiece(shape(flat)) : shape;
  return parserOf(mapNode(inner, { to, fallible: canRefuse, origin: "operators" }));
}

/** Any operator that was given a kind. */
type KindOperator<I> = {
  readonly "~fixity": string;
  readonly "~parser": Parser<unknown, I>;
  readonly "~kind": string;
};

/** One whose node is a `T`, if its operands are. */
type FittingOperator<T, I> = KindOperator<I> & { readonly "~makes"?: (operand: T) => NoInfer<T> };

type OneOrMore<T> = T | readonly T[];
type Members<L> = L extends readonly (infer Member)[] ? Member : L;
type Member = Operator<unknown, never> & Partial<KindOperator<never>>;

function valueOfPiece(piece: unknown): unknown {
  return isRejection(piece) ? piece : (piece as Spanned<unknown>).value;
}

interface Entry extends Ranked {
  readonly node: Node;
}

function tableOf(levels: readonly unknown[], hasKinds: boolean): Entry[] {
  return levels.flatMap((level, rank): Entry[] => {
    const members = [level].flat() as Member[];
    if (members.some((member) => !member?.["~fixity"]))
      throw new GrammarError(
        "operators: a level holds what prefix, postfix, infixLeft, infixRight or infixNone return",
      );
    const isExclusive = members.some((member) => member["~fixity"] === "infixNone");
    return members.map((member): Entry => {
      const { "~fixity": fixity, "~kind": kind } = member;
      const isChecked = isExclusive && fixity.startsWith("infix");
      const given = member["~build"] as Ranked["build"];
      const sign = nodeOf(member["~parser"]);
      const build = hasKinds ? spanning(fixity, kind ?? given) : given;
      return {
        fixity,
        rank,
        kind,
        isChecked,
        hasExtent: hasKinds,
        build,
        node: hasKinds ? captureNode(sign, "extent") : sign,
      };
    });
  });
}

function rowOf(operator: Entry, operand?: Node): OperatorRow {
  const { node, isChecked } = operator;
  return { sign: isChecked ? captureNode(node, "span") : node, operand, operator };
}

function prefixed(prefixes: readonly OperatorRow[], atom: Node): Node {
  const to = (parts: unknown): Prefixed => new Prefixed(...(parts as [Use[], unknown]));
  return mapNode(seqNode([operatorsNode(prefixes, false), atom]), {
    to,
    fallible: false,
    origin: "prefixes",
  });
}
