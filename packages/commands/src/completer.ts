import { complete, type TextParser } from "@pairsec/core";

/**
 * Makes the `completer` that node:readline asks for, from a command set or any text parser.
 *
 * Given the line up to the cursor, it returns what could stand at its end, and the part of the line
 * that would be replaced. Where nothing fits, the list is empty.
 *
 * @example
 * ```ts
 * completer(navigation)("ne"); // => [["next"], "ne"]
 * ```
 */
export function completer(parser: TextParser): (line: string) => [string[], string] {
  return (line: string): [string[], string] => {
    const offers = complete(parser, line).filter(({ text }) => text.trim());
    // Readline replaces one piece of the line, so all the offers must begin at the same place.
    const from = offers.reduce((least, { start }) => Math.min(least, start), line.length);
    const texts = offers.map(({ text, start }) => line.slice(from, start) + text);
    return [[...new Set(texts)], line.slice(from)];
  };
}
