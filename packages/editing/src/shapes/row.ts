import type { Shape } from "./shape.ts";
import type { Sort } from "./sorts.ts";
import type { Workshop } from "./workshop.ts";

/** How many openers that find no closer, as the `<` of a comparison does not, may stand between a pair. */
const MOST_STRAYS = 64;

interface Opener {
  readonly index: number;
  readonly sort: Sort;
  readonly closers: ReadonlySet<string>;
  /** The quote that is open again after its closer. */
  readonly quote: string | undefined;
}

/** The children of one shape, while they are being made. It pairs the openers and closers among them. */
export class Row {
  readonly start: number;
  /** The quote that is open, where a string is several tokens. It is empty if it stands outside the row. */
  private quote: string | undefined;
  private isEscaped = false;
  private readonly workshop: Workshop;
  private children: Shape[] = [];
  private positions: number[] = [];
  private readonly openers: Opener[] = [];

  constructor(workshop: Workshop, start: number, isQuoted: boolean = false) {
    this.workshop = workshop;
    this.start = start;
    this.quote = isQuoted ? "" : undefined;
  }

  /** Whether the next child, which may be a `literal`, is text of a string. An opener in a string begins a hole for code. */
  quotes(literal?: string): boolean {
    if (this.quote === undefined) return false;
    if (literal === undefined || this.isEscaped) return true;
    return this.workshop.lexicon.pairs.get(literal)?.has(literal) ?? true;
  }

  add(shape: Shape, start: number): void {
    this.children.push(shape);
    this.positions.push(start - this.start);
  }

  addLeaf(sort: Sort, start: number, end: number, text: string, isLiteral: boolean): void {
    const { quote, isEscaped } = this;
    let own = sort;
    if (isLiteral && !this.quotes(text)) own = this.paired(sort, text);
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
      const [{ index, sort: opener, quote }] = openers.splice(at);
      this.quote = quote;
      children[index] = workshop.leaf(this.sided(opener, 1, sort), children[index].length);
      return this.sided(sort, -1, opener);
    }
    if (closers) openers.push({ index: children.length, sort, closers, quote: this.quote });
    this.quote = undefined;
    return sort;
  }

  private sided(sort: Sort, side: number, { kind: partner }: Sort): Sort {
    const nature = sort.nature === "operator" ? "bracket" : sort.nature;
    const style = sort.style === sort.nature ? nature : sort.style;
    return this.workshop.sorts.of(sort, nature, style, side, partner);
  }
}
