import { GrammarError, rule } from "@pairsec/core";
import { helpSpec } from "./set/auto-help.ts";
import { type Command, declareAll } from "./set/declaration.ts";
import { diagramOf } from "./set/diagram.ts";
import { grammarOf } from "./set/grammar.ts";
import { helper } from "./set/help.ts";
import type { CommandOf, CommandSet, CommandSpecs, CommandsOptions } from "./set/types.ts";

/** What a set carries for `script`. Its own properties survive `compile`. */
export interface MarkedSet {
  readonly "~commands"?: true;
}

/**
 * Makes a parser of a whole command language, with its errors, completion, printing and help.
 *
 * It consumes one command and the space around it, and yields `{ kind, ...arguments, ...flags }`.
 * It ends before the first word that it has no place for. Once a name has matched, a failure is
 * final. An array declares overloads, of which the one that reads furthest is taken. A mistaken
 * declaration is a `GrammarError`.
 *
 * @example
 * ```ts
 * const pager = commands({ next: { aliases: ["n"] }, goto: { args: { page: arg.int() } } });
 * pager.parseOrThrow("goto 5"); // => { kind: "goto", page: 5 }
 * pager.parseOrThrow("N"); // => { kind: "next" }
 * pager.help(); // => "next\ngoto <page>"
 * ```
 */
export function commands<
  const Specs extends CommandSpecs,
  Help extends boolean | undefined = false,
>(
  specs: Specs,
  options: CommandsOptions<NoInfer<keyof Specs & string>, Help> = {},
): CommandSet<CommandOf<Specs, Help>> {
  const { prefix = "", ignoreCase = true, only } = options;
  const rules = { ignoreCase, help: Boolean(options.help) };
  if (typeof specs !== "object" || specs === null || Array.isArray(specs))
    throw new GrammarError("commands takes an object of declarations, such as { next: {} }");
  if (typeof prefix !== "string") throw new GrammarError("commands: prefix must be a string");

  if (rules.help && Object.hasOwn(specs, "help"))
    throw new GrammarError('command "help": the option help adds it; remove one of them');

  const added = rules.help ? { help: helpSpec(() => visible) } : {};
  const visible: Command[] = declareAll({ ...specs, ...added } as CommandSpecs, rules).filter(
    ({ kind }) => Object.hasOwn(added, kind) || !only || only(kind),
  );
  const help = helper(visible, prefix, rules);
  const grammar = rule(
    ignoreCase ? "command in any case" : "command",
    () => grammarOf(visible, prefix, rules, help),
    { quiet: true, shownAs: () => diagramOf(visible, prefix) },
  );
  const set: CommandSet<unknown> = Object.assign(grammar, { help, "~commands": true });
  return set as CommandSet<CommandOf<Specs, Help>>;
}
