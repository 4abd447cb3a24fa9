export {
  type EditorOptions,
  languageSupport,
  type Problem,
  type Suggestion,
  type TokenClass,
} from "@pairsec/codemirror";
