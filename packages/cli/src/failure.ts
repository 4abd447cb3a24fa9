export const exitCodes = { success: 0, badInput: 1, badUsage: 2 } as const;

/** Ends the program with a message on standard error, and a line for each of its `details`. */
export class Failure extends Error {
  readonly exitCode: number;
  readonly details: readonly string[];

  constructor(
    message: string,
    details: readonly string[] = [],
    exitCode: number = exitCodes.badUsage,
  ) {
    super(message);
    this.details = details;
    this.exitCode = exitCode;
  }
}

/** The arguments are wrong. */
export class UsageError extends Failure {}

/** The words of an error, without the code and system call that Node wraps around its own. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return /^E[A-Z]+: ([^,]+), \w+/.exec(error.message)?.[1] ?? error.message;
}
