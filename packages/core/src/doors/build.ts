// To make nodes that the public combinators cannot, as those of bytes and tokens and `compile` do.

export { checkCounts } from "../graph/grammar-error.ts";
export { compiledNode } from "../interpreter/kinds/compiled.ts";
export { countedNode } from "../interpreter/kinds/counted.ts";
export { fieldNode } from "../interpreter/kinds/field.ts";
export { seqNode } from "../interpreter/kinds/seq.ts";
export { succeedNode } from "../interpreter/kinds/succeed.ts";
export { taggedNode } from "../interpreter/kinds/tagged.ts";
export { tokenNode } from "../interpreter/kinds/token.ts";
export { windowNode } from "../interpreter/kinds/window.ts";
export { parserOf } from "../parser/parser.ts";
export { withKeys } from "../printer/convert.ts";
export { rejectAt } from "../printer/decline.ts";
export { encodeField } from "../printer/fields.ts";
