import { type Random, seeded } from "@pairsec/testing/random";
import { flat } from "../../src/suite.ts";

const WORDS: readonly string[] =
  "amber birch cedar delta ember fjord grove harbour island juniper kestrel lantern meadow north oak".split(
    " ",
  );

const words = (random: Random, min: number, max: number): string =>
  random.list(min, max, () => random.pick(WORDS)).join(" ");

const quote = (cell: string): string => `"${cell.replaceAll('"', '""')}"`;
const quoteIfNeeded = (cell: string): string => (/[",\r\n]/.test(cell) ? quote(cell) : cell);

/** An export of a database: short cells of every kind, a few of which need quotes. */
export function customer(random: Random, index: number): string[] {
  return [
    String(index),
    random.integer(1e9, 4e9).toString(16),
    words(random, 1, 1),
    words(random, 1, 2),
    random.fraction() < 0.3
      ? `${words(random, 1, 1)}, ${words(random, 2, 2)}`
      : words(random, 2, 3),
    `${words(random, 1, 1)}.${index}@example.com`,
    `20${random.integer(10, 25)}-0${random.integer(1, 9)}-${random.integer(10, 28)}`,
    (random.fraction() * 1000).toFixed(2),
    random.fraction() < 0.2 ? "" : `https://example.com/${words(random, 1, 1)}`,
  ];
}

function reading(random: Random): string[] {
  return random.list(12, 12, () => (random.fraction() * 100).toFixed(random.integer(0, 3)));
}

/** Sentences, some with quotes and line breaks of their own. */
function review(random: Random, index: number): string[] {
  const aside = random.pick(["", "", ` "${words(random, 1, 2)}"`, `\r\n${words(random, 2, 5)}`]);
  return [
    String(index),
    words(random, 1, 3),
    `${words(random, 4, 20)},${aside}`,
    words(random, 1, 1),
  ];
}

/** A table as text, with the rows that it must give. */
export interface Table {
  readonly text: string;
  readonly rows: () => string[][];
}

function table(
  count: number,
  makeRow: (random: Random, index: number) => string[],
  spell: (cell: string) => string,
  lineBreak: string,
): Table {
  // Made again for the check, so that the timed runs do not share a heap with them.
  const rows = (): string[][] => {
    const random = seeded(count);
    return Array.from({ length: count }, (_, index) => makeRow(random, index));
  };
  return {
    text: flat(
      rows()
        .map((cells) => cells.map(spell).join() + lineBreak)
        .join(""),
    ),
    rows,
  };
}

export const inputs = {
  customers: (): Table => table(10_000, customer, quoteIfNeeded, "\n"),
  numbers: (): Table => table(20_000, reading, quoteIfNeeded, "\n"),
  quoted: (): Table => table(10_000, review, quote, "\r\n"),
};
