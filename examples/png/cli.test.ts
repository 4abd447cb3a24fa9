import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exampleCli } from "../support/testing.ts";
import { chunkOf, data, end, fileOf, headerOf, sample } from "./samples.ts";

const cli = await exampleCli("png");
const file = cli.file("sample.png", sample);
const read = (name: string) => readFileSync(join(cli.folder, name));

test("lists the chunks of a file or of standard input", () => {
  const stdout = [
    "IHDR       13  1x1, 8-bit indexed",
    "gAMA        4",
    "PLTE        3  1-colour palette",
    "tEXt       11  Title: café\\u001b",
    "zTXt       23  Comment: packed",
    "iTXt       26  Title: π",
    "IDAT       10",
    "IEND        0\n",
  ].join("\n");
  expect(cli.run([file])).toEqual({ stdout, stderr: "", code: 0 });
  expect(cli.run([], sample).stdout).toBe(stdout);
});

test("shows damage in a hex dump", () => {
  const { stderr, code } = cli.run(
    [],
    sample.map((byte, index) => (index === 20 ? 9 : byte)),
  );
  expect(code).toBe(1);
  expect(stderr).toMatch(/byte 8: error: .*CRC\n00000000 \| 89 50 4e 47/);
});

test("sets text in a new file, and changes nothing else", () => {
  const plain = cli.file("plain.png", fileOf(headerOf(8, 0), data, end));
  expect(cli.run([plain, "--set", "Author=a=é", "-o", "one.png"]).code).toBe(0);
  expect(read("one.png")).toEqual(
    fileOf(headerOf(8, 0), data, chunkOf("tEXt", "Author\0a=é"), end),
  );

  expect(cli.run([file, "--set", "Title=ω", "--set", "Comment=new", "-o", "two.png"]).code).toBe(0);
  expect(cli.run(["two.png"]).stdout.match(/\w+: .*/g)).toEqual([
    "Title: ω",
    "Comment: new",
    "Title: π",
  ]);
  expect(read(file)).toEqual(sample);
});

test("writes the copy to standard output for -", () => {
  expect(spawnSync(process.execPath, [cli.program, "-o", "-"], { input: sample }).stdout).toEqual(
    sample,
  );
});

test.each([
  [["--set", "a=b"], "needs --output"],
  [["--set", "a", "-o", "new.png"], "KEYWORD=TEXT"],
  [["--set", "π=b", "-o", "new.png"], "a keyword is"],
  [["--set", "a=b", "-o", file], "--force"],
  [["--set", "a=b", "-o", ".", "--force"], "not a regular file"],
  [["--set", "a=b", "-o", "missing/new.png"], "cannot write"],
])("writes nothing for %j", (args, message) => {
  const before = readdirSync(cli.folder);
  expect(cli.run([file, ...args])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync(cli.folder)).toEqual(before);
  expect(read(file)).toEqual(sample);
});

test.skipIf(process.platform === "win32")("leaves the old file when a write fails half way", () => {
  const old = cli.file("old.png", "old");
  const before = readdirSync(cli.folder);
  const args = [cli.program, file, "--set", `a=${"x".repeat(9000)}`, "-o", old, "--force"];
  const limited = ["-c", 'trap "" XFSZ; ulimit -f 1; exec "$@"', "sh", process.execPath, ...args];
  expect(spawnSync("sh", limited, { cwd: cli.folder }).status).toBe(2);
  expect(readdirSync(cli.folder)).toEqual(before);
  expect(`${read(old)}`).toBe("old");
});
