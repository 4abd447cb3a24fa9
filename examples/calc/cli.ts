import {
  exitCodes,
  readLines,
  runProgram,
  typedLines,
  write,
  writeReport,
} from "../support/index.ts";
import { Session } from "./session.ts";

await runProgram({
  name: "calc",
  help: `
Usage: npm start -- calc [options] [FILE]

Works out formulas, one on each line, from the terminal, from standard input or from FILE.

  x = 2           set a variable
  x * 3 + y       evaluate as far as possible: 6 + y, while y is unknown
  :show FORMULA   show it, unevaluated, with the fewest brackets
  :code FORMULA   list its program for a stack machine
  :run FORMULA    run that program
  # text          a comment

Operators, tightest first:  ^   - + (signs)   * /   + -   < <= > >= == !=   not   and   or
True is 1 and false is 0. Tab completes a name; Ctrl-D ends the session.

Options:
  -h, --help   show this text

Exits with 0, with 1 for a bad line in a file or a pipe, or with 2 for bad usage or an
unreadable file.`,
  async main({ positionals: [file = "-"] }) {
    const session = new Session();
    const isTerminal = file === "-" && process.stdin.isTTY;
    const { name, content: lines } = isTerminal
      ? { name: "<stdin>", content: typedLines((typed) => session.complete(typed)) }
      : readLines(file);
    let line = 0;
    let hasBadLine = false;
    for await (const content of lines) {
      line++;
      for (const reply of session.run(content)) {
        if (typeof reply === "string") await write(`${reply}\n`);
        else {
          writeReport({ name, content }, [{ ...reply, line }]);
          hasBadLine = true;
        }
      }
    }
    return hasBadLine && !isTerminal ? exitCodes.badInput : exitCodes.success;
  },
});
