export type { Token, Tokens } from "@pairsec/core";
export { type ChevrotainResult, fromChevrotain } from "./chevrotain.ts";
export { fromParsec, type ParsecLexer, type ParsecToken } from "./parsec.ts";
export { token } from "./token.ts";
