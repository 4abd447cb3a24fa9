import { once } from "node:events";
import { escapeControls } from "@pairsec/core/text";

/** Colour is for terminals, and for users who have not declined it (https://no-color.org). */
export function usesColor(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

const STYLES = { bold: "1", dim: "2", red: "31", green: "32", yellow: "33" } as const;

/** Styles text that is bound for standard output. */
export function paint(style: keyof typeof STYLES, text: string): string {
  return usesColor(process.stdout) ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

/** Past this depth a line gives its depth as a number, so that it still fits a terminal. */
const MOST_INDENTED = 24;

/** What begins a line of a tree. */
export function indentOf(depth: number): string {
  return paint(
    "dim",
    "│ ".repeat(Math.min(depth, MOST_INDENTED)) + (depth > MOST_INDENTED ? `(${depth}) ` : ""),
  );
}

const BATCH = 1 << 16;

/** Writes the pieces and a line break to standard output, and waits while its reader is behind. */
export async function write(pieces: Iterable<string>): Promise<void> {
  let batch = "";
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH) continue;
    if (!process.stdout.write(batch)) await once(process.stdout, "drain");
    batch = "";
  }
  process.stdout.write(`${batch}\n`);
}

/** Writes to standard output with nothing added. */
export async function writeRaw(content: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(content)) await once(process.stdout, "drain");
}

/** Writes lines to standard error. They may hold the user's text, which must not drive the terminal. */
export function complain(lines: readonly string[]): void {
  process.stderr.write(lines.map((line) => `${escapeControls(line)}\n`).join(""));
}

export async function flush(): Promise<void> {
  for (const stream of [process.stdout, process.stderr])
    await new Promise((resolve) => stream.write("", resolve));
}
