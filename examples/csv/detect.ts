import { alt, eof, many, newline, seq } from "pairsec";
import { type Input, InputError, streamText } from "../support/index.ts";
import {
  cellCount,
  type Dialect,
  fault,
  filledWidth,
  isEmpty,
  itemOf,
  LONGEST_ROW,
  linesIn,
} from "./rows.ts";

const SEPARATORS: readonly string[] = [",", ";", "\t"];

/** How many rows are read to settle a tie between separators, and to find a table under a title. */
const TIE_ROWS = 100;
const TITLE_ROWS = 64;

/** What the user has said about a file. */
export interface Hints {
  readonly separator: string | undefined;
  readonly quotes: boolean;
  readonly skip: number;
  readonly hasHeader: boolean;
}

interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

/**
 * Works out a file's dialect from as few rows as will tell, usually two, so that a pipe is not held
 * up. Where it would have to guess, it throws.
 */
export async function detect(input: Input, hints: Hints): Promise<Dialect> {
  const declared =
    (await sepLine(input, 0)) ?? (hints.skip ? await sepLine(input, hints.skip) : undefined);
  const skip = Math.max(hints.skip, declared?.line ?? 0);
  const known = hints.separator ?? declared?.separator;
  const samples = (known === undefined ? SEPARATORS : [known]).map(
    (separator) => new Sample(input, { separator, quotes: hints.quotes, skip }),
  );

  const splitting = await those(samples, async (sample) => (await sample.width(0)) > 1);
  const steady = await steadiest(splitting);
  if (hints.hasHeader) {
    let suspects = await those(steady, isPadded);
    // A first row that most others match is a header, even if the second is ragged.
    if (
      !steady.length &&
      !(await those(splitting, async (sample) => fits(await sample.head()))).length
    )
      suspects = samples;
    for (const sample of suspects) refuseTitle(input.name, await sample.head());
  }
  // Commas and semicolons are common in the text of a cell, and tabs are not.
  const tabbed = steady.find((sample) => sample.dialect.separator === "\t");
  if (steady.length > 1 && !tabbed) {
    const cause = "commas and semicolons both divide the rows evenly";
    throw new InputError(`${input.name}: ${cause}; choose with --separator`);
  }
  const scoreOf = hints.hasHeader ? headerWidth : tableScore;
  return (tabbed ?? steady[0] ?? (await best(samples, scoreOf))).dialect;
}

/** The separator that a spreadsheet's `sep=;` declares, if that follows the first `skip` lines. */
async function sepLine(
  input: Input,
  skip: number,
): Promise<{ separator: string; line: number } | undefined> {
  const above = many(seq(/[^\r\n]*/, newline), { min: skip, max: skip });
  const item = seq(above, /[^\r\n]*/, alt(newline, eof));
  for await (const result of streamText(item, input.name, input.preview())) {
    // Saved again by a spreadsheet, the line gains quotes, or a separator for each column.
    // The two kinds of padding must not overlap, or a near miss would take exponential time.
    const match = result.ok && /^("?)sep=(\\t|[^"])\1(?:\2|(?!\2)[,;\s])*$/iu.exec(result.value[1]);
    return match ? { separator: match[2].replace(/\\t/i, "\t"), line: skip + 1 } : undefined;
  }
  return undefined;
}

/** The first rows that are not empty, as one dialect reads them. They are read as they are asked for. */
class Sample {
  readonly dialect: Dialect;
  /** Whether the rows end at an error, which the real read will report. */
  isBroken = false;
  private readonly rows: Row[] = [];
  private readonly reader: AsyncGenerator<Row>;

  constructor(input: Input, dialect: Dialect) {
    this.dialect = dialect;
    this.reader = this.read(input);
  }

  async row(index: number): Promise<Row | undefined> {
    while (this.rows.length <= index) {
      const { done, value } = await this.reader.next();
      if (done) break;
      this.rows.push(value);
    }
    return this.rows[index];
  }

