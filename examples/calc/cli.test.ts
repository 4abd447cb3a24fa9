import { expect, test } from "vitest";
import { exampleCli } from "../support/testing.ts";

const cli = await exampleCli("calc");

test("answers the lines of a pipe", () => {
  expect(cli.run([], "x = 2\r\n\r\nx * 3 + y # partly\r\n")).toEqual({
    stdout: "6 + y\n",
    stderr: "",
    code: 0,
  });
});

test("reports every bad line of a file, and answers the rest", () => {
  const file = cli.file("sums", `1 +\n 1 / 0 # no\n${"(".repeat(5000)}\n2 * 3`);
  const { stdout, stderr, code } = cli.run([file]);
  expect({ stdout, code }).toEqual({ stdout: "6\n", code: 1 });
  expect(stderr.match(/^sums:\d+/gm)).toEqual(["sums:1", "sums:2", "sums:3"]);
  expect(stderr).toContain("sums:2:2: error: division by zero\n2 |  1 / 0 # no\n  |  ^^^^^\n");
});

test("has help, and exits with 2 for a missing file", () => {
  expect(cli.run(["--help"])).toMatchObject({ stdout: expect.stringContaining(":show"), code: 0 });
  expect(cli.run(["missing"]).code).toBe(2);
});

test("names a stray zero, and advises UTF-16 only for UTF-16", () => {
  const { stdout, stderr } = cli.run([], "1\0 + 2\n3 * 4\n");
  expect(stderr).toMatch(/^<stdin>:1:2: error: .*found "\\u0000"/);
  expect(stdout).toBe("12\n");
  expect(cli.run([], Buffer.from("1 + 2\n", "utf16le")).stderr).toContain("--encoding utf-16le");
});
