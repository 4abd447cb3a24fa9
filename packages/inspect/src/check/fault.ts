import type { Node } from "@pairsec/core/graph";
import type { Finding } from "./finding.ts";

/** A finding whose rule is yet to be looked up. */
export interface Fault {
  readonly code: Finding["code"];
  readonly node: Node;
  readonly message: string;
}
