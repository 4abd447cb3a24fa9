import { figuresOf, geometricMean, type SuiteResult } from "../results.ts";
import { figure, unitOf } from "../wording.ts";

/** The contestants that are pairsec. */
const OURS: readonly string[] = ["compiled", "interpreted", "regexes"];
/** It times a failure, so it is no rival of the others. */
const LEFT_OUT = "error-at-end";

const MARGIN = 16;
const NAME_WIDTH = 165;
const PANEL_WIDTH = 220;
/** Room for the figure after the longest bar. */
const FIGURE_WIDTH = 56;
const TOP = 74;
const ROW_HEIGHT = 26;
const BAR_HEIGHT = 16;

// An image follows the system's theme, which may not be the page's, so it brings its own background.
const STYLE = `
  text { font: 13px system-ui, sans-serif; fill: #1f2328 }
  .title, text.ours { font-weight: 600 }
  .title { font-size: 15px }
  .ground { fill: #fff }
  .peer { fill: #8c959f }
  rect.ours { fill: #0969da }
  @media (prefers-color-scheme: dark) {
    text { fill: #e6edf3 }
    .ground { fill: #0d1117 }
    .peer { fill: #6e7681 }
    rect.ours { fill: #4493f8 }
  }`;

/** Draws the throughputs as bars: a panel for each input, all on one scale, the fastest first. */
export function drawChart(result: SuiteResult): string {
  const rows = Object.keys(result.contestants)
    .filter((name) => name !== LEFT_OUT)
    .map((name) => ({ name, figures: figuresOf(result.contestants, [name]) }))
    .sort((a, b) => (geometricMean(b.figures) || 0) - (geometricMean(a.figures) || 0));
  const most = Math.max(...rows.flatMap(({ figures }) => figures).filter(Number.isFinite));
  const leftOf = (panel: number): number => MARGIN + NAME_WIDTH + panel * PANEL_WIDTH;
  const [width, height] = [leftOf(result.inputs.length), TOP + rows.length * ROW_HEIGHT + MARGIN];
  const title = `Parsing JSON, in ${unitOf("throughput", result)} (longer is faster)`;

  const bars = rows.flatMap(({ name, figures }, row) => {
    const isOurs = OURS.includes(name);
    const top = TOP + row * ROW_HEIGHT;
    const label = (x: number, content: string): string =>
      text(x, top + BAR_HEIGHT - 3, content, isOurs ? "ours" : "");
    return [
      label(MARGIN, isOurs ? `pairsec, ${name}` : name),
      ...figures.flatMap((value, panel) => {
        const length = Math.ceil((value / most) * (PANEL_WIDTH - FIGURE_WIDTH)) || 0;
        return [
          `<rect class="${isOurs ? "ours" : "peer"}" x="${leftOf(panel)}" y="${top}" width="${length}" height="${BAR_HEIGHT}"/>`,
          label(leftOf(panel) + length + 6, Number.isNaN(value) ? "failed" : figure(value)),
        ];
      }),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<title>${escaped(title)}</title>`,
    `<style>${STYLE}\n</style>`,
    `<rect class="ground" width="${width}" height="${height}" rx="6"/>`,
    text(MARGIN, MARGIN + 14, title, "title"),
    ...result.inputs.map((input, panel) => text(leftOf(panel), TOP - 12, input, "")),
    ...bars,
    "</svg>\n",
  ].join("\n");
}

function text(x: number, y: number, content: string, style: string): string {
  return `<text${style && ` class="${style}"`} x="${x}" y="${y}">${escaped(content)}</text>`;
}

function escaped(content: string): string {
  return content.replace(/\p{Cc}/gu, " ").replace(/[<>&]/g, (char) => `&#${char.charCodeAt(0)};`);
}
