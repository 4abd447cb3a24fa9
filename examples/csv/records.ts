import { jsonString } from "../support/index.ts";
import { cellCount, fault, filledWidth } from "./rows.ts";

const AS_ARRAYS = "use --no-header to print the rows as arrays";

/** Writes the row on `line` as JSON. */
export type Formatter = (cells: readonly string[], line: number) => string;

export const formatArray: Formatter = (cells) => `[${cells.map(jsonString).join()}]`;

/**
 * Makes the formatter that keys each row by `header`. It builds the text itself, because an object
 * would move numeric names to the front, and take `__proto__` for its prototype.
 */
export function objectFormatter(
  name: string,
  header: readonly string[],
  headerLine: number,
): Formatter {
  // Spreadsheets add empty columns at the right. They are left out while they stay empty.
  const names = header.slice(0, filledWidth(header));
  const columns = new Map<string, number>();
  for (const [index, key] of names.entries()) {
    const first = columns.get(key);
    if (first !== undefined) {
      const cause = `the column name ${shown(key)} is repeated, in columns ${first + 1} and ${index + 1}`;
      throw fault(name, headerLine, `${cause}; rename one, or ${AS_ARRAYS}`);
    }
    columns.set(key, index);
  }
  const keys = names.map((key, index) => `${index ? "," : "{"}${jsonString(key)}:`);

  return (cells, line) => {
    if (cells.length !== header.length) {
      const cause = `this row has ${cellCount(cells.length)}, but the header on line ${headerLine} has ${header.length}`;
      const cure = cells.length > header.length ? "quote any cell that holds a separator, or " : "";
      throw fault(name, line, `${cause}; ${cure}${AS_ARRAYS}`);
    }
    if (filledWidth(cells) > names.length) {
      const cause = `column ${filledWidth(cells)} has a value, but no name on line ${headerLine}`;
      throw fault(name, line, `${cause}; name it, or ${AS_ARRAYS}`);
    }
    let text = "";
    for (let index = 0; index < keys.length; index++)
      text += keys[index] + jsonString(cells[index]);
    return `${text}}`;
  };
}

function shown(key: string): string {
  return jsonString(key.length > 40 ? `${key.slice(0, 40)}…` : key);
}
