// What a benchmark suite declares. Each suites/NAME/suite.ts exports one as `suite`.

/** One contestant, made ready for one input. */
export interface Trial {
  /** The work that is timed. It may return a promise. */
  run(): unknown;
  /** Throws if the result of `run` is wrong. By default it must deep-equal the suite's `expected`. */
  check?(result: unknown): void;
  /** For work in another process, such as a browser: does it once, and gives the time that it took there, in milliseconds. */
  timed?(): Promise<number>;
  /** Ends that process. */
  close?(): Promise<void>;
}

/**
 * Does the untimed preparation. It loads its library with `import()`, so that a process holds the
 * code of one contestant only.
 */
export type Contestant<Input> = (input: Input) => Promise<Trial>;

/**
 * What a benchmark can tell. `heap` is the most that the heap grew by, garbage included, and
 * `resident` the peak of the whole process. What is `kept` is what the result holds, in bytes for each unit of the
 * input. A growth is the cost of a job over that of a tenth of it.
 */
export type Measure =
  "throughput" | "time" | "heap" | "resident" | "kept" | "time growth" | "heap growth";

/** Bounds on a figure of one contestant, divided by that of another if there is a `to`. */
export interface Target {
  readonly of: string;
  /** With several names, the one with the largest figure on each input. */
  readonly to?: string | readonly string[];
  /** Throughput, unless told. */
  readonly measure?: Measure;
  /** For the geometric mean over the inputs. */
  readonly atLeast?: number;
  readonly atMost?: number;
  /** Hoped for, of the geometric mean: to fall short of it is not a miss. */
  readonly aim?: number;
  /** For every single input. */
  readonly eachAtLeast?: number;
  readonly eachAtMost?: number;
}

interface Contest<Input, Entry extends Trial = Trial> {
  /** Seeded inputs, by name. Every process makes its own, so each must always give the same. */
  readonly inputs: Readonly<Record<string, () => Input>>;
  /** Makes an input from a file. */
  fromFile?(bytes: Buffer): Input;
  /** The folder of `PAIRSEC_CORPUS` whose files take the place of the seeded inputs. */
  readonly corpus?: string;
  expected(input: Input): unknown;
  readonly contestants: Readonly<Record<string, (input: Input) => Promise<Entry>>>;
  /** For a contestant that cannot read every input, the names of those that it can. */
  readonly reads?: Readonly<Record<string, readonly string[]>>;
  readonly targets: readonly Target[];
  /** Flags that the contestants' processes need. */
  readonly nodeFlags?: readonly string[];
}

/** Measures the throughput of code that has warmed up. */
export interface Suite<Input> extends Contest<Input> {
  readonly method?: undefined;
  /** Throughput is `size` per second; `unit` names it, as "MB" does. */
  size(input: Input): number;
  readonly unit: string;
}

/** Measures the first run of a fresh process, and takes the median of several `processes`. */
export interface ColdSuite<Input> extends Contest<Input> {
  readonly method: "cold";
  readonly measures: readonly ("time" | "heap" | "resident" | "kept")[];
  /** How many units an input has, if what is kept is measured. */
  units?(input: Input): number;
  readonly processes: number;
}

/** Measures the median time of a short job, once it has warmed up. */
export interface MedianSuite<Input> extends Contest<Input> {
  readonly method: "median";
}

export interface SizedTrial extends Trial {
  /** The size of the input, which counts as memory that the run needs. */
  readonly bytes: number;
}

export interface GrowingTrial extends SizedTrial {
  /** The same job at a tenth of the size. */
  readonly tenth: SizedTrial;
}

/** Measures how time and memory grow with the size of a job. */
export interface GrowthSuite<Input> extends Contest<Input, GrowingTrial> {
  readonly method: "growth";
}

export type AnySuite<Input = unknown> =
  Suite<Input> | ColdSuite<Input> | MedianSuite<Input> | GrowthSuite<Input>;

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

/** Thrown for an input that is made of files which this machine lacks. */
export class NotInstalled extends Error {}
