// To word messages as the core does, and keep users' text safe to show.

export { describe } from "../diagnostics/describe.ts";
export { hintsOf } from "../diagnostics/hints.ts";
export { countOf, listOf } from "../text/phrases.ts";
export { escapeControls, excerpt, hex, quote } from "../text/quote.ts";
export { stringLiteral } from "../text/string-literal.ts";
export { stringOf } from "../text/string-of.ts";
export { LONGEST, suggest, WORDS } from "../text/suggest.ts";
