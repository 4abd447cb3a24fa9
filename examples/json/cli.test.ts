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

test.each([
  ["Latin-1", Buffer.from('[\n"a",\n"caf\xe9"]', "latin1"), 3],
  ["a cut character", Buffer.from('"\ufffd"\r\n\ufffd').subarray(0, -1), 2],
  ["UTF-16", Buffer.from("\ufeff[]", "utf16le"), 1],
])("refuses %s rather than garble it", (_, bytes, line) => {
  const stderr = `json: <stdin>: line ${line} is not valid UTF-8; save the file as UTF-8\n`;
  expect(cli.run([], bytes)).toEqual({ stdout: "", stderr, code: 1 });
});

test.each([
  [["absent.json"], "json: cannot read absent.json: no such file or directory\n"],
  [["\x1b[2J"], "json: cannot read \\u001b[2J: no such file or directory\n"],
  [["."], "json: cannot read .: illegal operation on a directory\n"],
  [["--nope"], "json: Unknown option '--nope'\nRun it with --help to see its usage.\n"],
  [["a", "b"], "json: Unexpected argument 'b'\nRun it with --help to see its usage.\n"],
])("exits with 2 for %j", (args, stderr) => {
  expect(cli.run(args)).toEqual({ stdout: "", stderr, code: 2 });
});

test("has --help", () => {
  expect(cli.run(["--help"])).toEqual({
    stdout: expect.stringMatching(/^Usage: /),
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
