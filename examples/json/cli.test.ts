import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { exampleCli } from "../support/testing.ts";

const cli = await exampleCli("json");
const value = { a: [1, "é🙂\n", [], {}], b: { c: null } };
const document = JSON.stringify(value);
const success = { stdout: `${JSON.stringify(value, null, 2)}\n`, stderr: "", code: 0 };

test("reads standard input or a file", () => {
  expect(cli.run([], document)).toEqual(success);
  expect(cli.run(["-"], document)).toEqual(success);
  expect(cli.run([cli.file("good.json", document)])).toEqual(success);
});

test("reads past a byte-order mark and CRLF", () => {
  expect(cli.run([], `\ufeff${success.stdout.replaceAll("\n", "\r\n")}`)).toEqual(success);
});

test("prints on one line with --compact", () => {
  expect(cli.run(["--compact"], success.stdout).stdout).toBe(`${document}\n`);
});

test("prints what reads back as the same value", () => {
  const exact = '[-0,1e999,-1e999,{"__proto__":1}]\n';
  expect(cli.run(["--compact"], exact).stdout).toBe(exact);
});

test("reports bad input with its file and a caret, without colour in a pipe", () => {
  const { stdout, stderr, code } = cli.run([cli.file("bad.json", '{\n  "a": [1 x]\n}')]);
  expect({ stdout, code }).toEqual({ stdout: "", code: 1 });
  expect(stderr).toContain("bad.json:2:11");
  expect(stderr).toContain('expected "," or "]", found "x"');
  expect(stderr).toContain("^");
  expect(stderr).not.toContain("\x1b");
});

const utf16 = (text: string) => Buffer.from(text, "utf16le");

test.each<[string, Buffer, ...string[]]>([
  ["UTF-16", utf16('\ufeff"é€"\r\n')],
  ["big-endian UTF-16", utf16('\ufeff"é€"').swap16()],
  ["unmarked UTF-16", utf16('"é€"'), "--encoding", "utf-16le"],
  ["a code page", Buffer.from('"\xe9\x80"', "latin1"), "--encoding", "windows-1252"],
  ["GBK, as the standard has it", Buffer.from("22a8a6a2e322", "hex"), "--encoding", "gbk"],
  ["a code page that Node lacks", Buffer.from("22e9a422", "hex"), "--encoding", "iso-8859-16"],
])("reads %s", (_, bytes, ...args) => {
  for (const mode of ["--compact", "--lines"])
    expect(cli.run([mode, ...args], bytes)).toEqual({ stdout: '"é€"\n', stderr: "", code: 0 });
});

test.each([
  [
    "a code page",
    Buffer.from('1\n2\n"caf\xe9"', "latin1"),
    /line 3 is not valid UTF-8.*--encoding/,
  ],
  [
    "a cut character",
    Buffer.from('"\ufffd"\r\n\ufffd').subarray(0, -1),
    /line 2 is not valid UTF-8/,
  ],
  ["a false mark", Buffer.from("\xef\xbb\xbf\xe9", "latin1"), /line 1 .* byte-order mark declares/],
  ["unmarked UTF-16", utf16("[]").swap16(), /--encoding utf-16be/],
  ["UTF-32", utf16("\ufeff\x001\0"), /is UTF-32/],
])("refuses %s rather than garble it", (_, bytes, message) => {
  for (const mode of ["--compact", "--lines"])
    expect(cli.run([mode], bytes)).toMatchObject({
      stderr: expect.stringMatching(message),
      code: 1,
    });
});

test("--lines skips blank lines, reports each bad one, and goes on", () => {
  const { stdout, stderr, code } = cli.run(["--lines"], '{ "a": 1 }\r\n\n[1,\n2 3\n"\x9b"');
  expect({ stdout, code }).toEqual({ stdout: '{"a":1}\n"\\u009b"\n', code: 1 });
  expect(stderr.match(/^<stdin>:\d+:\d+(?=: error)/gm)).toEqual(["<stdin>:3:4", "<stdin>:4:3"]);
  expect(stderr).toContain("4 | 2 3\n  |   ^");
});

test("--lines prints a line while its input is still open", async () => {
  const child = spawn(process.execPath, [cli.program, "--lines"]);
  child.stdin.write("[ 1 ]\n[");
  expect(String(await once(child.stdout, "data"))).toBe("[1]\n");
  child.stdin.end("2]");
  expect((await once(child, "close"))[0]).toBe(0);
});

test.each([
  [["absent.json"], "json: cannot read absent.json: no such file or directory\n"],
  [["\x1b[2J"], "json: cannot read \\u001b[2J: no such file or directory\n"],
  [["."], "json: cannot read .: illegal operation on a directory\n"],
  [["--lines", "absent"], "json: cannot read absent: no such file or directory\n"],
  [["--encoding", "x"], expect.stringMatching(/^json: Unknown encoding 'x'/)],
  [["--nope"], "json: Unknown option '--nope'\nRun it with --help to see its usage.\n"],
  [["a", "b"], "json: Unexpected argument 'b'\nRun it with --help to see its usage.\n"],
])("exits with 2 for %j", (args, stderr) => {
  expect(cli.run(args)).toEqual({ stdout: "", stderr, code: 2 });
});

test("has --help", () => {
  expect(cli.run(["--help"])).toEqual({
    stdout: expect.stringMatching(/^Usage: .*\n {2}--encoding NAME /s),
    stderr: "",
    code: 0,
  });
});

test("stops quietly when its output is closed", async () => {
  const child = spawn(process.execPath, [cli.program]);
  child.stdout.destroy();
  child.stdin.end(JSON.stringify(Array(100_000).fill(1)));
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect({ stderr, code }).toEqual({ stderr: "", code: 0 });
});

test("keeps its exit code when standard error is closed", async () => {
  const child = spawn(process.execPath, [cli.program]);
  child.stderr.destroy();
  child.stdin.end("[1,");
  expect((await once(child, "close"))[0]).toBe(1);
});
