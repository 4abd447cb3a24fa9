import { locator, type Position } from "@pairsec/core";
import { type Edit, growthOf } from "./edits.ts";
import type { Text } from "./text.ts";

const BLOCK = 8192;

interface Block {
  readonly length: number;
  /** Where it ends, if it began a text. Found when first needed. */
  end?: Position;
}

/** Finds lines and columns in a text that is being edited, counting again only in the blocks that changed. */
export class Lines {
  private readonly blocks: readonly Block[];

  constructor(blocks: readonly Block[]) {
    this.blocks = blocks;
  }

  static of(text: string): Lines {
    return new Lines(blocksOf(text.length));
  }

  /** `edits` are in order. */
  edited(edits: readonly Edit[]): Lines {
    const blocks: Block[] = [];
    let [end, next, changed, changedUpTo] = [0, 0, 0, -1];
    for (const block of this.blocks) {
      const isTouched = changedUpTo >= end;
      end += block.length;
      const first = next;
      // A line feed just after a block may join a carriage return at its end.
      for (; next < edits.length && edits[next].start <= end; next++) {
        changed += growthOf(edits[next]);
        changedUpTo = edits[next].end;
      }
      if (isTouched || next > first) changed += block.length;
      else {
        if (changed) for (const fresh of blocksOf(changed)) blocks.push(fresh);
        changed = 0;
        blocks.push(block);
      }
    }
    return new Lines(changed || !blocks.length ? blocks.concat(blocksOf(changed)) : blocks);
  }

  locate(text: Text, offset: number): Position {
    const within = (start: number, end: number): Position =>
      locator(text.slice(start, end + 1))(end - start);
    let [start, line, column] = [0, 1, 1];
    for (const block of this.blocks) {
      const end = start + block.length;
      if (end < offset) block.end ??= within(start, end);
      const last = end < offset ? (block.end as Position) : within(start, offset);
      line += last.line - 1;
      column = last.line > 1 ? last.column : column + last.column - 1;
      if (end >= offset) break;
      start = end;
    }
    return { line, column };
  }
}

function blocksOf(length: number): Block[] {
  const count = Math.max(Math.round(length / BLOCK), 1);
  const edge = (index: number): number => Math.floor((length * index) / count);
  return Array.from({ length: count }, (_, index) => ({
    length: edge(index + 1) - edge(index),
    end: undefined,
  }));
}
