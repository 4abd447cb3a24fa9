#!/usr/bin/env node
import { exitCodes, Failure, reasonOf, UsageError } from "./failure.ts";
import { main } from "./main.ts";
import { complain, flush } from "./output.ts";

/** Whatever goes wrong, the user gets a line and no stack trace. */
function exitCodeOf(error: unknown): number {
  const details = error instanceof Failure ? error.details : [];
  const hint = error instanceof UsageError ? ["Run it with --help to see its usage."] : [];
  complain([`pairsec: ${reasonOf(error)}`, ...details, ...hint]);
  return error instanceof Failure ? error.exitCode : exitCodes.badUsage;
}

process.on("uncaughtException", (error) => process.exit(exitCodeOf(error)));
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader that has seen enough, as `head` does, is no fault of ours.
  if (error.code === "EPIPE") process.exit();
  process.exit(exitCodeOf(`cannot write the output: ${reasonOf(error)}`));
});
// There is nowhere left to report a broken standard error, and the exit code still tells.
process.stderr.on("error", () => {});
process.on("beforeExit", () => process.exit(exitCodeOf("the module never finished loading")));

process.exitCode = await main(process.argv.slice(2)).catch(exitCodeOf);
// The user's module may have left a timer or a socket open.
await flush();
process.exit();
