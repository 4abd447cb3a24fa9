// Breaks the right side of a production into lines.

const LINE_WIDTH = 100;
/** Branches that are all this short share lines. */
const SHORT_BRANCH = 12;

/** Text, with the places where it may be broken. `length` is that of the text on one line. */
export type Layout =
  | string
  | { readonly length: number; readonly separator: " " | " | "; readonly parts: readonly Layout[] }
  | {
      readonly length: number;
      readonly open: string;
      readonly inner: Layout;
      readonly close: string;
    };

function joined(separator: " " | " | ", layouts: readonly Layout[]): Layout {
  const parts = layouts.flatMap((part) =>
    typeof part !== "string" && "parts" in part && part.separator === separator ? part.parts : part,
  );
  const length = parts.reduce(
    (sum, part) => sum + part.length + separator.length,
    -separator.length,
  );
  return parts.length === 1 ? parts[0] : { length, separator, parts };
}

export const words = (parts: readonly Layout[]): Layout => joined(" ", parts);
export const branches = (parts: readonly Layout[]): Layout => joined(" | ", parts);

export function around(open: string, inner: Layout, close: string): Layout {
  return open || close
    ? { length: open.length + inner.length + close.length, open, inner, close }
    : inner;
}

export function flat(layout: Layout): string {
  if (typeof layout === "string") return layout;
  return "parts" in layout
    ? layout.parts.map(flat).join(layout.separator)
    : layout.open + flat(layout.inner) + layout.close;
}

/** The text of `layout`, for a place that is `column` characters into its line. */
export function layOut(layout: Layout, column: number): string {
  if (typeof layout === "string" || column + layout.length <= LINE_WIDTH) return flat(layout);
  if ("inner" in layout) {
    // The space after a bracket leaves the bars of a choice in line with it.
    const open = layout.open && `${layout.open} `;
    return open + layOut(layout.inner, column + open.length) + (open && " ") + layout.close;
  }
  const { parts, separator } = layout;
  const isChoice = separator === " | ";
  const fills = !isChoice || parts.every((part) => part.length <= SHORT_BRANCH);
  const lineBreak = isChoice ? `\n${" ".repeat(column - 2)}| ` : `\n${" ".repeat(column)}`;
  let text = "";
  let at = column;
  for (const [index, part] of parts.entries()) {
    const fits = fills && at + separator.length + part.length <= LINE_WIDTH;
    if (index) text += fits ? separator : lineBreak;
    at = index && fits ? at + separator.length : column;
    text += layOut(part, at);
    at += part.length;
  }
  return text;
}
