// What `operators` makes: an operand, a loop over the operators after it, and a map that gives them a shape.
import {
  type AltNode,
  type CaptureNode,
  holdsSeed,
  type MapNode,
  type Node,
  type OperatorRow,
  partsOfExpression,
  type Ranked,
} from "@pairsec/core/graph";
import { isSolid } from "../analysis/edges.ts";
import { type Sign, signsOf } from "../analysis/signs.ts";
import { emitChoice } from "./choice.ts";
import { offsetAfter, offsetAt, TOKEN_END } from "./gaps.ts";
import { emitSigns, noUses, type Uses } from "./operators.ts";
import { forgetFrom } from "./retries.ts";
import { type Ahead, into, type Site, type Writer, yields } from "./site.ts";

const rankOf = ({ operator }: OperatorRow): Ranked => operator as Ranked;

/** Gives nothing if `node` is not such a map, or is one that a left-recursive rule has taken apart. */
export function emitExpression(
  node: MapNode,
  site: Site,
  writer: Writer,
  ahead?: Ahead,
): string | undefined {
  if (node.origin !== "operators" || node.inner.kind !== "seq" || holdsSeed(node)) return undefined;
  const [operand, tail] = node.inner.parts;
  const { atom, rows } = partsOfExpression(node);
  const isOfNodes =
    rows.length > 0 &&
    rows.every((row) => rankOf(row).kind !== undefined) &&
    [atom, ...rows.map(({ sign }) => sign)].every((part) => isSolid(writer.edgesOf(part)));
  const signs = isOfNodes && signsOf(tail.kind === "operators" ? tail.table : [], writer);
  if (signs) return emitPrecedence(operand, atom as CaptureNode, signs, site, writer, ahead);

  // Callbacks are called as the interpreter calls them, once all is read. Most operands stand alone.
  const [start, first, uses] = ["start", "first", "uses"].map(writer.fresh);
  const hasExtents = rows.some((row) => rankOf(row).hasExtent);
  return `{ var ${start} = p, ${first}, ${uses};
    ${writer.emit(operand, into(site, first), ahead)} ${writer.emit(tail, into(site, uses))}
    if (${uses} === ${noUses(writer)}${operand === atom ? "" : ` && !(${first} instanceof ${writer.helper("Prefixed")})`}) {
      ${hasExtents ? `${first} = ${first}.value;` : ""}
    } else {
      ${forgetFrom(start, node, writer)} ${first} = ${writer.constant(node.to)}([${first}, ${uses}]);
      ${node.fallible ? `if (${writer.helper("isRejection")}(${first})) ${site.fail}` : ""}
    }
    ${yields(site, first)} }`;
}

/**
 * A precedence loop, which makes each node as soon as the next operator shows that it is complete. The
 * law: it is `resolve`, on a list that is never made. Every part has a token, and so its extent is its match.
 */
function emitPrecedence(
  operand: Node,
  atom: CaptureNode,
  signs: readonly Sign[],
  site: Site,
  writer: Writer,
  ahead?: Ahead,
): string {
  const [value, start, end, pending, op, right, at, isRefused] = [
    "value",
    "start",
    "end",
    "pending",
    "op",
    "right",
    "at",
    "refused",
  ].map(writer.fresh);
  const [prefixed] = operand === atom ? [] : (operand as AltNode).branches;
  const readOperand = (own: Site, known?: Ahead): string =>
    `${at} = p; ${emitChoice(prefixed ? [prefixed, atom.inner] : [atom.inner], into(own, right), writer, known, writer.call)}`;
  const takeOperand = `${start} = ${offsetAt(at, writer)}; ${end} = ${offsetAfter(at, TOKEN_END, writer)};
    ${
      prefixed
        ? `if (${right} instanceof ${writer.helper("Prefixed")}) {
      ${pending} = ${writer.helper("withPrefixes")}(${right}, ${pending}); ${start} = ${right}.atom.start; ${right} = ${right}.atom.value;
    }`
        : ""
    }
    ${value} = ${right};`;
  const complete = `${value} = ${writer.helper("completed")}(${pending}, ${value}, ${end});
    ${start} = ${pending}.start; ${pending} = ${pending}.below;`;
  const isChecked = signs.some(({ row }) => rankOf(row).isChecked);
  const postfix = (row: string): string => `${end} = ${offsetAfter(at, TOKEN_END, writer)};
    ${value} = { kind: ${row}.kind, op: ${op}, operand: ${value}, start: ${start}, end: ${end} };`;
  const infix = (row: string): string =>
    `${pending} = { row: ${row}, op: ${op}, left: ${value}, start: ${start}, below: ${pending} }; ${takeOperand}`;

  const uses: Uses = {
    sign: (row, own, known) =>
      `${row.operand ? "" : `${at} = p;`} ${writer.emit(writtenSign(row), into(own, op), known)}`,
    operand: (_, own) => readOperand(own),
    take: (
      row,
    ) => `while (${pending} !== undefined && ${writer.helper("bindsFirst")}(${pending}.row, ${row})) {
        ${isChecked ? `if (${writer.helper("clash")}(${pending}.row, ${row})) ${isRefused} = true;` : ""} ${complete}
      }
      ${signs.every((sign) => sign.row.operand) ? infix(row) : `if (${row}.fixity === "postfix") { ${postfix(row)} } else { ${infix(row)} }`}`,
  };
  return `{ var ${value}, ${start}, ${end}, ${pending} = undefined, ${op}, ${right}, ${at}${isChecked ? `, ${isRefused} = false` : ""};
    ${readOperand(site, ahead)} ${takeOperand}
    ${signs.length ? emitSigns(signs, uses, site, writer) : ""}
    ${isChecked ? `if (${isRefused}) ${site.fail}` : ""}
    while (${pending} !== undefined) { ${complete} }
    ${yields(site, value)} }`;
}

/** The sign as its author gave it, without the captures that `resolve` would need. */
function writtenSign(row: OperatorRow): Node {
  const { inner } = row.sign as CaptureNode;
  return rankOf(row).isChecked ? (inner as CaptureNode).inner : inner;
}
