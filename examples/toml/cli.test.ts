import { expect, test } from "vitest";
import { exampleCli } from "../support/testing.ts";

const cli = await exampleCli("toml");

test("converts a file to indented JSON", () => {
  const value = { a: { b: [1, {}, []], c: "é" } };
  const file = cli.file("in.toml", "[a]\r\nb = [1, {}, []]\r\nc = 'é'\r\n");
  expect(cli.run([file])).toEqual({
    stdout: `${JSON.stringify(value, null, 2)}\n`,
    stderr: "",
    code: 0,
  });
});

test("keeps exact what JSON has no type for, and escapes control characters", () => {
  const { stdout } = cli.run(
    ["--compact"],
    'a = [9223372036854775807, 1.0, -0.0, -inf, nan, 07:32, "\\e\\x9b"]',
  );
  expect(stdout).toBe(
    '{"a":[9223372036854775807,1.0,-0.0,"-inf","nan","07:32:00","\\u001b\\u009b"]}\n',
  );
});

test("--tagged gives each value with its type", () => {
  expect(JSON.parse(cli.run(["--tagged"], "a = [true, 1e3]").stdout)).toEqual({
    a: [
      { type: "bool", value: "true" },
      { type: "float", value: "1000.0" },
    ],
  });
});

test("bad input gets a caret, and exit code 1", () => {
  expect(cli.run([], "a = 1\na = 2\n")).toEqual({
    stdout: "",
    stderr:
      '<stdin>:2:1: error: duplicate key: "a" is already defined as a value\n2 | a = 2\n  | ^\n',
    code: 1,
  });
  expect(cli.run([], Uint8Array.of(0x23, 0xc3)).code).toBe(1);
});

test("one byte-order mark may begin the input, but not two", () => {
  expect([1, 2].map((count) => cli.run([], `${"\ufeff".repeat(count)}a = 1`).code)).toEqual([0, 1]);
});

test("has help, and exits with 2 for a missing file", () => {
  expect(cli.run(["--help"])).toMatchObject({
    stdout: expect.stringContaining("--tagged"),
    code: 0,
  });
  expect(cli.run(["missing.toml"]).code).toBe(2);
});
