import type { ParserLike } from "@pairsec/core";
import { nodeOf } from "@pairsec/core/graph";
import { escapeControls } from "@pairsec/core/text";
import { describe } from "./describe.ts";
import { identifier, listFrom } from "./listing.ts";
import { diagramOf, type Link } from "./railroad.ts";
import { STYLE } from "./style.ts";
import type { Production, Syntax } from "./syntax.ts";

/** How `toRailroad` heads its page. */
export interface RailroadOptions {
  /** "Grammar" by default. */
  title?: string | undefined;
}

/**
 * Draws a grammar as railroad diagrams, one for each rule and label, on a self-contained HTML page.
 *
 * Rules link to each other, and the page follows the reader's light or dark theme. It has no script
 * and loads nothing. Skippable space is not drawn.
 *
 * @example
 * ```ts
 * const page = toRailroad(rule("list", () => sepBy(integer, ",")), { title: "Lists" });
 * page.includes("<title>Lists</title>"); // => true
 * ```
 */
export function toRailroad(parser: ParserLike, options: RailroadOptions = {}): string {
  const targetOf = (syntax: Syntax, owner: Production): Production | false | undefined => {
    if (syntax.kind === "space" && syntax !== owner.body) return false;
    return syntax.kind === "reference" ? syntax.production : undefined;
  };
  const { productions, symbolOf, usersOf } = listFrom(describe(nodeOf(parser)), targetOf);
  const link: Link = (production) => {
    const symbol = symbolOf(production);
    const number = symbol.slice(identifier(production.name).length + 1);
    const title = (production.name || symbol) + (number && ` (${number})`);
    return { title, href: `#rule-${symbol}` };
  };
  const anchor = (production: Production): string => {
    const { title, href } = link(production);
    return `<a href="${html(href)}">${html(title)}</a>`;
  };

  const sections = productions.map((production): string => {
    const { title, href } = link(production);
    const users = usersOf(production).filter((user) => user !== production);
    return `<section id="${html(href.slice(1))}">
<div class="heading"><h2>${html(title)}</h2>${users.length ? `<p>used by ${users.map(anchor).join(", ")}</p>` : ""}</div>
<div class="diagram" role="group" aria-label="${html(title)}">${diagramOf(production.body, link)}</div>
</section>`;
  });
  const title = html(options.title ?? "Grammar");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<h1>${title}</h1>
<p>Branches are tried from the top down. Skippable space is not drawn.</p>
<nav>${productions.map(anchor).join("\n")}</nav>
</header>
<main>
${sections.join("\n")}
</main>
</body>
</html>
`;
}

function html(text: string): string {
  return escapeControls(text).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}
