import type { Input } from "./input.ts";

/** A smaller input is read too soon for progress to be worth showing. */
const LARGE = 5_000_000;
const INTERVAL_MS = 100;

/** Shows how much of a large input has been read, on one line of standard error, if that is a terminal. */
export class Progress {
  private readonly input: Input;
  private readonly size: number | undefined;
  private readonly isWanted = process.stderr.isTTY === true && process.env.TERM !== "dumb";
  private bytesSeen = 0;
  private shownAt = Number.NEGATIVE_INFINITY;
  private isShown = false;

  constructor(input: Input) {
    this.input = input;
    this.size = input.size();
  }

  /** Cheap enough to call for every item. */
  update(): void {
    const { size, input } = this;
    if (!this.isWanted || input.bytesRead === this.bytesSeen) return;
    this.bytesSeen = input.bytesRead;
    if ((size ?? this.bytesSeen) < LARGE || performance.now() - this.shownAt < INTERVAL_MS) return;
    this.shownAt = performance.now();
    this.isShown = true;
    const read = size
      ? `${Math.min(Math.floor((100 * this.bytesSeen) / size), 100)}% of ${megabytes(size)}`
      : megabytes(this.bytesSeen);
    process.stderr.write(`\r${read} read\x1b[K`);
  }

  /** Erases the line, before anything else is written to the terminal. */
  clear(): void {
    if (this.isShown) process.stderr.write("\r\x1b[K");
    this.isShown = false;
  }
}

function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1e6)} MB`;
}
