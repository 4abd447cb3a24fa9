export { type BracketsOptions, brackets } from "./brackets.ts";
export { type BlockCommentOptions, blockComment, lineComment } from "./comments.ts";
export { type Language, type LanguageOptions, language } from "./language.ts";
export { type BlockOptions, block, lineEnd } from "./lines.ts";
export { node } from "./node.ts";
export { verbatim } from "./verbatim.ts";
