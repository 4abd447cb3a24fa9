import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { exampleCli } from "../support/testing.ts";
import { spectrum } from "./spectrum.ts";

const cli = await exampleCli("csv");
const records = '{"name":"Zoë","n":"007"}\n{"name":"a, b; c","n":"1,5"}\n';
const table = (s: string) => `name${s}n\nZoë${s}007\n"a, b; c"${s}"1,5"\n`;

test.each<[string, string | Buffer, ...string[]]>([
  ["commas", table(",")],
  ["semicolons, with a bare comma", table(";").replace('"1,5"', "1,5")],
  ["tabs", table("\t")],
  ["a sep= line", `\ufeffsep=|\r\n${table("|")}`],
  ["a sep= line with space after it", `sep=; \n${table(";")}`],
  ["a sep= line that spells a tab", `sep=\\t\n${table("\t")}`],
  ["a sep= line padded with commas", `sep=|,,\n${table("|")}`],
  ["--separator", table("|"), "--separator", "|"],
  ["empty rows", `\n,\n${table(",").replace("007\n", "007\n\n,\n  \n")}\n`],
  ["empty columns", table(",").replaceAll("\n", ",,\n")],
  [
    "UTF-16 with CRLF",
    Buffer.from(`\ufeff${table(";").trim().replaceAll("\n", "\r\n")}`, "utf16le"),
  ],
  ["a code page", Buffer.from(table(";"), "latin1"), "--encoding", "windows-1252"],
  ["a skipped title", `"Best" of 2020\n\n${table(";")}`, "--skip", "2"],
])("reads %s", (_, input, ...args) => {
  expect(cli.run(args, input)).toEqual({ stdout: records, stderr: "", code: 0 });
});

test.each<[string, string, ...string[]]>([
  ["", ""],
  ["a,b\n", ""],
  [`sep=${",".repeat(60)}x\n`, `["sep=",${'"",'.repeat(59)}"x"]\n`, "--no-header"],
  ["a\n1\n2\n", '{"a":"1"}\n{"a":"2"}\n'],
  ["b,1,__proto__\n\x1b,\x9b,\n", '{"b":"\\u001b","1":"\\u009b","__proto__":""}\n'],
  ["a;b,c\nx;1,5\ny;2\n", '{"a":"x","b,c":"1,5"}\n{"a":"y","b,c":"2"}\n'],
  ["a;a\n1\n", '["a","a"]\n["1"]\n', "--no-header"],
  ["T, 1\nx;y\n1;2\n", '["T, 1"]\n["x","y"]\n["1","2"]\n', "--no-header"],
  ["T\nx\ty\n1,5\t2\n", '["T"]\n["x","y"]\n["1,5","2"]\n', "--no-header"],
  ['a\tb\n"x\ty\n', '{"a":"\\"x","b":"y"}\n', "--no-quotes"],
  ["a\n1,5\n", '{"a":"1,5"}\n', "--separator", ";"],
])("converts %j", (input, stdout, ...args) => {
  expect(cli.run(args, input)).toEqual({ stdout, stderr: "", code: 0 });
});

