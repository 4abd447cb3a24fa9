import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { calc } from "@pairsec/examples/calc/grammar.ts";
import { csv } from "@pairsec/examples/csv/grammar.ts";
import { graphql } from "@pairsec/examples/graphql/grammar.ts";
import { json } from "@pairsec/examples/json/grammar.ts";
import { lua } from "@pairsec/examples/lua/grammar.ts";
import { outline } from "@pairsec/examples/outline/grammar.ts";
import { png } from "@pairsec/examples/png/grammar.ts";
import { python } from "@pairsec/examples/python/grammar.ts";
import { quiz } from "@pairsec/examples/quiz/grammar.ts";
import { toml } from "@pairsec/examples/toml/grammar.ts";
import { wasm } from "@pairsec/examples/wasm/grammar.ts";
import { zip } from "@pairsec/examples/zip/grammar.ts";
import { corpus } from "@pairsec/testing";
import type { Parser } from "pairsec";
import { byJsonParse, byPrinting, bySmolToml, type Opinion } from "./opinions.ts";

export interface Example {
  readonly name: string;
  readonly parser: Parser<unknown, never>;
  /** Valid inputs to mutate. In a binary one, a character stands for a byte. */
  readonly samples: readonly string[];
  readonly isBinary?: boolean;
  /** Mends checksums, which would otherwise stop nearly every mutation early. */
  readonly repair?: (bytes: Uint8Array) => Uint8Array;
  readonly secondOpinion?: Opinion;
}

/** The small files of a public suite whose names match, where the suite is at hand. */
function publicFiles(suite: string, name: RegExp, encoding: BufferEncoding = "utf8"): string[] {
  const folder = corpus(suite);
  if (!folder) return [];
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => name.test(file))
    .sort()
    .map((file) => readFileSync(join(folder, file), encoding))
    .filter((content) => content.length < 400);
}

function withCrcs(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer);
  for (let start = 8; start + 12 <= bytes.length; ) {
    const end = start + 8 + view.getUint32(start);
    if (end + 4 <= bytes.length) view.setUint32(end, crc32(bytes.subarray(start + 4, end)));
    start = end + 4;
  }
  return bytes;
}

function chunk(type: string, data: string): string {
  return `\0\0\0${String.fromCharCode(data.length)}${type}${data}....`;
}

const PNG = [
  "\x89PNG\r\n\x1a\n",
  chunk("IHDR", "\0\0\0\x01\0\0\0\x01\x08\x03\0\0\0"),
  chunk("PLTE", "\x01\x02\x03"),
  chunk("tEXt", "Title\0A dot"),
  chunk("iTXt", "Note\0\0\0en\0Note\0caf\xc3\xa9"),
  chunk("IDAT", "x\x9cc`\0\0\0\x02\0\x01"),
  chunk("IEND", ""),
].join("");

const WASM = [
  "\0asm\x01\0\0\0",
  "\x01\x06\x01\x60\x01\x7f\x01\x7e",
  "\x02\x0f\x02\x01m\x01f\0\0\x01m\x01g\x02\x01\x01\x02",
  "\x07\x05\x01\x01f\0\0",
  "\0\x04\x01nab",
].join("");

const ZIP = [
  `PK\x01\x02${"\0".repeat(20)}\xff\xff\xff\xff\x01\0\x0c\0${"\0".repeat(14)}`,
  `a\x01\0\x08\0\x07${"\0".repeat(7)}`,
  "PK\x05\x06\0\0\0\0\x01\0\x01\0\x3b\0\0\0\0\0\0\0\x02\0hi",
].join("");

const TOML = `title = "a\\tb \\u00e9" # note
[owner.'first name']
born = 1979-05-27T07:32:00-08:00
sizes = [ 0x1F, 1_000, -2.5e3, inf, { x.y = true } ]
[[log]]
text = """
two \\
  lines"""
`;

const GRAPHQL = `query Q($a: [Int!] = [1]) { b: c(d: {e: "\\n"}) @f { ...G } } # note
"""about""" type T implements I { f(a: Float = 1.5): T! }`;

const LUA = `local a, b = {1, x = "s\\n", [2] = [=[t]=]}, -1 ^ 2 --[[ note ]]
function a.b:c(...) if a[1] then return f(b):g "h" else goto l end end`;

const PYTHON = `@d
def f(a, *b, c=1):  # note
    if a and not b:
        return [x ** 2 for x in (a,
  b)]
    else: y.z = f"s" if c else {1: 2}
`;

export function examples(): Example[] {
  return [
    {
      name: "json",
      parser: json,
      samples: [
        '{"a": [1, -0.5e+3, true, null], "__proto__": {"b\\n\\u00e9": "😀"}}',
        "[12345678.901234567, 0.30000000000000004]",
        ...publicFiles("json", /^y_/),
      ],
      secondOpinion: byJsonParse,
    },
    {
      name: "toml",
      parser: toml,
      samples: [TOML, ...publicFiles("toml", /^valid.*\.toml$/)],
      secondOpinion: bySmolToml,
    },
    {
      name: "csv",
      parser: csv,
      samples: ['a,"b ""c""",\r\n1,"2\n3",é\n', ...publicFiles("csv", /\.csv$/)],
    },
    {
      name: "calc",
      parser: calc,
      samples: ["x = 2 # two\n-x ^ 2 * (y + 1.5) <= 3 and not z or 1 / 0\n"],
    },
    {
      name: "outline",
      parser: outline,
      samples: ["Plan\n  TODO write\n    a page\n\n  DONE read\nRest\n"],
    },
    { name: "graphql", parser: graphql, samples: [GRAPHQL] },
    { name: "lua", parser: lua, samples: [LUA] },
    { name: "python", parser: python, samples: [PYTHON] },
    {
      name: "quiz",
      parser: quiz,
      samples: ["goto 3", " NEXT", '$add "What’s 2+2?" 4', "$$5", "help $hint", "“a b” c"],
    },
    {
      name: "png",
      parser: png,
      samples: [PNG, ...publicFiles("png", /^[^x].*\.png$/, "latin1")],
      isBinary: true,
      repair: withCrcs,
      secondOpinion: byPrinting(png),
    },
    { name: "wasm", parser: wasm, samples: [WASM], isBinary: true },
    { name: "zip", parser: zip, samples: [ZIP], isBinary: true },
  ];
}
