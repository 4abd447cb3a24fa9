import type { SlotKey } from "../../graph/node.ts";
import { BREAKS, type FrameMark, Hint } from "../marks.ts";

const STEP = "  ";

interface Frame {
  readonly role: FrameMark["role"];
  readonly language: SlotKey | undefined;
  /** That of its lines. */
  indent: string;
  /** That of the innermost block, unless brackets or another language are nearer. */
  readonly margin: string | undefined;
  /** How many words stood before it. */
  readonly start: number;
  /** Of brackets: whether their content has lines of its own. */
  isSpread: boolean;
}

/** Follows the blocks and brackets of a draft, to know the indentation of each line. */
export class Indentation {
  private readonly frames: Frame[] = [
    {
      role: "language",
      language: undefined,
      indent: "",
      margin: undefined,
      start: 0,
      isSpread: false,
    },
  ];
  private words = 0;

  private get top(): Frame {
    return this.frames[this.frames.length - 1];
  }

  open({ role, margin: key }: FrameMark): void {
    const outer = this.top;
    const language = key ?? outer.language;
    let { indent, margin } = outer;
    if (role === "flush block") margin = indent = margin ?? "";
    else if (role === "block") {
      const isOutermost = outer.role === "language" && margin === undefined;
      margin = indent += isOutermost && outer.start === this.words ? "" : STEP;
    } else if (role !== "language" || language !== outer.language) margin = undefined;
    this.frames.push({ role, language, indent, margin, start: this.words, isSpread: false });
  }

  /** Ends a frame, and gives the `hints` before a closer: it has a line of its own only if the content has. */
  close(hints: number): number {
    const { role, isSpread, start } = this.frames.pop() as Frame;
    if (role === "brackets" && start === this.words) return hints & ~(BREAKS | Hint.space);
    return isSpread && (role === "brackets" || hints & Hint.mayBreak)
      ? hints | Hint.lineBreak
      : hints;
  }

  /** Whether the next word is the first in some brackets, and begins a line. If so, they are indented. */
  breaksAfterOpener(hints: number): boolean {
    const { frames, words } = this;
    for (let at = frames.length - 1; at > 0 && frames[at].start === words; at--) {
      const frame = frames[at];
      if (!frame.role.endsWith("brackets")) continue;
      const wish = frame.role === "brackets" ? 0 : Hint.mayBreak;
      frame.isSpread = !!(hints & (BREAKS | wish));
      if (frame.isSpread) frame.indent += STEP;
      return frame.isSpread;
    }
    return false;
  }

  /** Counts the next word, and gives the indentation that it has if it begins a line. */
  enterLine(): string {
    this.words++;
    return this.top.indent;
  }
}
