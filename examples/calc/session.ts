import { complete, type Diagnostic, locator } from "pairsec";
import { compile } from "pairsec/compile";
import { type Problem, problem } from "./arithmetic.ts";
import { Scope } from "./evaluate.ts";
import { calc, type Line, type Statement } from "./grammar.ts";
import { assemble, execute, listing } from "./machine.ts";
import { show } from "./show.ts";
import { variable } from "./tree.ts";

const parser = compile(calc);

/** Runs scripts one after another, with the same variables. */
export class Session {
  private readonly scope = new Scope();

  /** Yields each line's answer or error, in order. An assignment and a blank line have neither. */
  *run(script: string): Generator<string | Diagnostic> {
    const result = parser.parse(script, { maxErrors: Infinity });
    const lines: readonly Line[] = result.ok
      ? result.value
      : (result.partial ?? result.errors.map((error) => ({ error })));
    const locate = locator(script);
    for (const line of lines) {
      if ("error" in line) {
        yield line.error;
        continue;
      }
      const answer = this.perform(line.value);
      if (typeof answer === "string") yield answer;
      else if (answer) {
        const { start, end } = line;
        const found = script.slice(start, end);
        const place = { start, end, ...locate(start) };
        yield {
          kind: "syntax",
          message: answer.message,
          ...place,
          found,
          expected: [],
          context: [],
          suggestions: [],
        };
      }
    }
  }

  /** What Tab offers at the end of `typed`, as node:readline wants it: the texts, and what they replace. */
  complete(typed: string): [texts: string[], replaced: string] {
    const word = /[:\p{L}\p{M}\p{N}_]*$/u.exec(typed.slice(-100))?.[0] ?? "";
    const offers = complete(calc, typed.slice(0, typed.length - word.length));
    const texts = offers.flatMap(({ text, label }) =>
      label === "name" ? this.scope.names() : text.trim() || [],
    );
    return [texts.filter((text) => text.startsWith(word)), word];
  }

  private perform(statement: Statement): string | Problem | undefined {
    const { formula } = statement;
    switch (statement.kind) {
      case "assign": {
        const outcome = this.scope.assign(statement.name, formula);
        return outcome.kind === "problem" ? outcome : undefined;
      }
      case "evaluate": {
        const outcome = this.scope.evaluate(formula);
        return outcome.kind === "problem" ? outcome : (show(outcome) ?? TOO_LONG);
      }
      case ":show":
        return show(formula) ?? TOO_LONG;
      case ":code":
        return listing(assemble(formula));
      case ":run": {
        const result = execute(assemble(formula), (name) => this.load(name));
        return typeof result === "number" ? String(result) : result;
      }
    }
  }

  private load(name: string): number | Problem {
    const outcome = this.scope.evaluate(variable(name));
    if (outcome.kind === "number") return outcome.value;
    return outcome.kind === "problem" ? outcome : problem(`the machine needs a number for ${name}`);
  }
}

const TOO_LONG: Problem = problem("the result is too long to show");
