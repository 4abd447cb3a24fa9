import { listOf, suggester } from "../words/messages.ts";
import { fold } from "../words/names.ts";
import { spell } from "../words/quotes.ts";
import { type Command, type Slot, wordsOf } from "./declaration.ts";

type Row = readonly [term: string, description: string];

/** A longer term has its description on the next line, so that it does not push all the others. */
const WIDEST_TERM = 40;

function table(rows: readonly Row[], indent: string): string {
  const widths = rows.map(([term]) => term.length).filter((width) => width <= WIDEST_TERM);
  const width = widths.reduce((most, next) => Math.max(most, next), 0);
  const lines = rows.map(([term, description]): string => {
    if (!description) return indent + term;
    const lead =
      term.length > width ? `${term}\n${indent}${" ".repeat(width)}` : term.padEnd(width);
    return `${indent}${lead}  ${description}`;
  });
  return lines.join("\n");
}

function termOf({ key, name, shape }: Slot): string {
  const more = shape === "list" || shape === "rest" ? "..." : "";
  if (name === key) return `<${key}>${more}`;
  return shape === "switch" ? name : `${name} <${key}>${more}`;
}

function usageOf({ names, args, flags }: Command, prefix: string): string {
  const terms = [...flags, ...args].map((slot) =>
    slot.required ? termOf(slot) : `[${termOf(slot)}]`,
  );
  return [prefix + names[0].join(" "), ...terms].join(" ");
}

function rowOf(slot: Slot): Row {
  const { shape, reader, short, help = "" } = slot;
  const notes = shape === "switch" || shape === "rest" ? [] : [reader.expected];
  if (slot.default !== undefined) {
    const items = shape === "list" ? (slot.default as unknown[]) : [slot.default];
    const texts = items.map((item) => reader.text(item));
    if (texts.every((text) => text !== undefined))
      notes.push(`default: ${texts.map(spell).join(" ") || "none"}`);
  }
  const note = notes.join("; ");
  const description = help && note ? `${help} (${note})` : help || note;
  return [(short ? `-${short}, ` : "") + termOf(slot), description];
}

function describe(command: Command, prefix: string): string {
  const { names, args, flags, help } = command;
  const aliases = names.slice(1).map((words) => prefix + words.join(" "));
  const lines = [
    usageOf(command, prefix),
    help && `  ${help}`,
    aliases.length > 0 && `  Also: ${aliases.join(", ")}`,
    table([...args, ...flags].map(rowOf), "  "),
  ];
  return lines.filter(Boolean).join("\n");
}

/** Makes the `help` method of a set. */
export function helper(
  commands: readonly Command[],
  prefix: string,
  ignoreCase: boolean,
): (name?: string) => string {
  const keyOf = (text: string): string => (ignoreCase ? fold(text) : text);
  const list = (listed: readonly Command[]): string =>
    table(
      listed.map((command) => [usageOf(command, prefix), command.help ?? ""]),
      "",
    );

  const about = (name: string): string => {
    const key = keyOf(name);
    const has = ({ names }: Command, test: (name: string) => boolean): boolean =>
      names.some((words) => test(keyOf(words.join(" "))));
    const named = commands.find((command) => has(command, (name) => name === key));
    const under = commands.filter(
      (command) => command !== named && has(command, (name) => name.startsWith(`${key} `)),
    );
    return [named && describe(named, prefix), list(under)].filter(Boolean).join("\n\n");
  };

  return (topic: string = ""): string => {
    const name = wordsOf(topic).join(" ");
    if (!name) return list(commands);
    const unprefixed = name.startsWith(prefix) ? name.slice(prefix.length) : name;
    const found = about(name) || about(unprefixed);
    if (found) return found;
    const near = suggester(commands.map(({ kind }) => kind))(unprefixed);
    return `No such command.${near.length ? ` Did you mean ${listOf(near)}?` : ""}`;
  };
}
