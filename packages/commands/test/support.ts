import { arg, commands } from "@pairsec/commands";
import { complete, type Parser } from "@pairsec/core";
import { errorOf } from "@pairsec/testing";

/** The first error in `line`, which marks with « and » where it should be. */
export function faultIn(parser: Parser<unknown>, marked: string) {
  const line = marked.replace(/[«»]/g, "");
  const { start, end, message, suggestions } = errorOf(parser.parse(line));
  const found = `${line.slice(0, start)}«${line.slice(start, end)}»${line.slice(end)}`;
  return { marked: found, message, suggestions };
}

/** What is offered at the end of `line`, with the names of arguments in angle brackets. */
export const offered = (set: Parser<unknown>, line: string) =>
  complete(set, line).map(({ text, label }) => text || `<${label}>`);

export const declarations = {
  next: { aliases: ["n"], help: "Show the next question" },
  goto: { args: { n: arg.int({ min: 1, help: "Its number" }) } },
  say: {
    args: { text: arg.rest() },
    flags: { loud: arg.switch({ short: "l" }), times: arg.int({ default: 1, short: "t" }) },
  },
  "user add": {
    args: { name: arg.string(), roles: arg.list(arg.choice(["admin", "dev", "on call"])) },
    flags: { force: arg.switch(), note: arg.string({ optional: true }) },
    aliases: ["ua"],
  },
  "user remove": { args: { name: arg.string({ suggest: ["alice", "Al Smith", "bob"] }) } },
  move: { args: { x: arg.number(), y: arg.number({ default: 0 }) } },
  show: { args: { page: arg.int({ optional: true, max: 99 }) } },
  push: { args: { value: arg.operand({ operators: ["add", "mul"] }) } },
  mail: { flags: { to: arg.string(), cc: arg.list(arg.string()) } },
} as const;

export const bot = commands(declarations, { prefix: "!" });
