// Samples of the examples, and of what the other entry points build on the core.
import { calc } from "@pairsec/examples/calc/grammar.ts";
import { csv } from "@pairsec/examples/csv/grammar.ts";
import { graphql } from "@pairsec/examples/graphql/grammar.ts";
import { json } from "@pairsec/examples/json/grammar.ts";
import { lua } from "@pairsec/examples/lua/grammar.ts";
import { outline } from "@pairsec/examples/outline/grammar.ts";
import { png } from "@pairsec/examples/png/grammar.ts";
import { python } from "@pairsec/examples/python/grammar.ts";
import { questionFile } from "@pairsec/examples/quiz/grammar.ts";
import { toml } from "@pairsec/examples/toml/grammar.ts";
import { wasm } from "@pairsec/examples/wasm/grammar.ts";
import { zip } from "@pairsec/examples/zip/grammar.ts";
import * as p from "pairsec";
import { u8 } from "pairsec/binary";
import { arg, commands, script } from "pairsec/commands";
import { sample } from "pairsec/inspect";
import * as l from "pairsec/language";
import { describe, expect, test } from "vitest";
import { programOf, typeErrorsOf } from "./docs/program.ts";

function inputsOf(parser, count, size?) {
  return Array.from({ length: count }, (_, seed) => {
    const made = sample(parser, { seed, size });
    if (!made.ok) throw new Error(`seed ${seed}: ${made.error.message}`);
    return made.value;
  });
}

const valuesOf = (parser, count) => inputsOf(parser, count).map((one) => parser.parseOrThrow(one));

const EXAMPLES = { json, toml, csv, calc, outline, questionFile, graphql, lua, python, png, wasm };

test.each(Object.entries(EXAMPLES))("%s has valid samples near each size", (_, parser) => {
  for (const size of [300, 3000]) {
    const inputs = inputsOf(parser, 3, size);
    for (const input of inputs) expect(parser.parse(input).ok).toBe(true);
    const [, median] = inputs.map(({ length }) => length).sort((a, b) => a - b);
    expect(median).toBeGreaterThan(size / 2);
    expect(median).toBeLessThan(size * 1.5);
  }
});

test("JSON's samples are JSON, of every type", () => {
  const values = inputsOf(json, 100).map((text) => JSON.parse(text));
  const types = values.flat().map((value) => Object.prototype.toString.call(value).slice(8, -1));
  expect(new Set(types)).toEqual(
    new Set(["Null", "Boolean", "Number", "String", "Array", "Object"]),
  );
});

test("PNG's have every kind of chunk, in order and with the right CRC", () => {
  const kinds = valuesOf(png, 20).flatMap((chunks) => chunks.map(({ kind }) => kind));
  expect(new Set(kinds)).toEqual(new Set("IHDR PLTE IDAT IEND tEXt zTXt iTXt other".split(" ")));
});

test("ZIP has samples", () => {
  expect(zip.parse(inputsOf(zip, 1, 22)[0]).ok).toBe(true);
});

describe("a language", () => {
  const go = l.language({
    lines: true,
    comments: [l.lineComment("//"), l.blockComment("/*", "*/", { nested: true })],
    reserved: ["if", "func"],
    ignoreCase: true,
  });
  const hole = l.node("Hole", "#{", { value: p.rule("hole", () => go.parser(value)) }, "}");
  const text = l.verbatim(p.between('"', p.many(p.alt(/[^"#]+/, hole)), '"'));
  const value = p.rule("value", () =>
    p.operators(p.alt(go.name, text, l.brackets("(", value, ")")), [
      p.prefix("*", "Pointer"),
      p.infixLeft(p.oneOf(["/", "*"]), "Binary"),
    ]),
  );
  const statement = p.rule("statement", () => {
    const lines = p.sepBy(statement, l.lineEnd, { trailing: "allow" });
    return p.alt(
      l.node("If", "if", { value, body: l.brackets("{", lines, "}", { lines: true }) }),
      l.node("Func", "func", { name: go.name, body: l.brackets("(", l.block(statement), ")") }),
      l.node("Assign", { name: go.name }, "=", { value }),
    );
  });
  const program = go.parser(p.many(p.terminated(statement, l.lineEnd)));

  test("gives every node, with comments and with keywords in any case", () => {
    const trees = JSON.stringify(valuesOf(program, 60));
    for (const kind of ["If", "Func", "Assign", "Hole", "Pointer", "Binary"])
      expect(trees).toContain(`"kind":"${kind}"`);
    const all = inputsOf(program, 60).join("\n");
    for (const piece of ["//", "/*", "IF", "if"]) expect(all).toContain(piece);
  });

  test("gives blocks whose items do and do not end their own lines", () => {
    const yaml = l.language({ lines: true });
    const entry = p.rule("entry", () =>
      p.seq(
        yaml.name,
        ":",
        p.alt(
          p.seq(p.integer, l.lineEnd, p.not("-")).as("scalar"),
          l.block(entry).as("map"),
          l.block(p.seq("-", p.integer)).as("list"),
        ),
      ),
    );
    const document = yaml.parser(l.block(entry, { indent: false }));
    const sorts = valuesOf(document, 30).flatMap((entries) => entries.map(([, , sort]) => sort));
    expect(new Set(sorts)).toEqual(new Set(["scalar", "map", "list"]));
    expect(inputsOf(document, 1, 5000)[0].length).toBeGreaterThan(4000);
  });
});

describe("a set of commands", () => {
  const set = commands(
    {
      ban: {
        args: {
          who: arg.string(),
          days: arg.int({ min: 1000, max: 2000, default: 1000, skip: true }),
          why: arg.rest({ optional: true }),
        },
        flags: {
          quiet: arg.switch({ short: "q" }),
          fine: arg.int(),
          loud: arg.count({ short: "l" }),
        },
      },
      aim: [{ args: { x: arg.int(), y: arg.int() } }, { args: { target: arg.string() } }],
      "user add": { args: { name: arg.string() } },
      quit: {},
    },
    { help: true, prefix: "!" },
  );

  test("gives every command, overload, argument and flag", () => {
    const given = valuesOf(set, 300).flatMap(({ kind, ...fields }) => [
      kind,
      ...Object.keys(fields).filter((key) => fields[key] && fields[key] !== 1000),
    ]);
    const fields = "who days why quiet fine loud x y target name text".split(" ");
    expect(new Set(given)).toEqual(new Set(["ban", "aim", "user add", "quit", "help", ...fields]));
  });

  test("gives scripts of many lines", () => {
    const lines = script(set);
    for (const text of inputsOf(lines, 2, 600))
      expect(lines.parseOrThrow(text).length).toBeGreaterThan(3);
  });
});

test("a sample has the type of the parser's input", () => {
  expect(inputsOf(u8, 1)[0]).toBeInstanceOf(Uint8Array);
  const { program, files } = programOf([
    `import { eof, integer } from "pairsec";
     import { u8 } from "pairsec/binary";
     import { sample } from "pairsec/inspect";
     const [number, word, end, byte] = [sample(integer), sample(/a/), sample(eof), sample(u8)] as const;
     export const texts: (string | false)[] = [number, word, end].map((made) => made.ok && made.value);
     export const blob = byte.ok ? new Blob([byte.value]) : byte.error.path.join();`,
  ]);
  expect(typeErrorsOf(program, files[0])).toEqual([]);
});
