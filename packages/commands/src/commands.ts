import { GrammarError } from "@pairsec/core";
import { declareAll } from "./set/declaration.ts";
import { grammarOf } from "./set/grammar.ts";
import { helper } from "./set/help.ts";
import type { CommandOf, CommandSet, CommandSpec, CommandsOptions } from "./set/types.ts";

/** What a set carries for `script`. Its own properties survive `compile`. */
export interface MarkedSet {
  readonly "~commands"?: true;
}

/**
 * Makes a parser of a whole command language, with its errors, completion, printing and help.
 *
 * It consumes one command and the space around it, and yields `{ kind, ...arguments, ...flags }`.
 * It ends before the first word that it has no place for. Once a name has matched, a failure is
 * final. A mistaken declaration is a `GrammarError`.
 *
 * @example
 * ```ts
 * const pager = commands({ next: { aliases: ["n"] }, goto: { args: { page: arg.int() } } });
 * pager.parseOrThrow("goto 5"); // => { kind: "goto", page: 5 }
 * pager.parseOrThrow("N"); // => { kind: "next" }
 * pager.help(); // => "next\ngoto <page>"
 * ```
 */
export function commands<const Specs extends Readonly<Record<string, CommandSpec>>>(
  specs: Specs,
  options: CommandsOptions<NoInfer<keyof Specs & string>> = {},
): CommandSet<CommandOf<Specs>> {
  const { prefix = "", ignoreCase = true, only } = options;
  if (typeof specs !== "object" || specs === null || Array.isArray(specs))
    throw new GrammarError("commands takes an object of declarations, such as { next: {} }");
  if (typeof prefix !== "string") throw new GrammarError("commands: prefix must be a string");

  const visible = declareAll(specs, ignoreCase).filter(({ kind }) => !only || only(kind));
  const set = Object.assign(grammarOf(visible, prefix, { ignoreCase }), {
    help: helper(visible, prefix, ignoreCase),
    "~commands": true,
  });
  return set as CommandSet<unknown> as CommandSet<CommandOf<Specs>>;
}
