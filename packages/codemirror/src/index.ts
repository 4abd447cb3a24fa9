export type { EditorOptions, Problem, Suggestion, TokenClass } from "@pairsec/editing";
export { languageSupport } from "./support.ts";
