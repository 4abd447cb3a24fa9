import { type ParseArgsConfig, parseArgs } from "node:util";
import { exitCodes, Failure, reasonOf, UsageError } from "./failure.ts";
import { printable } from "./output.ts";
import { useEncoding } from "./text.ts";

type Options = NonNullable<ParseArgsConfig["options"]>;
type Arguments<O extends Options> = ReturnType<
  typeof parseArgs<{ options: O; allowPositionals: true }>
>;

export interface Program<O extends Options> {
  /** Starts each message. */
  readonly name: string;
  /** What `--help` prints. */
  readonly help: string;
  /** As for `parseArgs` of node:util; `--help` and `-h` are added. */
  readonly options?: O;
  /** Whether it reads only bytes. Any other program gets `--encoding`, and a line on it in `help`. */
  readonly binary?: boolean;
  /** How many arguments that are not options it takes; 1 unless told. */
  readonly maxPositionals?: number;
  /** Does the work and returns the exit code, or throws a `Failure`. */
  main(args: Arguments<O>): number | Promise<number>;
}

/** Runs an example's command line. Whatever goes wrong, the user gets a line and no stack trace. */
export async function runProgram<const O extends Options>(program: Program<O>): Promise<void> {
  const complain = (error: unknown): number => {
    const hint = error instanceof UsageError ? "Run it with --help to see its usage.\n" : "";
    process.stderr.write(`${program.name}: ${printable(reasonOf(error))}\n${hint}`);
    return error instanceof Failure ? error.exitCode : exitCodes.badUsage;
  };
  process.on("uncaughtException", (error) => process.exit(complain(error)));
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, as `head` does, is no fault of ours.
    if (error.code === "EPIPE") process.exit();
    process.exit(complain(`cannot write the output: ${reasonOf(error)}`));
  });
  // There is nowhere left to report a broken standard error, and the exit code still tells.
  process.stderr.on("error", () => {});

  try {
    const args = readArguments(program);
    if (args) process.exitCode = await program.main(args);
    else process.stdout.write(`${helpOf(program).trim()}\n`);
  } catch (error) {
    process.exitCode = complain(error);
  }
}

/** Returns nothing when the user asks for help. */
function readArguments<O extends Options>(program: Program<O>): Arguments<O> | undefined {
  const options: Options = { ...program.options, help: { type: "boolean", short: "h" } };
  if (!program.binary) options.encoding = { type: "string" };
  let args: Arguments<Options>;
  try {
    args = parseArgs({ options, allowPositionals: true });
  } catch (error) {
    // Node follows the sentence that names the mistake with advice that seldom applies.
    throw new UsageError(reasonOf(error).split(/\.\s/)[0]);
  }
  if (args.values.help) return undefined;
  const surplus = args.positionals.at(program.maxPositionals ?? 1);
  if (surplus !== undefined) throw new UsageError(`Unexpected argument '${surplus}'`);
  if (typeof args.values.encoding === "string") useEncoding(args.values.encoding);
  return args as Arguments<O>;
}

/** Lists `--encoding` above `--help`, lined up with it where there is room. */
function helpOf({ help, binary }: { help: string; binary?: boolean }): string {
  if (binary || /^ +--encoding/m.test(help)) return help;
  const [helpLine, indent = "  ", option = ""] = /^( +)(-h, --help +).*/m.exec(help) ?? [];
  const flag = "--encoding NAME  ".padEnd(option.length);
  const line = `${indent}${flag}the input's encoding, if not UTF-8 or marked UTF-16`;
  return helpLine ? help.replace(helpLine, (found) => `${line}\n${found}`) : `${help}\n\n${line}`;
}
