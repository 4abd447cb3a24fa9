// Compares the command with Python's zipfile, on archives that it and Info-ZIP's zip make.
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { exampleCli } from "../support/testing.ts";
import { archiveOf } from "./samples.ts";

const cli = await exampleCli("zip");
const run = (command: string, args: string[], input: string = "") =>
  execFileSync(command, args, { cwd: cli.folder, input, maxBuffer: Number.POSITIVE_INFINITY });

/** The program that `variable` names; or else `command`, if that is installed. */
function programAt(variable: string, command: string): string {
  const program = process.env[variable] ?? (spawnSync(command, ["-h"]).error ? "" : command);
  if (!program)
    console.warn(`The ZIP tests that need ${command} are skipped: set ${variable} to it.`);
  return program;
}
const python = programAt("PAIRSEC_PYTHON", "python3");
const zip = programAt("PAIRSEC_ZIP", "zip");
const judge = (...args: string[]) =>
  run(python, [fileURLToPath(new URL("judge.py", import.meta.url)), ...args]).toString();

/** Compares the listing, and the content of the first few entries. Gives the number of entries. */
function compare(file: string): number {
  const judged: { name: string; sha1: string }[] = JSON.parse(judge("read", file));
  const { stdout, stderr, code } = cli.run([file]);
  expect([stderr, code]).toEqual(["", 0]);
  const listed = [...stdout.matchAll(/^ *(\d+) +(\w+) +(\w+) {2}(\S+ \S+) {2}(.*)\n/gm)].map(
    ([, size, method, crc, time, name]) => ({
      name,
      size: Number(size),
      method,
      crc: Number.parseInt(crc, 16),
      time: time.split(/\D/).map(Number),
    }),
  );
  expect(listed).toEqual(judged.map(({ sha1: _, ...entry }) => entry));
  for (const { name, sha1 } of judged.slice(0, judged.length > 9 ? 1 : 9))
    expect(
      createHash("sha1")
        .update(run(process.execPath, [cli.program, file, name]))
        .digest("hex"),
    ).toBe(sha1);
  return listed.length;
}

const holds = (file: string, signature: string) =>
  readFileSync(join(cli.folder, file)).includes(signature);
const [END, END64, DESCRIPTOR] = ["PK\x05\x06", "PK\x06\x06", "PK\x07\x08"];

describe.skipIf(!python)("what zipfile makes", () => {
  beforeAll(() => void judge("make"));

  test.each([
    ["stored.zip", 4, END],
    ["commented.zip", 4, "note note"],
    ["empty.zip", 0, END],
    ["piped.zip", 4, DESCRIPTOR],
    ["appended.zip", 4, "#!"],
    ["zip64.zip", 4, END64],
    ["many.zip", 65_536, END64],
  ])("%s", (file, count, signature) => {
    expect(holds(file, signature)).toBe(true);
    expect(compare(file)).toBe(count);
  });
});

test.skipIf(!python)("all of code page 437", () => {
  const name = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
  expect(compare(cli.file("cp437.zip", archiveOf([{ name, flags: 0 }])))).toBe(1);
});

describe.skipIf(!python || !zip)("what zip makes", () => {
  beforeAll(() => {
    mkdirSync(join(cli.folder, "tree"));
    cli.file("tree/a.txt", "alpha ".repeat(100_000));
    cli.file("tree/日本 café.bin", Uint8Array.of(0, 255, 128));
    cli.file("tree/empty", "");
  });

  test.each([
    ["-9", END],
    ["-0", END],
    ["-z", "a note"],
    ["-fd", DESCRIPTOR],
    ["-fz", END64],
  ])("with %s", (flag, signature) => {
    const file = `with${flag}.zip`;
    run(zip, ["-qr", flag, file, "tree"], flag === "-z" ? "a note\n" : "");
    expect(holds(file, signature)).toBe(true);
    expect(compare(file)).toBe(4);
  });

  test("on a pipe", () => {
    expect(compare(cli.file("pipe.zip", run(zip, ["-qr", "-", "tree"])))).toBe(4);
  });

  test("with a password, which is listed and not read", () => {
    run(zip, ["-q", "-P", "word", "locked.zip", "tree/a.txt"]);
    expect(cli.run(["locked.zip"]).stdout).toMatch(/^ +600000 +encrypted .* tree\/a.txt\n$/);
    expect(cli.run(["locked.zip", "tree/a.txt"])).toEqual({
      stdout: "",
      stderr: "zip: tree/a.txt: it is encrypted\n",
      code: 1,
    });
  });
});
