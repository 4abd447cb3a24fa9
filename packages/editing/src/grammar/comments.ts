// How a comment is written. It may be any parser, so likely marks are tried on what the grammar skips.
import { matchAlone } from "@pairsec/core/build";
import { type Grammar, sampleOf, unlessThrown } from "@pairsec/syntax/insides";

export interface Comments {
  readonly line: string | undefined;
  readonly block: { readonly open: string; readonly close: string } | undefined;
}

/** For a grammar that does not say which of what it skips is a comment. Each is an empty one. */
const USUAL = ["//", "#", "--", ";", "%", "/**/", "(**)", "{--}", "<!---->"];

export function commentsOf({ nodes, gaps }: Grammar): Comments {
  const own = nodes.flatMap((node) =>
    node.kind === "lexical" && node.label === "comment"
      ? (sampleOf(node, undefined).text ?? [])
      : [],
  );
  const empties = [...own.map((text) => text.trim()), ...USUAL];
  const isSkipped = (text: string): boolean =>
    gaps.some((gap) => unlessThrown(() => matchAlone(gap, text, false)));
  const isLine = (open: string): boolean =>
    (isSkipped(`${open} x y`) || isSkipped(`${open} x y\n`)) && !isSkipped(`${open} x\ny`);
  const blocks = empties
    .flatMap(halvesOf)
    .filter(({ open, close }) => isSkipped(`${open} x y ${close}`) && !isSkipped(`${open} x y`));
  return { line: empties.find(isLine), block: blocks[0] };
}

/** Each way to cut a text in two, the most even first. */
function halvesOf(text: string): { open: string; close: string }[] {
  const unevenness = (at: number): number => Math.abs(2 * at - text.length);
  return Array.from(text.slice(1), (_, index) => index + 1)
    .sort((a, b) => unevenness(a) - unevenness(b))
    .map((at) => ({ open: text.slice(0, at), close: text.slice(at) }));
}
