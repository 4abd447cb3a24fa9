// Text that the grammar could not read has no tokens, and may be all the rest of a file. It is coloured by guessing.
import { spelling } from "@pairsec/core/regex";
import { type Piece, pieceOf } from "@pairsec/syntax/insides";
import type { Lexicon } from "../grammar/lexicon.ts";

const STRING = /"(?:[^"\\\r\n]|\\.){0,1000}"|'(?:[^'\\\r\n]|\\.){0,1000}'/;
const OTHER = /\d[\w.]*|[\p{L}_][\p{L}\p{M}\p{N}_]*|\S/u;

/** Gives the pieces of a `text` that begins at an `offset`. */
export type Guesser = (text: string, offset: number) => Iterator<Piece>;

export function guesserOf({ comments: { line, block }, keywords }: Lexicon): Guesser {
  const comments = [
    block && `${spelling(block.open).source}[^]*?(?:${spelling(block.close).source}|$)`,
    line && `${spelling(line).source}.*`,
  ];
  const comment = comments.filter(Boolean).join("|") || "[]";
  const token = new RegExp(`(${comment})|${STRING.source}|${OTHER.source}`, "gu");
  return function* (text: string, offset: number): Iterator<Piece> {
    for (const { 0: found, 1: isComment, index } of text.matchAll(token)) {
      const place = { start: offset + index, end: offset + index + found.length };
      yield isComment
        ? pieceOf("comment", { ...place, kind: "comment" })
        : { ...pieceOf("token", { ...place, kind: "text" }), isLiteral: keywords.has(found) };
    }
  };
}
