import type { Parser, Result } from "pairsec";
import { completer, tokenize } from "pairsec/commands";
import { compile } from "pairsec/compile";
import {
  exitCodes,
  InputError,
  printable,
  readLines,
  readText,
  runProgram,
  type Source,
  typedLines,
  write,
  writeReport,
} from "../support/index.ts";
import { Game } from "./game.ts";
import { controls, operators, questionFile, quiz } from "./grammar.ts";
import { builtIn, type Question } from "./questions.ts";

async function readQuestions(file: string): Promise<readonly Question[]> {
  const source = await readText(file);
  const result = compile(questionFile).parse(source.content);
  if (!result.ok) {
    writeReport(source, result.errors);
    throw new InputError(`${source.name}: each line must be $add "QUESTION" "ANSWER"`);
  }
  if (!result.value.length) throw new InputError(`${source.name} has no questions`);
  return result.value;
}

/** A file is read before the first question, so that an unreadable one is all that is reported. */
async function linesOf(
  file: string,
  isTerminal: boolean,
  parser: Parser<unknown>,
): Promise<Source<Iterable<string> | AsyncIterable<string>>> {
  if (isTerminal) return { name: "<stdin>", content: typedLines(completer(parser)) };
  if (file === "-") return readLines();
  const { name, content } = await readText(file);
  return { name, content: content.split(/\r\n?|\n/) };
}

function replyTo<T>(result: Result<T>, reply: (value: T) => string): Result<string> {
  return result.ok
    ? { ...result, value: reply(result.value) }
    : { ok: false, errors: result.errors };
}

await runProgram({
  name: "quiz",
  help: `
Usage: npm start -- quiz [options] [FILE]

Asks questions, and reads your lines from the terminal, from standard input or from FILE.

${controls.help().replace(/^/gm, "  ")}

Any other text is an answer. Tab completes a command; Ctrl-D or Ctrl-C ends the quiz.

Options:
  --questions FILE   ask the questions in FILE, which has an $add on each line:
                       $add "What is the capital of Peru?" Lima
  --tokens           print the typed tokens of each line as JSON, and ask nothing
  -h, --help         show this text

Exits with 0, with 1 for a bad line in a file or a pipe, or with 2 for bad usage or an
unreadable file.`,
  options: { questions: { type: "string" }, tokens: { type: "boolean" } },
  async main({ values, positionals: [file = "-"] }) {
    const game = new Game(
      values.questions === undefined ? builtIn : await readQuestions(values.questions),
    );
    const parser = compile(quiz);
    const isTerminal = file === "-" && process.stdin.isTTY;
    const { name, content: lines } = await linesOf(file, isTerminal, parser);

    if (!values.tokens) {
      if (isTerminal) await write("Type an answer, or help. Ctrl-D ends the quiz.\n");
      await write(`${game.ask()}\n`);
    }
    let number = 0;
    let hasBadLine = false;
    for await (const line of lines) {
      number++;
      if (!/[^\s\x85]/.test(line)) continue;
      const result = values.tokens
        ? replyTo(tokenize(line, { operators }), (tokens) => printable(JSON.stringify(tokens)))
        : replyTo(parser.parse(line), (value) => game.reply(value));
      if (result.ok) await write(`${result.value}\n`);
      else {
        writeReport({ name, content: line }, [{ ...result.errors[0], line: number }]);
        hasBadLine = true;
      }
    }
    return hasBadLine && !isTerminal ? exitCodes.badInput : exitCodes.success;
  },
});
