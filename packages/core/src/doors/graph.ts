// To read a grammar: its nodes, and what follows from them without a run, such as first sets.

export { isContested } from "../analysis/contest.ts";
export type { First } from "../analysis/first.ts";
export { sharpFirstOf } from "../analysis/sharp-first.ts";
export type { CharClass } from "../graph/char-class.ts";
export { childrenOf, isLeaf, reachableFrom, usesPart } from "../graph/children.ts";
export { type FieldFormat, isBigField, MOST_NUMBER_BITS } from "../graph/field.ts";
export { type Input, isBytes, type Medium } from "../graph/input.ts";
export { mediumIn, mediumOf, ownMediumOf } from "../graph/medium.ts";
export type {
  AltNode,
  CaptureNode,
  CharsNode,
  CompiledNode,
  CountedNode,
  DependentNode,
  FieldNode,
  LabelNode,
  Leaf,
  LiteralNode,
  LookNode,
  MapNode,
  Node,
  OperatorsNode,
  PrimitiveNode,
  RegexNode,
  ReparseNode,
  RepeatNode,
  RuleNode,
  SeqNode,
  TokenNode,
  WindowNode,
} from "../graph/node.ts";
export { nodeOf } from "../parser/node-of.ts";
export { oneWay } from "../printer/one-way.ts";
export { ALL_UNITS, bit, END, hasUnit, NON_ASCII, WIDE } from "../sets/units.ts";
