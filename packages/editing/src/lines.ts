/** Without its line break. */
export interface Line {
  readonly from: number;
  readonly to: number;
}

/** An editor's document. */
export interface Lines {
  lineAt(offset: number): Line;
  sliceString(from: number, to: number): string;
}

/** No indentation is taken to be longer. */
const LONGEST = 512;

/** The white space at the start of a line. */
export function marginOf(lines: Lines, { from, to }: Line): string {
  return (/^\s*/.exec(lines.sliceString(from, Math.min(to, from + LONGEST))) as RegExpExecArray)[0];
}

/** Whether only white space stands before `offset` on its line. */
export function beginsLine(lines: Lines, offset: number): boolean {
  const line = lines.lineAt(offset);
  return offset - line.from <= LONGEST && line.from + marginOf(lines, line).length >= offset;
}
