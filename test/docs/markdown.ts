// As much of Markdown as the manual uses: fences, headings, links and tables.

export interface Fence {
  /** What follows the opening backticks, such as `ts no-run`. */
  info: string;
  content: string;
  /** The line of the opening backticks, from 1. */
  line: number;
  /** Whether only white space lies between the previous fence and this one. */
  adjoins: boolean;
}

const FENCE = /^( *)(`{3,})([^`\n]*)\n([\s\S]*?)^\1\2$/gm;

export function fencesOf(text: string): Fence[] {
  let previousEnd: number | undefined;
  return [...text.matchAll(FENCE)].map(({ 0: whole, 1: indent, 3: info, 4: body, index }) => {
    const adjoins = previousEnd !== undefined && text.slice(previousEnd, index).trim() === "";
    previousEnd = index + whole.length;
    const content = body.replace(new RegExp(`^${indent}`, "gm"), "");
    return { info: info.trim(), content, line: text.slice(0, index).split("\n").length, adjoins };
  });
}

export function proseOf(text: string): string {
  return text.replace(FENCE, "");
}

/** The targets of links and images, and of link definitions. */
export function linksOf(text: string): string[] {
  const prose = proseOf(text).replace(/(`+)[^`]+\1/g, "code");
  const links = prose.matchAll(/\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: (\S+)/gm);
  return [...links].map(([, inline, defined]) => inline ?? defined);
}

/** The anchors that GitHub gives to the headings. */
export function anchorsOf(text: string): string[] {
  const slugs = [...proseOf(text).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/\]\([^)]*\)|[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return slugs.map((slug, i) => {
    const repeats = slugs.slice(0, i).filter((earlier) => earlier === slug).length;
    return repeats ? `${slug}-${repeats}` : slug;
  });
}

/** The rows of each table, with their cells keyed by the heading of their column. */
export function tablesOf(text: string): Record<string, string>[][] {
  return [...proseOf(text).matchAll(/(?:^\|.*\n?)+/gm)].map(([table]) => {
    const [header, , ...rows] = table.trim().split("\n").map(cellsOf);
    return rows.map((cells) => Object.fromEntries(header.map((name, i) => [name, cells[i]])));
  });
}

function cellsOf(row: string): string[] {
  const cells = row.split(/(?<!\\)\|/).slice(1, -1);
  return cells.map((cell) => cell.trim().replaceAll("\\|", "|"));
}
