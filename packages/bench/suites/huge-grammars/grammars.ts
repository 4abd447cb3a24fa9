import { alt, integer, literal, type Parser, preceded, rule, seq } from "pairsec";

export interface Huge {
  /** The full size, in whatever the grammar has many of. */
  readonly size: number;
  build(size: number): Parser<unknown>;
  /** A text that the grammar accepts. */
  text(size: number): string;
}

const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

const entry = (index: number): Parser<number> => preceded(`k${index}=`, integer);
const lastEntry = (size: number): string => `k${size - 1}=1`;

export const grammars: Readonly<Record<string, Huge>> = {
  "1000 rules": {
    size: 1000,
    build(size) {
      const rules: Parser<unknown>[] = times(size, (index) =>
        rule(`r${index}`, () => alt(entry(index), seq("(", rules[(index + 1) % size], ")"))),
      );
      return rules[0];
    },
    text: (size) => `${"(".repeat(size / 2)}k${size / 2}=1${")".repeat(size / 2)}`,
  },
  "5000 alternatives": {
    size: 5000,
    build: (size) => alt(...times(size, entry)),
    text: lastEntry,
  },
  "5000 parts": {
    size: 5000,
    build: (size) => seq(...times(size, entry)),
    text: (size) => times(size, (index) => `k${index}=1`).join(""),
  },
  "5000 alts by reduce": {
    size: 5000,
    build: (size) => times(size, entry).reduce((earlier, next) => alt(earlier, next)),
    text: () => "k0=1",
  },
  // As a tree, it would have 2^40 leaves.
  "40 shared levels": {
    size: 40,
    build: (size) =>
      times(size, entry).reduce<Parser<unknown>>(
        (shared, own) => alt(seq("a", shared), seq("b", shared), own),
        literal("x"),
      ),
    text: (size) => `${"ab".repeat(size / 2)}x`,
  },
};
