export {
  type Edit,
  parseTree,
  type Repair,
  type Repaired,
  repair,
  type SyntaxNode,
  type SyntaxTree,
} from "@pairsec/syntax";
