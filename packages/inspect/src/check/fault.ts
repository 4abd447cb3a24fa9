import type { Node } from "@pairsec/core/internal";
import type { Finding } from "./finding.ts";

/** A finding whose rule is yet to be looked up. */
export interface Fault {
  readonly code: Finding["code"];
  readonly node: Node;
  readonly message: string;
}
