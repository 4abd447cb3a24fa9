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

/** Shows each error at its place in the source, on standard error. */
export function writeReport(source: Source<string>, errors: readonly Diagnostic[]): void {
  const options = { file: source.name, color: usesColor(process.stderr) };
  process.stderr.write(`${report(source.content, errors, options).trimEnd()}\n`);
}

/** Escapes control characters, so that a user's text cannot drive the terminal. */
export function printable(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
