import { createInterface } from "node:readline";

type Completer = (line: string) => [string[], string];

/** The lines typed at a terminal, with Tab and history, until Ctrl-C or Ctrl-D. */
export async function* typedLines(completer: Completer): AsyncGenerator<string> {
  // The prompt stays out of standard output if that is being saved.
  const output = process.stdout.isTTY ? process.stdout : process.stderr;
  const terminal = createInterface({ input: process.stdin, output, completer });
  let isOpen = true;
  terminal.on("close", () => {
    isOpen = false;
  });
  terminal.prompt();
  for await (const line of terminal) {
    yield line;
    if (isOpen) terminal.prompt();
  }
  output.write("\n");
}
