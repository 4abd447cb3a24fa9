export {
  type Edit,
  parseTree,
  type Repaired,
  repair,
  type SyntaxNode,
  type SyntaxTree,
} from "@pairsec/syntax";
