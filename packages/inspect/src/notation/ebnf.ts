import type { ParserLike } from "@pairsec/core";
import { nodeOf } from "@pairsec/core/graph";
import { escapeControls, quote } from "@pairsec/core/text";
import { describe } from "./describe.ts";
import { around, branches, flat, type Layout, layOut, words } from "./layout.ts";
import { identifier, listFrom } from "./listing.ts";
import { copiesOf, countNote, MOST_COPIES, type Production, type Syntax } from "./syntax.ts";

const MOST_ALIGNED = 24;

// How tightly a piece of EBNF holds together.
const CHOICE = 0;
const SEQUENCE = 1;
const ATOM = 2;

/**
 * Writes a grammar in the W3C's EBNF notation, with a production for each rule and label.
 *
 * The first production is the start. What the notation cannot say, such as a lookahead, a
 * `primitive` or the second half of a `pair`, is said in a comment. Filters are not shown, and `|`
 * stands for ordered choice.
 *
 * @example
 * ```ts
 * const list = rule("list", () => between("[", sepBy(integer, ","), "]"));
 * console.log(toEbnf(list));
 * ```
 * ```text
 * list    ::= "[" (integer ("," integer)*)? "]"
 * integer ::= [+#x2D]? [0-9]+
 * ```
 */
export function toEbnf(parser: ParserLike): string {
  // A special part gets a production whose body is a comment, as in the W3C's own grammars.
  const asides = new Map<string, Production>();
  const targetOf = (syntax: Syntax, owner: Production): Production | undefined => {
    if (syntax.kind === "reference") return syntax.production;
    if (!("name" in syntax) || syntax.name === undefined || syntax === owner.body) return undefined;
    const key = JSON.stringify([syntax.name, "pieces" in syntax ? syntax.pieces : syntax.meaning]);
    if (!asides.has(key)) asides.set(key, { name: syntax.name, isRule: false, body: syntax });
    return asides.get(key);
  };
  const { productions, symbolOf } = listFrom(describe(nodeOf(parser)), targetOf);
  const column = productions.reduce((widest, production) => {
    const { length } = symbolOf(production);
    return length > MOST_ALIGNED ? widest : Math.max(widest, length);
  }, 0);

  const lines = productions.map((production): string => {
    const { name, body } = production;
    const writer = new Writer((syntax) => {
      const target = targetOf(syntax, production);
      return target && symbolOf(target);
    });
    const text = layOut(writer.write(body, CHOICE), column + " ::= ".length);
    const isSpelt = identifier(name).endsWith(name.replaceAll(" ", "_"));
    const line = `${symbolOf(production).padEnd(column)} ::= ${text}`;
    return isSpelt ? line : `${line} ${comment(quote(name))}`;
  });
  return lines.join("\n");
}

/** No text can close the comment early. */
function comment(text: string): string {
  return `/* ${escapeControls(text).replaceAll("*/", "*\\/")} */`;
}

class Writer {
  private readonly symbolOf: (syntax: Syntax) => string | undefined;
  private openComments = 0;

  constructor(symbolOf: (syntax: Syntax) => string | undefined) {
    this.symbolOf = symbolOf;
  }

  /** Adds brackets if `syntax` holds together less tightly than `needed`. */
  write(syntax: Syntax, needed: number, mark: string = ""): Layout {
    const [layout, tightness] = this.spell(syntax);
    return tightness < needed ? around("(", layout, `)${mark}`) : around("", layout, mark);
  }

  private remark(make: () => string): string {
    this.openComments++;
    const text = make();
    return --this.openComments ? `{${text}}` : comment(text);
  }

  private spell(syntax: Syntax): [layout: Layout, tightness: number] {
    const symbol = this.symbolOf(syntax);
    if (symbol !== undefined) return [symbol, ATOM];
    switch (syntax.kind) {
      case "terminal": {
        const { pieces, meaning } = syntax;
        const parts = meaning ? [...pieces, this.remark(() => meaning)] : pieces;
        return [parts.join(" "), parts.length > 1 ? SEQUENCE : ATOM];
      }
      case "special":
        return [comment(syntax.meaning), ATOM];
      case "reference":
        return [syntax.production.name, ATOM];
      case "space":
        return this.spell(syntax.item);
      case "sequence":
        if (!syntax.items.length) return ['""', ATOM];
        return [words(syntax.items.map((item) => this.write(item, SEQUENCE))), SEQUENCE];
      case "choice":
        if (!syntax.items.length)
          return [`[^#x0-#x10FFFF] ${this.remark(() => "always fails")}`, SEQUENCE];
        return [branches(syntax.items.map((item) => this.write(item, CHOICE))), CHOICE];
      case "look": {
        const lead = syntax.negated ? "not before" : "before";
        return [this.remark(() => `${lead} ${flat(this.write(syntax.item, CHOICE))}`), SEQUENCE];
      }
      case "noted": {
        const item = this.write(syntax.item, syntax.item.kind === "repeat" ? SEQUENCE : ATOM);
        return [words([item, this.remark(() => syntax.note)]), SEQUENCE];
      }
      case "repeat":
        return [this.rounds(syntax), SEQUENCE];
    }
  }

  private rounds(loop: Syntax & { kind: "repeat" }): Layout {
    const { item, min, max, separator, trailing } = loop;
    const note = countNote(loop);
    const noted = (layout: Layout): Layout =>
      note ? words([layout, this.remark(() => note)]) : layout;
    if (separator) {
      const one = this.write(item, SEQUENCE);
      const parts = [one];
      if (max > 1) parts.push(around("(", words([this.write(separator, SEQUENCE), one]), ")*"));
      if (trailing) parts.push(this.write(separator, ATOM, "?"));
      return noted(min ? words(parts) : around("(", words(parts), ")?"));
    }
    if ((max === Infinity ? min : max) > MOST_COPIES)
      return noted(this.write(item, ATOM, min ? "+" : "*"));
    const copies = copiesOf(loop);
    const markOf = (index: number): string => {
      if (max === Infinity && index === copies - 1) return min ? "+" : "*";
      return index < min ? "" : "?";
    };
    return words(
      Array.from({ length: copies }, (_, index) => this.write(item, ATOM, markOf(index))),
    );
  }
}
