// What a benchmark suite declares. Each suites/NAME/suite.ts exports one as `suite`.

/** One contestant, made ready for one input. */
export interface Trial {
  /** The work that is timed. It may return a promise. */
  run(): unknown;
  /** Throws if the result of `run` is wrong. By default it must deep-equal the suite's `expected`. */
  check?(result: unknown): void;
}

/**
 * Does the untimed preparation. It loads its library with `import()`, so that a process holds the
 * code of one contestant only.
 */
export type Contestant<Input> = (input: Input) => Promise<Trial>;

/** Bounds on the throughput of one contestant divided by that of another. */
export interface Target {
  readonly of: string;
  /** With several names, the fastest of them on each input. */
  readonly to: string | readonly string[];
  /** For the geometric mean over the inputs. */
  readonly atLeast?: number;
  readonly atMost?: number;
  /** For every single input. */
  readonly eachAtLeast?: number;
}

export interface Suite<Input> {
  /** Seeded inputs, by name. Every process makes its own, so each must always give the same. */
  readonly inputs: Readonly<Record<string, () => Input>>;
  /** Makes an input from a file named on the command line. */
  fromFile?(bytes: Buffer): Input;
  /** Throughput is `size` per second; `unit` names it, as "MB" does. */
  size(input: Input): number;
  readonly unit: string;
  expected(input: Input): unknown;
  readonly contestants: Readonly<Record<string, Contestant<Input>>>;
  readonly targets: readonly Target[];
}

/** The usual contestant: a module whose `parse` takes the input as it is. */
export function parsing<Input>(
  load: () => Promise<{ parse(input: Input): unknown }>,
): Contestant<Input> {
  return async (input) => {
    const { parse } = await load();
    return { run: () => parse(input) };
  };
}

/** The size of a text in UTF-8, or of bytes, in millions of bytes. */
export function megabytes(input: string | Uint8Array): number {
  return Buffer.byteLength(input) / 1e6;
}

/** Copies a text into one flat string, as reading it from a file would give it. */
export function flat(text: string): string {
  return Buffer.from(text).toString();
}
