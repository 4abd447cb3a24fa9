/// <reference path="./railroad-diagrams.d.ts" />
/// <reference path="./railroad-diagrams.d.ts" />
import { escapeControls } from "@pairsec/core/text";
import {
  Choice,
  Comment,
  Diagram,
  Group,
  type Item,
  NonTerminal,
  OneOrMore,
  Sequence,
  Skip,
  Stack,
  Terminal,
} from "@prantlf/railroad-diagrams/lib/index.mjs";
import stringWidth from "string-width";
import { NON_SPACE } from "./characters.ts";
import { countNote, type Production, type Syntax } from "./syntax.ts";

/** In pixels: a longer sequence goes on in a row below, and each level of nesting leaves less room. */
const ROW_WIDTH = 760;
const LEAST_ROW_WIDTH = 360;
const INDENT = 40;
const GAP = 20;
/** The advance of the page's monospace font. */
const CHAR_WIDTH = 8;
const MOST_CHARS = 64;
/** The library takes items as arguments, and a call can have only so many. */
const MOST_ITEMS = 10_000;

/** How the page names a production, and where it is on the page. */
export type Link = (production: Production) => { readonly title: string; readonly href: string };

/** The SVG for the body of a production. */
export function diagramOf(body: Syntax, link: Link): string {
  const draw = (syntax: Syntax, room: number): Item => {
    const inside = (child: Syntax): Item => draw(child, Math.max(room - INDENT, LEAST_ROW_WIDTH));
    switch (syntax.kind) {
      case "terminal":
        return box(Terminal, syntax.shown, syntax.isClass ? "class" : "literal");
      case "special":
        return box(NonTerminal, syntax.shown, "special");
      case "reference": {
        const { title, href } = link(syntax.production);
        return box(NonTerminal, title, "rule", href);
      }
      case "space":
      case "sequence":
        return rowsOf(
          itemsOf(syntax).map((item) => draw(item, room)),
          room,
        );
      case "choice":
        return syntax.items.length
          ? choiceOf(branchesOf(syntax).map(inside))
          : new Comment("always fails");
      case "look": {
        const { item, negated } = syntax;
        const lead = negated ? "not before" : "before";
        if (item.kind !== "terminal") return styled(new Group(inside(item), lead), "look");
        if (item.name === NON_SPACE) return new Comment(negated ? "word end" : "a word");
        return new Comment(clipped(`${lead} ${item.isClass ? item.shown : `“${item.shown}”`}`));
      }
      case "noted":
        return new Group(inside(syntax.item), syntax.note);
      case "repeat": {
        const { item, min, max, separator, trailing } = syntax;
        const note = countNote(syntax);
        // The way back is travelled from right to left.
        const back = (separator ? itemsOf(separator) : []).map(inside).reverse();
        if (note) back.push(new Comment(note));
        let loop = max > 1 ? new OneOrMore(inside(item), rowsOf(back, Infinity)) : inside(item);
        if (separator && trailing) loop = new Sequence(loop, optional(inside(separator)));
        return min ? loop : optional(loop);
      }
    }
  };
  const diagram = new Diagram(draw(body.kind === "space" ? body.item : body, ROW_WIDTH)).format(8);
  // The library writes a path for every gap, even one of no length.
  return String(diagram).replace(/<path d="M[\d.]+ [\d.]+h0"><\/path>\n/g, "");
}

/** What is drawn of a sequence: not its skippable space. */
function itemsOf(syntax: Syntax): Syntax[] {
  if (syntax.kind === "space") return [];
  return syntax.kind === "sequence" ? syntax.items.flatMap(itemsOf) : [syntax];
}

function branchesOf(syntax: Syntax): Syntax[] {
  const [only, ...others] = itemsOf(syntax);
  return only?.kind === "choice" && only.items.length && !others.length
    ? only.items.flatMap(branchesOf)
    : [syntax];
}

function clipped(text: string): string {
  const chars = [...escapeControls(text.slice(0, 4 * MOST_CHARS))];
  if (chars.length > MOST_CHARS) chars.splice(MOST_CHARS - 1, Infinity, "…");
  return chars.join("");
}

function box(Shape: typeof NonTerminal, text: string, style: string, href?: string): Item {
  const item = new Shape(clipped(text), { href });
  item.width = stringWidth(clipped(text)) * CHAR_WIDTH + GAP;
  return styled(item, style);
}

function styled(item: Item, style: string): Item {
  item.attrs.class = style;
  return item;
}

function optional(item: Item): Item {
  return choiceOf([new Skip(), item], 1);
}

function choiceOf(items: readonly Item[], straight: number = 0): Item {
  if (items.length > MOST_ITEMS)
    return choiceOf([...items.slice(0, MOST_ITEMS - 1), choiceOf(items.slice(MOST_ITEMS - 1))]);
  const choice = new Choice(straight, ...items);
  // The library leaves no room for the extra rows of the last branch.
  choice.down += items[items.length - 1].height;
  return choice;
}

function rowsOf(items: readonly Item[], room: number): Item {
  if (items.length < 2) return items[0] ?? new Skip();
  const rows: Item[][] = [];
  let width = Infinity;
  for (const item of items) {
    if (!rows.length || (width + item.width > room && width > room / 3)) {
      rows.push([]);
      width = 0;
    }
    rows[rows.length - 1].push(item);
    width += item.width + GAP;
  }
  const sequences = rows.map((row) => new Sequence(...row));
  return sequences.length > 1 ? new Stack(...sequences) : sequences[0];
}
