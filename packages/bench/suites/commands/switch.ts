// What a program must still write once a line is cut into words: lexure and the hand-written
// splitter share it.
import { type Command, MODES, ROLES, SKIES } from "./language.ts";

/** The words after the name of a command. */
export interface Words {
  next(): string | null | undefined;
  rest(): string;
  flag(name: string): boolean;
  option(name: string): string | null | undefined;
}

function text(word: string | null | undefined): string {
  if (word == null) throw new Error("missing argument");
  return word;
}

function number(word: string | null | undefined): number {
  const value = Number(text(word));
  if (!Number.isFinite(value)) throw new Error("not a number");
  return value;
}

function int(word: string | null | undefined): number {
  const value = number(word);
  if (!Number.isSafeInteger(value)) throw new Error("not an integer");
  return value;
}

function choice(word: string | null | undefined, values: readonly string[]): string {
  const value = text(word).toLowerCase();
  if (!values.includes(value)) throw new Error("unknown choice");
  return value;
}

export function commandOf(name: string, words: Words): Command {
  const kind = name.toLowerCase();
  switch (kind) {
    case "next":
    case "prev":
    case "list":
    case "quit":
      return { kind };
    case "goto":
      return { kind, n: int(words.next()) };
    case "time":
      return { kind, ticks: int(words.next()) };
    case "volume":
      return { kind, level: number(words.next()) };
    case "tp":
      return { kind, x: number(words.next()), y: number(words.next()), z: number(words.next()) };
    case "mode":
      return { kind, mode: choice(words.next(), MODES) };
    case "weather":
      return { kind, sky: choice(words.next(), SKIES), seconds: int(words.next()) };
    case "kick":
      return { kind, player: text(words.next()) };
    case "rename":
      return { kind, from: text(words.next()), to: text(words.next()) };
    case "say":
      return { kind, text: words.rest() };
    case "tell":
      return { kind, player: text(words.next()), text: words.rest() };
    case "give": {
      const count = int(words.option("count") ?? "1");
      return { kind, player: text(words.next()), item: text(words.next()), count };
    }
    case "ban": {
      const days = int(words.option("days") ?? "1");
      return { kind, silent: words.flag("silent"), player: text(words.next()), days };
    }
    case "save":
      return { kind, force: words.flag("force"), file: text(words.next()) };
    case "user":
      switch (text(words.next()).toLowerCase()) {
        case "add":
          return { kind: "user add", name: text(words.next()), role: choice(words.next(), ROLES) };
        case "remove":
          return { kind: "user remove", name: text(words.next()) };
        case "list":
          return { kind: "user list" };
      }
  }
  throw new Error("unknown command");
}
