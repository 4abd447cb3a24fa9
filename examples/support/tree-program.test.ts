import { describe, expect, test } from "vitest";
import { jsonLines } from "./json.ts";
import { exampleCli } from "./testing.ts";

describe.each([
  ["graphql", "{ a }", "{ a\n( }", "Document"],
  ["lua", "f()", "f(\n,", "Chunk"],
  ["python", "f()", "f\n  g", "Module"],
])("%s", async (name, good, bad, kind) => {
  const cli = await exampleCli(name);
  const [valid, invalid] = [cli.file("good", good), cli.file("bad", bad)];

  test("prints the tree of a file, or of standard input", () => {
    const { stdout, code } = cli.run([valid]);
    expect([JSON.parse(stdout), code]).toMatchObject([{ kind, start: 0 }, 0]);
    expect(cli.run([], good).stdout).toBe(stdout);
  });

  test("checks many files, and reports each error", () => {
    expect(cli.run(["--check", valid])).toEqual({ stdout: "", stderr: "", code: 0 });
    const { stdout, stderr, code } = cli.run([invalid, valid, invalid]);
    expect([stdout, stderr.match(/^bad:2:\d+: error/gm)?.length, code]).toEqual(["", 2, 1]);
  });

  test("reports every error in a file, with its fix", () => {
    const open = name === "graphql" ? "{ f(a: 1 }" : "f(1";
    const { stderr, code } = cli.run([], `${open}\n${good}\n${good}\n${open}\n${good}\n`);
    expect([
      stderr.match(/: error: /g)?.length,
      stderr.match(/= insert "\)"/g)?.length,
      code,
    ]).toEqual([2, 2, 1]);
  });

  test("a file that cannot be read hides no other's error", () => {
    const { stderr, code } = cli.run(["--check", "missing", invalid]);
    expect([stderr, code]).toEqual([expect.stringMatching(/missing[\s\S]*bad:2/), 2]);
  });
});

test("a tree is written as JSON.stringify would write it, at any depth", () => {
  const value = { a: [1, undefined, "\u009b", [], {}], b: undefined, c: { d: null } };
  expect([...jsonLines(value)].join("\n")).toBe(
    JSON.stringify(value, null, 2).replace("\u009b", "\\u009b"),
  );
  const deep = Array.from({ length: 20_000 }).reduce((left) => ({ left }), 0);
  expect([...jsonLines(deep)]).toHaveLength(40_001);
});

describe("a Python file", async () => {
  const cli = await exampleCli("python");

  test("may declare its encoding", () => {
    const source = Buffer.from("#!/bin/python\n# -*- coding: latin-1 -*-\ncafé", "latin1");
    expect(cli.run([], source).stdout).toContain('"id": "café"');
    expect(cli.run([], Buffer.concat([Buffer.from("\n"), source])).stderr).toContain("--encoding");
  });
});
