import { expect, test } from "vitest";
import { exampleCli } from "../support/testing.ts";

const cli = await exampleCli("outline");

test("prints the tree as JSON, with control characters escaped", () => {
  const { stdout, code } = cli.run([], "TODO a\x9b\n");
  expect(JSON.parse(stdout)).toEqual([{ status: "TODO", title: "a\x9b", children: [] }]);
  expect([stdout.includes("\x9b"), code]).toEqual([false, 0]);
});

test("--numbered numbers the titles of a file", () => {
  const file = cli.file("plan", "a\n  DONE b\n  c\x1b\nd\n");
  expect(cli.run(["--numbered", file]).stdout).toBe("1. a\n1.1. DONE b\n1.2. c\\u001b\n2. d\n");
});

test("bad indentation gets a caret, and exit code 1", () => {
  expect(cli.run([], "a\n    b\n  c\n")).toEqual({
    stdout: "",
    stderr: expect.stringMatching(
      /^<stdin>:3:3: error: this line is indented .*\n3 \| {3}c\n {2}\| {3}\^\n$/,
    ),
    code: 1,
  });
});

test("has help, and exits with 2 for a missing file", () => {
  expect(cli.run(["--help"])).toMatchObject({
    stdout: expect.stringContaining("--numbered"),
    code: 0,
  });
  expect(cli.run(["missing"]).code).toBe(2);
});
