import { alt, eof, not, type Parser, peek, preceded, regex, rest, seq, spaces } from "pairsec";
import { arg, commands, script, sigil } from "pairsec/commands";

export const operators = ["hint", "score", "add"] as const;

/** One word of text: `$$5` is "$5", and quotes keep several words together. */
const text: Parser<string> = sigil({ operators: [] })
  .filter((word) => word.kind === "str")
  .map(
    (word) => word.value,
    (value) => ({ kind: "str", value }),
  );

const $add = {
  args: {
    question: arg.of(text, { help: "What to ask" }),
    answer: arg.of(text, { help: "The right answer" }),
  },
  help: "Add a question; put several words in quotes",
};

export const controls = commands(
  {
    next: { help: "Show the next question" },
    prev: { help: "Show the previous question" },
    goto: { args: { n: arg.int() }, help: "Show question number n" },
    $hint: { help: "Show how the answer begins" },
    $score: { help: "Count the right answers" },
    $add,
  },
  { help: true },
);

const isNearMiss = (word: string): boolean => {
  const result = controls.parse(word);
  return !result.ok && result.errors[0].suggestions.length > 0;
};

const slip = seq(spaces, regex(/[\p{L}\p{N}]+/u).filter(isNearMiss), spaces, eof);

const answer = preceded(not(slip), seq(text, rest)).map(
  ([first, more]) => ({ kind: "answer" as const, text: first + more.trimEnd() }),
  ({ text }): [string, string] => [text, ""],
);

/** One line: a command, or else an answer. A line that begins with `$` must name an operator. */
export const quiz = preceded(peek(alt(eof, sigil({ operators }))), alt(controls, answer));

/** A file of questions: an `$add` on each line. */
export const questionFile = script(commands({ $add }));