  /** Enough rows to find a table under a title. */
  async head(): Promise<readonly Row[]> {
    await this.row(TITLE_ROWS - 1);
    return this.rows.slice(0, TITLE_ROWS);
  }

  /** The number of cells in a row; 0 if there is no such row. */
  async width(index: number): Promise<number> {
    return (await this.row(index))?.cells.length ?? 0;
  }

  private async *read(input: Input): AsyncGenerator<Row> {
    let line = 1;
    for await (const result of streamText(
      itemOf(this.dialect),
      input.name,
      input.preview(),
      LONGEST_ROW,
    )) {
      this.isBroken = !result.ok;
      if (!result.ok) return;
      if (!isEmpty(result.value)) yield { cells: result.value, line };
      line += linesIn(result.value, this.dialect);
    }
  }
}

async function those(
  samples: readonly Sample[],
  test: (sample: Sample) => Promise<boolean>,
): Promise<Sample[]> {
  const passed: Sample[] = [];
  for (const sample of samples) if (await test(sample)) passed.push(sample);
  return passed;
}

/** The samples whose rows stay as wide as the first for longest, if any stays so for one more row. */
async function steadiest(samples: Sample[]): Promise<Sample[]> {
  let steady = samples;
  for (let index = 1; index < TIE_ROWS; index++) {
    const next = await those(steady, async (sample) => {
      const width = await sample.width(index);
      return width ? width === (await sample.width(0)) : !sample.isBroken;
    });
    if (next.length < 2) return next.length || index === 1 ? next : steady;
    steady = next;
  }
  return steady;
}

/** The first of the samples with the highest score. */
async function best(
  samples: readonly Sample[],
  scoreOf: (sample: Sample) => Promise<number>,
): Promise<Sample> {
  if (samples.length === 1) return samples[0];
  const scores: number[] = [];
  for (const sample of samples) scores.push(await scoreOf(sample));
  return samples[scores.indexOf(Math.max(...scores))];
}

function headerWidth(sample: Sample): Promise<number> {
  return sample.width(0);
}

/** With no header to go by: each row that is divided counts, and more so if like the one above. */
async function tableScore(sample: Sample): Promise<number> {
  const widths = (await sample.head()).map((row) => row.cells.length).filter((width) => width > 1);
  return widths.length + widths.filter((width, index) => width === widths[index - 1]).length;
}

/** Whether the first row may be a title, which a spreadsheet has padded to the table's width. */
async function isPadded(sample: Sample): Promise<boolean> {
  const filled = filledWidth((await sample.row(0))?.cells ?? []);
  return filled === 1 || filled < filledWidth((await sample.row(1))?.cells ?? []);
}

/** Whether at least half of the rows under the first are as wide as it is. */
function fits([header, ...records]: readonly Row[]): boolean {
  const matching = records.filter((row) => row.cells.length === header.cells.length);
  return matching.length > 0 && matching.length * 2 >= records.length;
}

/** Throws if a few narrow rows stand above a table of wider ones. */
function refuseTitle(name: string, rows: readonly Row[]): void {
  const widths = rows.map((row) => filledWidth(row.cells));
  const isHeaderOnly = rows.length === 2 && widths[0] === 1;
  // The widest row is the header, unless it is a ragged one further down.
  const index = widths
    .map((width, at) => at > 0 && width > Math.max(...widths.slice(0, at)))
    .map((isWidestYet, at) => isWidestYet && (isHeaderOnly || fits(rows.slice(at))))
    .lastIndexOf(true);
  if (index < 0) return;
  const header = rows[index];
  const cause = `this looks like a title, with ${cellCount(widths[0])} where line ${header.line} has ${widths[index]}`;
  let cure = `use --skip ${header.line - 1} if the header is on line ${header.line}, or else --no-header`;
  if (rows[0].cells.length === 1)
    cure += "; for a file of one column, give a --separator that it lacks";
  throw fault(name, rows[0].line, `${cause}; ${cure}`);
}
