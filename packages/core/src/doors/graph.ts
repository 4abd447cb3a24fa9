// To read a grammar: its nodes, and what follows from them without a run, such as first sets.

export { nodeTableOf, partsOfExpression } from "../analysis/expression.ts";
export type { First } from "../analysis/first.ts";
export { cycleOf, HIDDEN, holdsSeed, spineOf } from "../analysis/left-recursion.ts";
export { bindsFirst, type Ranked } from "../analysis/precedence.ts";
export { sharpFirstOf } from "../analysis/sharp-first.ts";
export type { CharClass } from "../graph/char-class.ts";
export {
  childrenOf,
  hasFallback,
  isExtent,
  isLeaf,
  MOST_RULES,
  reachableFrom,
  usesPart,
} from "../graph/children.ts";
export { componentsOf, cyclesOf } from "../graph/components.ts";
export { type FieldFormat, isBigField, MOST_NUMBER_BITS } from "../graph/field.ts";
export { type Input, isBytes, type Medium } from "../graph/input.ts";
export { mediumIn, mediumOf, ownMediumOf } from "../graph/medium.ts";
export { isSilent, kindOf, knownName, showsRegex } from "../graph/names.ts";
export type {
  AltNode,
  BracketsNode,
  CaptureNode,
  CharsNode,
  CompiledNode,
  CountedNode,
  DependentNode,
  Extension,
  FieldNode,
  GapNode,
  GrowthNode,
  LabelNode,
  LayoutNode,
  Leaf,
  LexicalNode,
  LiteralNode,
  LookNode,
  MapNode,
  Node,
  OperatorRow,
  OperatorsNode,
  PrimitiveNode,
  RegexNode,
  ReparseNode,
  RepeatNode,
  RuleNode,
  SeqNode,
  Shoot,
  SlotKey,
  SlotNode,
  TapNode,
  TokenNode,
  UntilNode,
  WindowNode,
} from "../graph/node.ts";
export type { Recorder, Tap } from "../graph/tap.ts";
export { leftRecursionMessage } from "../interpreter/kinds/rule.ts";
export { nodeOf } from "../parser/node-of.ts";
export { MIXED_TABLE, oneWay } from "../printer/one-way.ts";
export { ALL_UNITS, bit, END, hasUnit, NON_ASCII, WIDE } from "../sets/units.ts";
