// The `help` command that a set adds by itself.
import { alt, type Parser, type Rejection, reject } from "@pairsec/core";
import { arg } from "../arg.ts";
import { offering } from "../readers/offers.ts";
import type { Place, Reader } from "../readers/reader.ts";
import { restReader } from "../readers/strings.ts";
import { decline } from "../words/complaint.ts";
import { fold } from "../words/names.ts";
import type { Command } from "./declaration.ts";
import type { CommandSpec } from "./types.ts";
import type { Value } from "./values.ts";

export type Help = (topic?: string) => string;

/** The declaration of `help`. Completion offers the names of `commands`. */
export function helpSpec(commands: () => readonly Command[]): CommandSpec {
  const rest = restReader();
  const offers = offering("command", (typed: string): string[] =>
    commands()
      .map(({ names }) => names[0].join(" "))
      .filter((name) => fold(name).startsWith(fold(typed))),
  );
  const reader: Reader<string> = {
    ...rest,
    id: "topic",
    at: (place: Place): Parser<string> => alt(rest.at(place), offers),
  };
  const command = { "~arg": { ...arg.rest({ optional: true })["~arg"], reader } };
  return { args: { command }, help: "List the commands, or describe one" };
}

/** Turns the value of the `help` command, which has its topic, into one that has the text. */
export function answering(
  asked: Parser<Value>,
  commands: readonly Command[],
  help: Help,
): Parser<Value> {
  return asked.map(
    (value: Value): Value =>
      "text" in value ? value : { kind: "help", text: help(value.command as string | undefined) },
    (value: Value): Value | Rejection => {
      if (value?.kind !== "help") return decline();
      // Help begins with the usage of a command that its topic names, or that is under it.
      const [usage] = String(value.text).split("\n", 1);
      const topics = commands
        .filter(({ names }) => usage.includes(names[0].join(" ")))
        .flatMap(({ names }) => names)
        .flatMap((words) => words.map((_, index) => words.slice(0, index + 1).join(" ")));
      const topic = ["", ...new Set(topics)].find((topic) => help(topic) === value.text);
      if (topic === undefined) return reject("that text is not the help of any command");
      return { kind: "help", command: topic || undefined };
    },
  );
}