test.each<[string | Buffer, RegExp]>([
  [`Report\n\n${table(";")}`, /line 1: this looks like a title.*--skip 2 /],
  [`Report,,\nBy Ann,,\na,b,c\n1,2,3\n`, /line 1: this looks like a title.*--skip 2 /],
  ["Sales, 2020\na,b,c\n1,2,3\n", /line 1: this looks like a title.*--skip 1 /],
  ["sep=;\nReport\na;b\n1;2\n", /line 2: this looks like a title.*--skip 2 /],
  [
    'a,b\n"1\r\n",2\n\n3\n',
    /line 5: this row has 1 cell, but the header on line 1 has 2.*--no-header/,
  ],
  ["Report\na;b\n1;2\n3;4\nEnd\n", /line 1: this looks like a title.*--skip 1 /],
  [`${"note\n".repeat(40)}a;b\n1;2\n`, /line 1: this looks like a title.*--skip 40 /],
  ["Report\na;b\n1;2\n3;4;5\n6;7\n", /line 1: this looks like a title.*--skip 1 /],
  ["a;b\n1,5;2,5;3\n1,5;2,5\n1,5;2,5\n", /line 2: this row has 3 cells/],
  ["a,b\n1,2,3\n", /line 2: this row has 3 cells.*--no-header/],
  ["a,b,\n1,2,\n1,2,3\n", /line 3: column 3 has a value, but no name.*--no-header/],
  ["\na,b,a\n1,2,3\n", /line 2: the column name "a" is repeated, in columns 1 and 3.*--no-header/],
  ['a;b\n1;"2\n3;4\n', /line 2: a quote is never closed.*--no-quotes/],
  ['"a,b\n1,2\n', /line 1: a quote is never closed/],
  ['a,b\n1,"2\n"3",4\n', /line 2: a quote is not closed at the end of its cell/],
  ["a;b,c\n1;2,3\n", /commas and semicolons.*--separator/],
  [Buffer.from(table(","), "latin1"), /line 2 is not valid UTF-8.*--encoding/],
])("explains %j", (input, message) => {
  expect(cli.run([], input)).toMatchObject({ stderr: expect.stringMatching(message), code: 1 });
});

test("explains a quote that is left open in a huge file, within a small heap", () => {
  const input = `a,b\n1,"${"2,3\n".repeat(7_000_000)}`;
  expect(cli.run([], input, { NODE_OPTIONS: "--max-old-space-size=128" })).toMatchObject({
    stderr: expect.stringMatching(/line 2: this row has over .* a quote is never closed/),
    code: 1,
  });
});

test("prints the rows above a bad one", () => {
  expect(cli.run([], "a,b\n1,2\n3\n4,5\n").stdout).toBe('{"a":"1","b":"2"}\n');
});

test.each([[["--separator", "ab"]], [["--skip", "x"]], [["absent.csv"]]])(
  "exits with 2 for %j",
  (args) => {
    expect(cli.run(args)).toMatchObject({
      stdout: "",
      stderr: expect.stringMatching(/^csv: /),
      code: 2,
    });
  },
);

test("prints a row, and stops at a bad one, while its input is still open", async () => {
  const child = spawn(process.execPath, [cli.program]);
  child.stdin.write("a;b\n1;2\n");
  expect(String(await once(child.stdout, "data"))).toBe('{"a":"1","b":"2"}\n');
  child.stdin.write("3\n");
  expect((await once(child, "close"))[0]).toBe(1);
});

test("shows progress on a large file, only on a terminal, and erases it", () => {
  const file = cli.file("large.csv", `a,b\n${`${"x".repeat(998)},\n`.repeat(6000)}`);
  const stderrOf = (name: string, isTerminal: boolean) => {
    const setUp = `data:text/javascript,process.stderr.isTTY=${isTerminal}`;
    return spawnSync(process.execPath, ["--import", setUp, cli.program, name], {
      cwd: cli.folder,
      env: { ...process.env, TERM: "xterm" },
      stdio: ["ignore", "ignore", "pipe"],
      encoding: "utf8",
    }).stderr.replaceAll("\x1b[K", "");
  };
  expect(stderrOf(file, true)).toMatch(/^(\r\d+% of 6 MB read)+\r$/);
  expect(stderrOf(file, false)).toBe("");
  expect(stderrOf(cli.file("small.csv", table(",")), true)).toBe("");
});

test.skipIf(!spectrum().length)("passes csv-spectrum (needs PAIRSEC_CORPUS)", () => {
  for (const { name, text, records } of spectrum()) {
    const lines = cli.run([], text).stdout.trimEnd().split("\n");
    expect(
      lines.map((line) => JSON.parse(line)),
      name,
    ).toEqual(records);
  }
});
