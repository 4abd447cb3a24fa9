// Lezer's contract for a parser. A pairsec grammar reads a text in one go, so the first `advance` does that, from the
// tree behind the fragments; the later ones make Lezer's nodes, as far as `stopAt` allows.
import { Text } from "@codemirror/state";
import { type Input, Parser, type PartialParse, type Tree, type TreeFragment } from "@lezer/common";
import { Builder, type Edit, Fixes, type Reading, type Service } from "@pairsec/editing";

type Ranges = readonly { from: number; to: number }[];

/** What a tree was made from. */
export interface Source {
  readonly reading: Reading;
  /** The stretches between the ranges that were parsed, counted from the start of the first. */
  readonly holes: Fixes;
  /** It goes on where the tree ends, if that is not the end of the text. */
  readonly builder: Builder;
  /** The same text as CodeMirror holds it, if it was all of a document. */
  readonly doc: Text | undefined;
}

/** So many take about a millisecond. */
const PIECES_IN_A_STEP = 2000;

export class GrammarParser extends Parser {
  readonly service: Service;
  readonly sources: WeakMap<Tree, Source> = new WeakMap();

  constructor(service: Service) {
    super();
    this.service = service;
  }

  createParse(input: Input, fragments: readonly TreeFragment[], ranges: Ranges): PartialParse {
    const [{ from }] = ranges;
    const holes = new Fixes(
      ranges.slice(1).map((range, index) => ({
        start: ranges[index].to - from,
        end: range.from - from,
        text: "",
      })),
    );
    const length = ranges[ranges.length - 1].to - from;
    let source: Source | undefined;
    const parse = {
      parsedPos: from,
      stoppedAt: null as number | null,
      stopAt(pos: number): void {
        if (parse.stoppedAt !== null && pos > parse.stoppedAt)
          throw new RangeError(
            `a parse that is to stop at ${parse.stoppedAt} cannot go on to ${pos}`,
          );
        parse.stoppedAt = pos;
      },
      advance: (): Tree | null => {
        if (!source) {
          const reading = this.read(input, fragments, ranges);
          source = {
            reading,
            holes,
            builder: new Builder(this.service.workshop, reading, holes),
            doc: length === input.length ? docOf(input) : undefined,
          };
        }
        const { builder } = source;
        const wanted = (parse.stoppedAt ?? Infinity) - from;
        const stop = wanted < length ? wanted : Infinity;
        builder.advance(PIECES_IN_A_STEP, stop);
        parse.parsedPos = from + builder.pos;
        if (!builder.result && builder.pos < stop) return null;
        const tree = (builder.result?.shape ?? builder.cut()) as unknown as Tree;
        this.sources.set(tree, source);
        return tree;
      },
    };
    return parse;
  }

  private read(input: Input, fragments: readonly TreeFragment[], ranges: Ranges): Reading {
    const whole = (): string => ranges.map(({ from, to }) => input.read(from, to)).join("");
    const [{ from, to }] = ranges;
    const tree = fragments.find(
      (one) => one.to > from && one.from < to && this.sources.has(one.tree),
    )?.tree;
    const old = tree && this.sources.get(tree);
    if (!old) return this.service.read(whole());
    const { reading, holes } = old;
    if (ranges.length > 1 || holes.all.length)
      return reading.edited(reading.difference(0, reading.text.length, whole()));
    const own = fragments.filter((one) => one.tree === tree);
    return reading.edited(editsBetween(old, own, input, from, to));
  }
}

/** The input that CodeMirror makes of a document has that in it. */
function docOf(input: Input): Text | undefined {
  return "doc" in input && input.doc instanceof Text ? input.doc : undefined;
}

/** Fragments tell what has not changed. The rest may have, and is compared: they stop short of an edit, and where a tree did. */
function editsBetween(
  { reading, doc }: Source,
  fragments: readonly TreeFragment[],
  input: Input,
  from: number,
  to: number,
): Edit[] {
  const { length } = reading.text;
  const edits: Edit[] = [];
  let [oldPos, pos] = [0, from];
  for (const { offset, ...fragment } of fragments) {
    const start = Math.max(fragment.from, pos, oldPos - offset);
    const end = Math.min(fragment.to, to, length - offset);
    if (end <= start) continue;
    edits.push(...reading.difference(oldPos, start + offset, input.read(pos, start)));
    [oldPos, pos] = [end + offset, end];
  }
  // The rest may be most of a long text. Documents share their lines, and so are compared much sooner than strings are made.
  const isRestAlike = doc && docOf(input)?.slice(pos, to).eq(doc.slice(oldPos));
  return isRestAlike
    ? edits
    : edits.concat(reading.difference(oldPos, length, input.read(pos, to)));
}
