export {
  type ChevrotainResult,
  fromChevrotain,
  fromParsec,
  type ParsecLexer,
  type ParsecToken,
  type Token,
  type Tokens,
  token,
} from "@pairsec/tokens";
