import type { Shape } from "./shape.ts";
import type { Sort } from "./sorts.ts";
import type { Workshop } from "./workshop.ts";

/** How many openers that find no closer, as the `<` of a comparison does not, may stand between a pair. */
const MOST_STRAYS = 64;

/** The children of one shape, while they are being made. It pairs the openers and closers among them. */
export class Row {
  readonly start: number;
  /** The quote that is open, where a string is several tokens. */
  quote: string | undefined;
  private isEscaped = false;
  private readonly workshop: Workshop;
  private children: Shape[] = [];
  private positions: number[] = [];
  private readonly openers: { index: number; sort: Sort; closers: ReadonlySet<string> }[] = [];

  constructor(workshop: Workshop, start: number) {
    this.workshop = workshop;
    this.start = start;
  }

  add(shape: Shape, start: number): void {
    this.children.push(shape);
    this.positions.push(start - this.start);
  }

  addLeaf(sort: Sort, start: number, end: number, text: string, isLiteral: boolean): void {
    const { quote, isEscaped } = this;
    let own = sort;
    if (quote === undefined && isLiteral) own = this.paired(sort, text);
    else if (quote && !isEscaped && (isLiteral ? text === quote : text.startsWith(quote)))
      this.quote = undefined;
    this.isEscaped = !isEscaped && text === "\\";
    this.add(this.workshop.leaf(own, end - start), start);
  }

  copy(): Row {
    const { children, positions } = this;
    return Object.assign(new Row(this.workshop, this.start), {
      children: [...children],
      positions: [...positions],
    });
  }

  close(sort: Sort, end: number): Shape {
    // An array that has grown has room to spare, and its copy has none.
    return this.workshop.make(
      sort,
      this.children.slice(),
      this.positions.slice(),
      end - this.start,
    );
  }

  private paired(sort: Sort, text: string): Sort {
    const { workshop, openers, children } = this;
    const closers = workshop.lexicon.pairs.get(text);
    if (closers?.has(text)) {
      this.quote = text;
      return sort;
    }
    for (let at = openers.length - 1; at >= Math.max(openers.length - MOST_STRAYS, 0); at--) {
      if (!openers[at].closers.has(text)) continue;
      const [{ index, sort: opener }] = openers.splice(at);
      children[index] = workshop.leaf(this.sided(opener, 1, sort), children[index].length);
      return this.sided(sort, -1, opener);
    }
    if (closers) openers.push({ index: children.length, sort, closers });
    return sort;
  }

  private sided(sort: Sort, side: number, { kind: partner }: Sort): Sort {
    const nature = sort.nature === "operator" ? "bracket" : sort.nature;
    const style = sort.style === sort.nature ? nature : sort.style;
    return this.workshop.sorts.of(sort, nature, style, side, partner);
  }
}
