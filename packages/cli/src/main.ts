import { GrammarError } from "@pairsec/core";
import { suggest } from "@pairsec/core/text";
import { COMMANDS } from "./commands.ts";
import { exitCodes, Failure, UsageError } from "./failure.ts";
import { sourceOf } from "./generated.ts";
import { describeThrown, loadGrammar } from "./load.ts";
import { version } from "./manifest.ts";
import { HELP, type Options, readArguments } from "./options.ts";
import { write } from "./output.ts";

/** Returns the exit code, or throws a `Failure`. */
export async function main(args: string[]): Promise<number> {
  const { values: options, positionals } = readArguments(args);
  if (options.help || options.version) {
    await write([options.help ? HELP : version()]);
    return exitCodes.success;
  }

  const [name, named, ...files] = positionals;
  const names = Object.keys(COMMANDS);
  if (name === undefined) throw new UsageError(`Missing command: one of ${names.join(", ")}`);
  if (!names.includes(name)) {
    const [near] = suggest(names, name, 0);
    const cure = near ? `did you mean ${near}?` : `use one of ${names.join(", ")}`;
    throw new UsageError(`Unknown command '${name}'; ${cure}`);
  }
  const command = COMMANDS[name];
  const module = named ?? (name === "compile" && options.check && (await sourceOf(options.check)));
  if (!module) throw new UsageError(`Missing module, as in: pairsec ${name} grammar.ts`);
  const surplus = files.at(command.readsInput ? 1 : 0);
  if (surplus !== undefined)
    throw new UsageError(
      `Unexpected argument '${surplus}'${command.readsInput ? "" : "; to read a file, use parse or tree"}`,
    );
  for (const option of Object.keys(options) as (keyof Options)[]) {
    if (option !== "json" && !command.options.includes(option))
      throw new UsageError(`--${option} does not apply to ${name}`);
  }

  command.prepare?.();
  const grammar = await loadGrammar(module);
  try {
    return await command.run(grammar, options, files[0]);
  } catch (error) {
    if (error instanceof Failure) throw error;
    const lead = error instanceof GrammarError ? "bad grammar" : "the grammar threw an error";
    throw new Failure(`${lead}: ${describeThrown(error)}`);
  }
}
