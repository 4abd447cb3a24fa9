import { listOf, suggester } from "../words/messages.ts";
import { spell } from "../words/quotes.ts";
import { wordsOf } from "../words/space.ts";
import {
  type Command,
  declared,
  type Field,
  type Form,
  keyOf,
  type Rules,
  standsAlone,
} from "./declaration.ts";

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

/** The negation of a switch is shown only where leaving the switch out does not say the same. */
function termOf(field: Field): string {
  const { key, name, shape, negation, optional } = field;
  const more = shape === "list" || shape === "rest" || shape === "count" ? "..." : "";
  if (name === key) return `<${key}>${more}`;
  if (negation && (field.default ?? optional)) return `${name} | ${negation}`;
  return standsAlone(field) ? name + more : `${name} <${key}>${more}`;
}

function usageOf({ names }: Command, { args, flags }: Form, prefix: string): string {
  const terms = declared([...flags, ...args]).map((field) =>
    field.required ? termOf(field) : `[${termOf(field)}]`,
  );
  return [prefix + names[0].join(" "), ...terms].join(" ");
}

function rowOf(field: Field): Row {
  const { shape, reader, short, help = "" } = field;
  const notes = standsAlone(field) || shape === "rest" ? [] : [reader.expected];
  if (field.default !== undefined) {
    const items = shape === "list" ? (field.default as unknown[]) : [field.default];
    const texts = items.map((item) => reader.text(item));
    if (texts.every((text) => text !== undefined))
      notes.push(`default: ${texts.map(spell).join(" ") || "none"}`);
  }
  const note = notes.join("; ");
  const description = help && note ? `${help} (${note})` : help || note;
  return [(short ? `-${short}, ` : "") + termOf(field), description];
}

function describe(command: Command, prefix: string): string {
  const aliases = command.names.slice(1).map((words) => prefix + words.join(" "));
  const lines = command.forms.flatMap((form, index) => [
    usageOf(command, form, prefix),
    form.help && `  ${form.help}`,
    !index && aliases.length > 0 && `  Also: ${aliases.join(", ")}`,
    table(declared([...form.args, ...form.flags]).map(rowOf), "  "),
  ]);
  return lines.filter(Boolean).join("\n");
}

/** Makes the `help` method of a set. */
export function helper(
  commands: readonly Command[],
  prefix: string,
  rules: Rules,
): (name?: string) => string {
  const list = (listed: readonly Command[]): string =>
    table(
      listed.flatMap((command) =>
        command.forms.map((form): Row => [usageOf(command, form, prefix), form.help ?? ""]),
      ),
      "",
    );

  const about = (name: string): string => {
    const key = keyOf(name, rules);
    const has = ({ names }: Command, test: (name: string) => boolean): boolean =>
      names.some((words) => test(keyOf(words.join(" "), rules)));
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
