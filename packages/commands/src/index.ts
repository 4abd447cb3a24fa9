export { type Arg, type ArgOptions, arg } from "./arg.ts";
export { commands } from "./commands.ts";
export { completer } from "./completer.ts";
export type { Operand, SigilOptions } from "./readers/operand.ts";
export { script } from "./script.ts";
export type {
  CommandOf,
  CommandSet,
  CommandSpec,
  CommandSpecs,
  CommandsOptions,
} from "./set/types.ts";
export { type CommandToken, type Navigation, navigation, sigil, tokenize } from "./tokens.ts";
