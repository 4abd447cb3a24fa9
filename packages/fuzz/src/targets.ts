import { checkExample } from "./checks/example-case.ts";
import { checkGrammar } from "./checks/grammar-case.ts";
import { checkOperators } from "./checks/operator-case.ts";
import { checkRecovery } from "./checks/recovery-case.ts";
import type { Tally } from "./checks/tally.ts";
import { checkExampleTrees, checkTrees } from "./checks/tree-case.ts";
import { examples } from "./examples/examples.ts";

/** Runs the cases of one seed, and describes the first that goes wrong. */
export type Target = (seed: number, tally: Tally) => Promise<string | undefined>;

/** Random grammars over each medium, of languages, of programs, of operators and of lists that recover; mutated inputs for each example; and the trees of both. */
export function targets(): Map<string, Target> {
  const all = new Map<string, Target>();
  for (const medium of ["text", "bytes", "tokens"] as const)
    all.set(medium, (seed, tally) => checkGrammar(seed, medium, tally));
  all.set("language", (seed, tally) => checkGrammar(seed, "text", tally, "language"));
  all.set("program", (seed, tally) => checkGrammar(seed, "text", tally, "program"));
  all.set("operators", async (seed, tally) => checkOperators(seed, tally));
  all.set("recovery", async (seed, tally) => checkRecovery(seed, tally));
  all.set("trees", checkTrees);
  const ofText = examples().filter(({ isBinary }) => !isBinary);
  all.set("example-trees", async (seed, tally) => checkExampleTrees(seed, ofText, tally));
  for (const example of examples())
    all.set(example.name, async (seed, tally) => checkExample(seed, example, tally));
  return all;
}
