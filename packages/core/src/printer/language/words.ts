// Cuts a draft into words: the stretches of text between its marks, each with all that is known of its place.

import type { Node } from "../../graph/node.ts";
import { stringOf } from "../../text/string-of.ts";
import {
  BREAKS,
  END_OF_FRAME,
  END_OF_TOKEN,
  END_OF_TRACE,
  FIRST_MARK,
  type FrameMark,
  HINTS,
  Hint,
  type Mark,
  type TokenMark,
  type TraceMark,
} from "../marks.ts";
import { Indentation } from "./indentation.ts";

export interface Word {
  text: string;
  /** Those of the place before it. */
  readonly hints: number;
  /** The line breaks before it, and the indentation after them. */
  readonly breaks: string;
  /** The token that it begins. */
  readonly opens: TokenMark | undefined;
  /** What is skipped before it, if a language's space may stand there. */
  readonly skipper: Node | undefined;
  /** The token that it ends, and the number of the word with which that began. */
  closes: TokenMark | undefined;
  from: number;
}

/** Where a traced part begins or ends: at a word, or before the line break in front of that. */
export interface TraceEdge {
  /** Absent where a part ends. */
  readonly mark: TraceMark | undefined;
  readonly word: number;
  readonly isAfterBreak: boolean;
}

/** The last word is empty. It holds the line break that ends the text, if there is one. */
export class Words {
  readonly words: Word[] = [];
  readonly edges: TraceEdge[] = [];
  private readonly indentation = new Indentation();
  private readonly open: { mark: TokenMark; from: number }[] = [];
  private hints = 0;
  private opens: TokenMark | undefined;
  private skipper: Node | undefined;
  /** Whether more text would be part of the last word. */
  private isInWord = false;

  constructor(units: Uint32Array, marks: readonly Mark[]) {
    // Pieces nest as deep as a chain is long, so they are opened with no recursion.
    const outer: [units: Uint32Array, at: number][] = [[units, 0]];
    for (let top = outer.pop(); top; top = outer.pop()) {
      let [draft, at] = top;
      while (at < draft.length) {
        const start = at;
        while (at < draft.length && draft[at] < HINTS) at++;
        if (at > start) this.addText(stringOf(draft, start, at));
        if (at === draft.length) break;
        const unit = draft[at++];
        const mark = unit < FIRST_MARK ? undefined : marks[unit - FIRST_MARK];
        if (mark?.type === "piece") {
          outer.push([draft, at]);
          [draft, at] = [mark.units, 0];
        } else if (mark) this.begin(mark);
        else this.addUnit(unit);
      }
    }
    this.addWord("", "");
  }

  private addText(text: string): void {
    if (this.isInWord && !this.hints) this.words[this.words.length - 1].text += text;
    else {
      const isNextItem = this.hints & Hint.mayBreak && this.hints & Hint.apart;
      if (this.indentation.breaksAfterOpener(this.hints) || isNextItem)
        this.hints |= Hint.lineBreak;
      this.addWord(text, this.indentation.enterLine());
    }
  }

  private addWord(text: string, indent: string): void {
    const { hints, opens, skipper, words } = this;
    const isOnNewLine = !words.length || words[words.length - 1].text.endsWith("\n");
    const lines = hints & Hint.blankLine ? "\n\n" : "\n";
    const breaks = hints & BREAKS ? (isOnNewLine ? "" : lines) + indent : "";
    words.push({ text, hints, breaks, opens, skipper, closes: undefined, from: 0 });
    this.hints = 0;
    this.opens = this.skipper = undefined;
    this.isInWord = true;
  }

  private begin(mark: TokenMark | FrameMark | TraceMark): void {
    this.isInWord = false;
    if (mark.type === "trace") this.addEdge(mark);
    else if (mark.type === "frame") {
      this.indentation.open(mark);
      this.skipper ??= mark.skipper;
    } else {
      this.opens = mark;
      this.open.push({ mark, from: this.words.length });
    }
  }

  private addUnit(unit: number): void {
    if (unit < END_OF_TOKEN) {
      this.hints |= unit - HINTS;
      return;
    }
    this.isInWord = false;
    if (unit === END_OF_TRACE) this.addEdge(undefined);
    else if (unit === END_OF_FRAME) this.hints = this.indentation.close(this.hints);
    else this.endToken();
  }

  private endToken(): void {
    const { mark, from } = this.open.pop() as { mark: TokenMark; from: number };
    this.opens = undefined;
    if (from === this.words.length) return;
    const last = this.words[this.words.length - 1];
    if (!last.closes) [last.closes, last.from] = [mark, from];
    this.skipper = mark.skipper;
  }

  private addEdge(mark: TraceMark | undefined): void {
    this.edges.push({ mark, word: this.words.length, isAfterBreak: !!(this.hints & BREAKS) });
  }
}
