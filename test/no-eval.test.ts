// Everything works where code may not be made from strings, as under a content security policy.

import { sample } from "@pairsec/examples/png/samples.ts";
import { exampleCli } from "@pairsec/examples/support/testing.ts";
import { archiveOf } from "@pairsec/examples/zip/samples.ts";
import { entryPoints, foldersWith } from "@pairsec/tooling/project";
import { describe, expect, test } from "vitest";
import { childRunner } from "./child.ts";

const NO_EVAL = "--disallow-code-generation-from-strings";
const inChild = await childRunner();

test("compile gives back the parser, only where evaluation is refused", () => {
  const isSame = ({ compile, integer }) => compile(integer) === integer;
  expect([inChild([NO_EVAL], isSame), inChild([], isSame)]).toEqual([true, false]);
});

const uses = {
  pairsec: [
    ({ sepBy, integer, oneOf, print, complete, report }) => {
      const list = sepBy(integer, ",");
      return [
        list.parseOrThrow("1,2"),
        print(list, [3, 4]).value,
        complete(oneOf(["next", "prev"]), "ne")[0].text,
        report("1;", list.parse("1;").errors).includes('found ";"'),
      ];
    },
    [[1, 2], "3,4", "next", true],
  ],
  "pairsec/compile": [
    ({ compile, sepBy, integer }) => {
      const list = compile(sepBy(integer, ","));
      return [list.parseOrThrow("1,2"), list.parse("1,").errors[0].start];
    },
    [[1, 2], 2],
  ],
  "pairsec/commands": [
    ({ compile, commands, arg }) => {
      const set = compile(commands({ goto: { args: { n: arg.int() } } }));
      return [set.parseOrThrow("goto 5"), set.help().includes("goto")];
    },
    [{ kind: "goto", n: 5 }, true],
  ],
  "pairsec/binary": [
    ({ compile, counted, struct, u8, u16be, print }) => {
      const list = compile(counted(u8, struct({ id: u16be })));
      return [list.parseOrThrow(Uint8Array.of(1, 1, 2)), [...print(list, [{ id: 3 }]).value]];
    },
    [[{ id: 258 }], [1, 0, 3]],
  ],
  "pairsec/tokens": [
    ({ compile, token }) => {
      const tokens = [{ kind: "word", text: "a", start: 0, end: 1 }];
      return compile(token("word")).parseOrThrow({ source: "a", tokens }).text;
    },
    "a",
  ],
  "pairsec/stream": [
    async ({ compile, stream, lexeme }) => {
      const words = [];
      for await (const { value } of stream(compile(lexeme(/[a-z]+/)), ["gre", "en te", "a"]))
        words.push(value);
      return words;
    },
    ["green", "tea"],
  ],
  "pairsec/language": [
    ({ language, node, compile }) => compile(language().parser(node("A", "a"))).parseOrThrow(" a "),
    { kind: "A", start: 1, end: 2 },
  ],
  "pairsec/syntax": [
    ({ compile, seq, parseTree, repair }) => {
      const pair = compile(seq("a", "b"));
      return [
        repair(pair, "a").value,
        parseTree(pair, "a").edit([{ start: 1, end: 1, text: "b" }]).errors,
      ];
    },
    [["a", "b"], []],
  ],
  "pairsec/codemirror": [
    ({ compile, seq, languageSupport }) =>
      String(languageSupport(compile(seq("a", "b"))).language.parser.parse("a")),
    "root(a,⚠)",
  ],
  // A server takes over the standard streams, so test/editors runs one under this flag.
  "pairsec/lsp": [({ serve }) => serve.length, 2],
  "pairsec/inspect": [
    ({ rule, alt, literal, check, disjoint, sample, toEbnf, toRailroad, trace }) => {
      const less = rule("less", () => alt("<", "<="));
      return [
        check(less)[0].code,
        disjoint(less, literal(">")).verdict,
        toEbnf(less).includes("less"),
        toRailroad(less).includes("<svg"),
        trace(less, "<").result.ok,
        sample(less).value,
      ];
    },
    ["shadowed-branch", "disjoint", true, true, true, "<"],
  ],
};

test.each(entryPoints)("$specifier", ({ specifier }) => {
  const [use, expected] = uses[specifier];
  expect(inChild([NO_EVAL], use)).toEqual(expected);
});

/** For each example, an input and part of what it then prints. */
const sessions = {
  calc: ["x = 2\nx * 3 + y\n", "6 + y"],
  csv: ['a,b\n1,"2"\n', '{"a":"1","b":"2"}'],
  graphql: ["{ a }", '"kind": "Field"'],
  lua: ["f()", '"kind": "CallStatement"'],
  python: ["pass", '"kind": "Pass"'],
  json: ['{"a": [1]}', '"a": ['],
  outline: ["Plan\n  TODO write\n", '"status": "TODO"'],
  png: [sample, "1x1, 8-bit indexed"],
  quiz: ["help goto\n", "Show question number n"],
  toml: ["a.b = 0x10\n", '"b": 16'],
  wasm: [Buffer.from("\0asm\x01\0\0\0\x07\x05\x01\x01f\0\0"), '"f": function 0'],
  zip: [archiveOf([{ name: "a.txt" }]), "a.txt"],
};

describe.each(foldersWith("examples", "cli.ts"))("the %s example", async (name) => {
  const cli = await exampleCli(name);

  test("prints what it prints otherwise, for good input and for bad", () => {
    const [good, part] = sessions[name];
    const run = (input, NODE_OPTIONS) => cli.run([], input, { NODE_OPTIONS });
    const accepted = run(good, NO_EVAL);
    expect(accepted).toEqual({ ...run(good, ""), code: 0 });
    expect(accepted.stdout).toContain(part);
    const bad = '"a\n    b\n  $c';
    expect(run(bad, NO_EVAL)).toEqual({ ...run(bad, ""), code: 1 });
  });
});
