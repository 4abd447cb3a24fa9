import { invalid, run, type Shape, valid } from "./shape.ts";

type Shapes = Readonly<Record<string, Shape>>;

const record = (id: string): string =>
  `{"id": ${id}, "name": "north river", "tags": ["a", "b\\n"], "price": 12.5, "open": true},\n`;

export const json: Shapes = {
  records: valid(run("[", record, "null]")),
  "cut short": invalid(run("[", record)),
  "unclosed string": invalid(run('"', 'a\\"\\u00e9 ')),
  "endless word": invalid(run("[", "tru")),
  "endless nesting": invalid(run("", '[{"a":')),
};

const table = (id: string): string =>
  `[[item]] # note\nid = ${id}\nname = "a\\tb"\nat = 1979-05-27T07:32:00Z\nsize.x = [1.5, { y = 2 }]\n`;

export const toml: Shapes = {
  tables: valid(run("", table)),
  "repeated last key": invalid(run("", (id) => `k${id} = 1\n`, "k1000000 = 2\n")),
  "unclosed string": invalid(run('a = """', 'b "" \\\n  ')),
  "endless key": invalid(run("", "a . ")),
  "endless number": invalid(run("a = 1", "_000")),
  "deep unclosed array": invalid(run(`a = ${"[".repeat(100)}`, "1, # note\n")),
};

const row = (id: string): string => `${id},north river,"a, ""b""",12.5,\r\n`;

export const csv: Shapes = {
  rows: valid(run("", row)),
  "one row": valid(run("", "ab,")),
  "unclosed quote": invalid(run('a,"', 'b,""c""\n')),
};

export const calc: Shapes = {
  script: valid(run("", (id) => `x = (${id} + y) * -2 ^ z # note\n`)),
  "one sum": valid(run("1", " + 2 * x")),
  "unfinished tower": invalid(run("", "2 ^ -")),
  "every line bad": invalid(run("", "1 + * 2\n")),
  "last line bad": invalid(run("", "x = 1 + 2 * y\n", "(1")),
};

const topic = (id: string): string =>
  `Plan ${id}\n  TODO write the page\n    one section\n\n  DONE read it\n`;

export const outline: Shapes = {
  topics: valid(run("", topic)),
  "misaligned last line": invalid(run("", topic, " stray\n")),
  "wide margins": invalid((size) => `a\n${" ".repeat(size / 2)}b\n${" ".repeat(size / 4)}c\n`),
};

export const quiz: Shapes = {
  "long answer": valid(run("", "a word ")),
  "endless operator": invalid(run("$", "hint")),
  "unclosed quote": invalid(run('$add "', 'a \\" ')),
};

export const questions: Shapes = {
  file: valid(run("", (id) => `$add "What follows ${id}?" more\n# note\n`)),
  "every line bad": invalid(run("", '$ad "unclosed\n')),
};
