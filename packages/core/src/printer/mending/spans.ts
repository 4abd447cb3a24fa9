import type { Layout } from "../language/lay-out.ts";
import type { TraceMark } from "../marks.ts";

/** Where a traced part stands in the text, with the space after it, as a parse would have it. */
export interface Span {
  readonly mark: TraceMark;
  readonly start: number;
  end: number;
  /** The numbers of its first word, and of the one after its last. */
  readonly firstWord: number;
  nextWord: number;
  readonly parent: Span | undefined;
  readonly children: Span[];
  /** Whether a parse has reached it. What lies inside is then no concern of its parent. */
  isReached: boolean;
}

/** The spans that begin at each offset, outermost first. */
export type Spans = ReadonlyMap<number, readonly Span[]>;

export function spansOf({ edges, starts, gaps, words }: Layout): Spans {
  const spans = new Map<number, Span[]>();
  let open: Span | undefined;
  for (const { mark, word, isAfterBreak } of edges) {
    const at = starts[word] - (words[word].breaks && !isAfterBreak ? gaps[word].length : 0);
    if (mark) {
      const parent = open;
      open = {
        mark,
        start: at,
        end: at,
        firstWord: word,
        nextWord: word,
        parent,
        children: [],
        isReached: false,
      };
      parent?.children.push(open);
      if (spans.has(at)) spans.get(at)?.push(open);
      else spans.set(at, [open]);
    } else if (open) {
      open.end = at;
      open.nextWord = word;
      open = open.parent;
    }
  }
  return spans;
}
