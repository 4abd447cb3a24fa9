import type { Infer } from "pairsec";
import { printable } from "../support/index.ts";
import { controls, type quiz } from "./grammar.ts";
import type { Question } from "./questions.ts";

const ANSWERING: string = `Any other text is an answer. Write $$5 to answer $5, and put an answer in quotes
if it looks like a command: "next".`;

function normal(answer: string): string {
  return answer.normalize().trim().replace(/\s+/g, " ").toLowerCase();
}

/** The state of one quiz. It replies to each line with text that is safe to show. */
export class Game {
  private readonly questions: Question[];
  private readonly solved: Set<number> = new Set();
  private index: number = 0;

  constructor(questions: readonly Question[]) {
    this.questions = [...questions];
  }

  ask(): string {
    const { question } = this.questions[this.index];
    return `Question ${this.index + 1} of ${this.questions.length}: ${printable(question)}`;
  }

  reply(line: Infer<typeof quiz>): string {
    const { length } = this.questions;
    switch (line.kind) {
      case "next":
        return this.move(this.index + 1, "Out of range: this is the last question.");
      case "prev":
        return this.move(this.index - 1, "Out of range: this is the first question.");
      case "goto":
        return this.move(line.n - 1, `Out of range: the questions go from 1 to ${length}.`);
      case "$hint":
        return this.hint();
      case "$score":
        return `Score: ${this.solved.size} of ${length}.`;
      case "$add":
        return `Added question ${this.questions.push(line)}.`;
      case "help":
        return line.text === controls.help() ? `${line.text}\n\n${ANSWERING}` : line.text;
      case "answer":
        return this.judge(line.text);
    }
  }

  private move(index: number, refusal: string): string {
    if (index < 0 || index >= this.questions.length) return refusal;
    this.index = index;
    return this.ask();
  }

  private hint(): string {
    const [first, ...others] = this.questions[this.index].answer.normalize();
    if (!others.length) return "Hint: the answer is one character long.";
    return `Hint: it begins with "${printable(first)}" and has ${others.length + 1} characters.`;
  }

  private judge(text: string): string {
    const shown = `"${printable(text)}"`;
    if (normal(text) !== normal(this.questions[this.index].answer)) return `${shown} is wrong.`;
    this.solved.add(this.index);
    return `${shown} is correct.`;
  }
}
