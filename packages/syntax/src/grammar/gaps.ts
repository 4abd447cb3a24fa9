// Copies what is skipped. A language says what its comments are. Of what a `lexeme` skips, each piece that
// begins with more than white space is taken for one.
import { bit, NON_ASCII, type Node, sharpFirstOf, type Tap } from "@pairsec/core/graph";
import { commentTap, SPACE } from "../recording/taps.ts";
import type { Blind } from "./blind.ts";
import { Copier, tapped } from "./copier.ts";
import type { Marks } from "./marks.ts";
import { isMatcher } from "./tokens.ts";

const WHITE = "\t\n\v\f\r ";

export class Gaps extends Copier {
  private readonly blind: Blind;
  private readonly comment: Tap;
  /** What a piece is that may begin with more than white space. */
  private readonly other: Tap;
  private readonly white: bigint = [...WHITE].reduce(
    (units, char) => units | bit(char.charCodeAt(0)),
    NON_ASCII,
  );

  constructor(blind: Blind, marks: Marks, isLanguage: boolean) {
    super();
    this.blind = blind;
    this.comment = commentTap(marks.typeOf({ role: "comment" }));
    this.other = isLanguage ? SPACE : commentTap(marks.typeOf({ role: "aside" }));
  }

  protected make(node: Node): Node {
    if (node.kind === "look") return this.blind.copy(node);
    if (node.kind === "lexical" && node.label === "comment")
      return tapped(this.blind.copy(node), this.comment);
    const { units, empty } = sharpFirstOf(node);
    const isWhite = (units & ~this.white) === 0n;
    if (isMatcher(node)) return tapped(this.blind.matcher(node), isWhite ? SPACE : this.other);
    const isPiece = node.kind === "seq" ? !isWhite && !empty : !HOLDS_PIECES.includes(node.kind);
    const isWhole = (isPiece && this.other !== SPACE) || node.kind === "reparse";
    return isWhole ? tapped(this.blind.copy(node), this.other) : this.plain(node);
  }
}

const HOLDS_PIECES: readonly Node["kind"][] = [
  "gap",
  "alt",
  "repeat",
  "rule",
  "label",
  "map",
  "spelling",
  "succeed",
  "eof",
];
