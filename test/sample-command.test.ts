// Tests `pairsec sample` as a user gets it: from the packed file, installed elsewhere.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { between, integer, sepBy } from "pairsec";
import { sample } from "pairsec/inspect";
import { beforeAll, expect, test } from "vitest";
import { consumer } from "./consumer.ts";

const user = consumer();
const program = join(user.folder, "node_modules/.bin/pairsec");
const list = between("[", sepBy(integer, ","), "]");

function pairsec(line: string, input?: Uint8Array) {
  const { stdout, stderr, status } = spawnSync(program, line.split(" "), {
    cwd: user.folder,
    input,
  });
  return { bytes: stdout, text: String(stdout), stderr: String(stderr), code: status };
}

beforeAll(() => {
  user.installPacked();
  user.write(
    "grammar.mjs",
    `import * as p from "pairsec";
     import * as b from "pairsec/binary";
     export const list = p.between("[", p.sepBy(p.integer, ","), "]");
     export const record = p.seq(b.magic([0xff, 0x1b, 0]), b.restBytes);
     export const escape = p.literal("a\\x1b[2J\\nb");
     export const closed = p.rule("door", () => p.fail("shut"));`,
  );
});

test("it writes the sample of a seed and a size, and nothing more", () => {
  expect(pairsec("sample grammar.mjs#list")).toMatchObject({ text: sample(list).value, code: 0 });
  expect(pairsec("sample grammar.mjs#list --seed 7 --size 300").text).toBe(
    sample(list, { seed: 7, size: 300 }).value,
  );
});

test("bytes are raw, and parse reads them back", () => {
  const { bytes } = pairsec("sample grammar.mjs#record --size 50");
  expect([bytes.length, ...bytes.subarray(0, 3)]).toEqual([50, 0xff, 0x1b, 0]);
  expect(pairsec("parse grammar.mjs#record", bytes).code).toBe(0);
});

test("--count gives a line of JSON for each seed, and --json the whole outcome", () => {
  const lines = pairsec("sample grammar.mjs#list --seed 5 --count 3").text.trimEnd().split("\n");
  expect(lines.map((line) => JSON.parse(line))).toEqual(
    [5, 6, 7].map((seed) => sample(list, { seed }).value),
  );
  expect(pairsec("sample grammar.mjs#record --size 0 --json").text).toBe(
    '{"ok":true,"value":[255,27,0]}\n',
  );
});

test("no sample is exit code 1, with the part at fault", () => {
  const stderr = expect.stringContaining('cannot sample fail("shut") in rule "door"');
  expect(pairsec("sample grammar.mjs#closed")).toMatchObject({ text: "", stderr, code: 1 });
  const { text, code } = pairsec("sample grammar.mjs#closed --json");
  expect([JSON.parse(text).error.path, code]).toEqual([["door"], 1]);
});

test.each([
  ["sample grammar.mjs#list --seed x", "--seed takes a whole number"],
  ["sample grammar.mjs#list --seed 99999999999999999999", "may add up to at most"],
  ["sample grammar.mjs#list --size 99999999", "--size takes at most"],
  ["sample grammar.mjs#list input.txt", "Unexpected argument"],
  ["check grammar.mjs#list --seed 1", "--seed does not apply to check"],
])("%s is bad usage", (line, message) => {
  expect(pairsec(line)).toMatchObject({ stderr: expect.stringContaining(message), code: 2 });
});

test.each([
  ["escape", /^a\\\w+\[2J\nb\n$/],
  ["record --size 0", /^ff 1b 00\n$/i],
])("a terminal gets no control character from %s", (rest, shown) => {
  user.write("terminal.cjs", "process.stdout.isTTY = true;");
  const args = ["-r", "./terminal.cjs", program, "sample", ...`grammar.mjs#${rest}`.split(" ")];
  expect(String(spawnSync(process.execPath, args, { cwd: user.folder }).stdout)).toMatch(shown);
});
