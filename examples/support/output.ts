import { once } from "node:events";
import { type Diagnostic, report } from "pairsec";
import type { Source } from "./input.ts";

/** Colour is for terminals, and for users who have not declined it (https://no-color.org). */
export function usesColor(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

/** Writes to standard output, and waits while its reader is behind. */
export async function write(data: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(data)) await once(process.stdout, "drain");
}

/** How much a `LineWriter` gathers before it must be flushed. */
const BATCH_SIZE = 65_536;

/** Writes many lines with few system calls. What it holds goes out whenever the program is idle. */
export class LineWriter {
  private batch = "";
  private readonly beforeWrite: (() => void) | undefined;

  constructor(beforeWrite?: () => void) {
    this.beforeWrite = beforeWrite;
  }

  /** Adds a line. Like a stream's `write`, it returns false when the caller should await `flush`. */
  add(line: string): boolean {
    if (!this.batch) setImmediate(() => this.send());
    this.batch += `${line}\n`;
    return this.batch.length < BATCH_SIZE && !process.stdout.writableNeedDrain;
  }

  async flush(): Promise<void> {
    this.send();
    if (process.stdout.writableNeedDrain) await once(process.stdout, "drain");
  }

  private send(): void {
    if (!this.batch) return;
    this.beforeWrite?.();
    process.stdout.write(this.batch);
    this.batch = "";
  }
}

/** Shows each error at its place in the source, on standard error. */
export function writeReport(
  source: Source<string | Uint8Array>,
  errors: readonly Diagnostic[],
): void {
  const options = { file: source.name, color: usesColor(process.stderr) };
  process.stderr.write(`${report(source.content, errors, options).trimEnd()}\n`);
}

/** Escapes control characters, so that a user's text cannot drive the terminal. */
export function printable(text: string): string {
  return escaped(text, /\p{Cc}/gu);
}

/** `text`, with an escape for each character that the global regex `unsafe` matches. */
export function escaped(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** `text` as JSON, with the control characters that `JSON.stringify` lets through escaped too. */
export function jsonString(text: string): string {
  const json = JSON.stringify(text);
  return /[\x7f-\x9f]/.test(json) ? printable(json) : json;
}
