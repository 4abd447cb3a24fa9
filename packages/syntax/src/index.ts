export type { Edit } from "./edits.ts";
export type { Repaired } from "./mending/mend.ts";
export { repair } from "./repair.ts";
export { parseTree, type SyntaxTree } from "./tree.ts";
export type { SyntaxNode } from "./view/node.ts";
