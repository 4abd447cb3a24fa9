import { createInterface } from "node:readline";
import { InputError, readText } from "../support/index.ts";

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

/** The lines of standard input, each as soon as it arrives. */
export async function* pipedLines(): AsyncGenerator<string> {
  // Latin-1 keeps every byte, so that a line that is not UTF-8 can be refused rather than garbled.
  const input = process.stdin.setEncoding("latin1");
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let number = 0;
  for await (const bytes of createInterface({ input, crlfDelay: Infinity })) {
    number++;
    let line: string;
    try {
      line = decoder.decode(Buffer.from(bytes, "latin1"));
    } catch {
      input.destroy();
      throw new InputError(`<stdin>: line ${number} is not valid UTF-8; send the text as UTF-8`);
    }
    yield line;
  }
}

export async function fileLines(file: string): Promise<string[]> {
  return (await readText(file)).content.split(/\r\n?|\n/);
}
