import type { Node } from "@pairsec/core/graph";

/** A node, with its parts and the lengths of its inputs. */
export interface Plan {
  readonly node: Node;
  /** Its children; but operators, a growth and a seed each have one part, a choice among their ways. */
  parts: readonly Plan[];
  /** The length of its shortest input, or `Infinity` if it has none. Each rule adds a small fraction. */
  least: number;
  /** The length of its longest input. */
  most: number;
  /** The length beyond which its inputs are only drawn out, as a name of a hundred letters is. */
  appetite: number;
  /** Of a choice that stands for operators or a growth: no branch hides those after it. */
  readonly isUnordered: boolean;
  /** Whether it is a part of a growth that cannot be run alone. */
  readonly hasSeed: boolean;
}

/** The parts that an input of `plan` may be written from. */
export function usableParts({ node, parts }: Plan): readonly Plan[] {
  if (node.kind === "look" || node.kind === "until") return [];
  return parts.filter(({ least }) => least < Infinity);
}
