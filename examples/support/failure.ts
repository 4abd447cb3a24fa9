/** The exit codes of every example. */
export const exitCodes = { success: 0, badInput: 1, badUsage: 2 } as const;

/** Ends the program with a message on standard error. */
export class Failure extends Error {
  readonly exitCode: number;

  constructor(message: string, exitCode: number) {
    super(message);
    this.exitCode = exitCode;
  }
}

/** The arguments are wrong: exit code 2, and a pointer to `--help`. */
export class UsageError extends Failure {
  constructor(message: string) {
    super(message, exitCodes.badUsage);
  }
}

/** The input is wrong: exit code 1. */
export class InputError extends Failure {
  constructor(message: string) {
    super(message, exitCodes.badInput);
  }
}

/** The words of an error, without the code and system call that Node wraps around its own. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return /^E[A-Z]+: ([^,]+), \w+/.exec(error.message)?.[1] ?? error.message;
}
