export type { Edit } from "@pairsec/syntax";
export { Fixes } from "@pairsec/syntax/insides";
export type { Log } from "./callbacks.ts";
export { type Choice, choicesAt } from "./completions.ts";
export { foldAt } from "./folds.ts";
export type { Lexicon } from "./grammar/lexicon.ts";
export { beginsLine, type Line, type Lines, marginOf } from "./lines.ts";
export {
  type EditorOptions,
  type Problem,
  type Suggestion,
  TOKEN_CLASSES,
  type TokenClass,
} from "./options.ts";
export { type Finding, findingsOf } from "./problems.ts";
export type { Reading } from "./reading.ts";
export { type Service, serviceOf } from "./service.ts";
export { Builder } from "./shapes/builder.ts";
export type { MakeShape, Shape, Unit } from "./shapes/shape.ts";
export type { Sort } from "./shapes/sorts.ts";
export { Spot } from "./shapes/spot.ts";
