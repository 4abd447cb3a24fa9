// A game console's commands, as plain data from which each library's declaration is made.
import { type Random, seeded } from "@pairsec/testing/random";
import { flat } from "../../src/suite.ts";

export type Type = "int" | "number" | "string" | "rest" | readonly string[];

export interface Shape {
  readonly args?: Readonly<Record<string, Type>>;
  /** A flag is a switch, or an integer that is 1 unless given. */
  readonly flags?: Readonly<Record<string, "switch" | "int">>;
}

export type Language = Readonly<Record<string, Shape>>;
export type Command = Record<string, unknown>;

export const MODES: readonly string[] = ["survival", "creative", "spectator"];
export const SKIES: readonly string[] = ["clear", "rain", "thunder"];
export const ROLES: readonly string[] = ["admin", "builder", "guest"];

export const language: Language = {
  next: {},
  prev: {},
  list: {},
  quit: {},
  goto: { args: { n: "int" } },
  time: { args: { ticks: "int" } },
  volume: { args: { level: "number" } },
  tp: { args: { x: "number", y: "number", z: "number" } },
  mode: { args: { mode: MODES } },
  weather: { args: { sky: SKIES, seconds: "int" } },
  kick: { args: { player: "string" } },
  rename: { args: { from: "string", to: "string" } },
  say: { args: { text: "rest" } },
  tell: { args: { player: "string", text: "rest" } },
  give: { args: { player: "string", item: "string" }, flags: { count: "int" } },
  ban: { args: { player: "string" }, flags: { silent: "switch", days: "int" } },
  save: { args: { file: "string" }, flags: { force: "switch" } },
  "user add": { args: { name: "string", role: ROLES } },
  "user remove": { args: { name: "string" } },
  "user list": {},
};

/** The language and 49 copies of it under other names: 1,000 commands. */
export function largeLanguage(): Language {
  const copies = Array.from({ length: 50 }, (_, copy) =>
    Object.entries(language).map(([name, shape]) => [
      copy ? name.replace(/\w+/, `$&${copy}`) : name,
      shape,
    ]),
  );
  return Object.fromEntries(copies.flat());
}

/** The same commands, with each letter of their names changed for a Cyrillic one. */
export function inCyrillic(shapes: Language): Language {
  const letter = (latin: string): string => String.fromCharCode(latin.charCodeAt(0) - 0x61 + 0x430);
  return Object.fromEntries(
    Object.entries(shapes).map(([name, shape]) => [name.replace(/[a-z]/g, letter), shape]),
  );
}

export interface Session {
  readonly lines: readonly string[];
  readonly commands: readonly Command[];
}

const WORDS: readonly string[] = "alex steve diamond torch north castle river the over here".split(
  " ",
);

function sample(type: Type, random: Random): [text: string, value: unknown] {
  const words = (min: number, max: number): string =>
    random.list(min, max, () => random.pick(WORDS)).join(" ");
  if (type === "int" || type === "number") {
    const value = type === "int" ? random.integer(1, 5000) : random.integer(-9999, 9999) / 10;
    return [String(value), value];
  }
  if (type === "string" && random.fraction() < 0.2) {
    const value = words(2, 3);
    return [`"${value}"`, value];
  }
  const value = type === "rest" ? words(2, 8) : random.pick(type === "string" ? WORDS : type);
  return [value, value];
}

/** Valid lines, with every command as likely as any other. Flags come last, for Brigadier's sake. */
export function sessionOf(shapes: Language, length: number): Session {
  const random = seeded(5);
  const entries = Object.entries(shapes);
  const pairs = Array.from({ length }, (): [string, Command] => {
    const [kind, { args = {}, flags = {} }] = random.pick(entries);
    const words = [kind];
    const command: Command = { kind };
    const add = (key: string, type: Type): void => {
      const [text, value] = sample(type, random);
      words.push(text);
      command[key] = value;
    };
    for (const [key, type] of Object.entries(args)) add(key, type);
    for (const [key, type] of Object.entries(flags)) {
      const isGiven = random.fraction() < 0.5;
      command[key] = type === "switch" ? isGiven : 1;
      if (isGiven) words.push(`--${key}`);
      if (isGiven && type === "int") add(key, type);
    }
    return [flat(words.join(" ")), command];
  });
  return { lines: pairs.map(([line]) => line), commands: pairs.map(([, command]) => command) };
}
