export {
  type EditorOptions,
  type Problem,
  type Suggestion,
  serve,
  type TokenClass,
} from "@pairsec/lsp";
