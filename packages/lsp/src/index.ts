export type { EditorOptions, Problem, Suggestion, TokenClass } from "@pairsec/editing";
export { serve } from "./serve.ts";
