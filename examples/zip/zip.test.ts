import { engines, errorOf, seeded } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { exampleCli } from "../support/testing.ts";
import { dataOf, zip } from "./grammar.ts";
import { archiveOf, type Member, numbers, type Summary } from "./samples.ts";

const cli = await exampleCli("zip");
const A = { name: "a.txt", content: "alpha ".repeat(9) };
const B = { name: "b.txt", content: "beta", method: 0 };
const ALL_ONES = 0xffff_ffff;
const zip64 = (...values: (number | bigint)[]) =>
  Buffer.concat([numbers(2, 1, 8 * values.length), numbers(8, ...values)]);

describe.each(engines)("the %s grammar", (_, engine) => {
  const parser = engine(zip);
  const namesIn = (archive: Uint8Array) => parser.parseOrThrow(archive).map(({ name }) => name);

  test.each([
    ["text", Buffer.from("a note")],
    ["the end signature", Buffer.from(`PK\x05\x06${"x".repeat(30)}`)],
    ["a whole archive", archiveOf([B])],
    ["an empty archive", archiveOf([])],
    ["as many signatures as fit", Buffer.alloc(0xffff, "PK\x05\x06")],
  ])("finds the directory before a comment that holds %s", (_, comment) => {
    for (const isZip64 of [false, true])
      expect(namesIn(archiveOf([A], { comment, isZip64 }))).toEqual(["a.txt"]);
  });

  test("takes from a ZIP64 field just the values that overflowed, among other fields and padding", () => {
    const extra = Buffer.concat([
      numbers(2, 0x5455, 2, 0),
      zip64(2 ** 40, 2 ** 33),
      Buffer.alloc(3),
    ]);
    const archive = archiveOf([{ ...B, size: ALL_ONES, offset: ALL_ONES, extra }]);
    expect(parser.parseOrThrow(archive)).toMatchObject([
      { size: 2 ** 40, packedSize: 4, offset: 2 ** 33 },
    ]);
  });

  test("refuses an archive that is cut short anywhere, even just after one that it holds", () => {
    const inner = [archiveOf([]), archiveOf([A])].map((content) => ({ ...B, content }));
    const archive = archiveOf([A, ...inner], { isZip64: true, comment: Buffer.from("note") });
    expect(namesIn(archive)).toHaveLength(3);
    for (let length = 0; length < archive.length; length++)
      expect(parser.parse(archive.subarray(0, length)).ok).toBe(false);
  });

  test.each<[Summary, RegExp]>([
    [{ offset: 9999 }, /^offset 9999 is outside the input/],
    [{ offset: 1 }, /^expected an entry of the directory/],
    [{ size: 9999 }, /^9999 bytes wanted/],
    [{ count: 2 }, /stated number of entries, 2$/],
    [{ count: 0 }, /stated number of entries, 0$/],
    [{ count: 0, size: 0, offset: 0 }, /^the directory ends at byte 0, but the end record/],
    [{ disk: 1 }, /split archive/],
    [{ isZip64: true, disk: 1 }, /split archive/],
    [{ isZip64: true, count: 2n ** 64n - 1n }, /stated number of entries, 18446744073709551615$/],
    [{ isZip64: true, size: 2n ** 60n }, /bytes wanted/],
    [{ isZip64: true, offset: 2n ** 64n - 1n }, /^offset 18446744073709551615 is outside/],
  ])("refuses an end record that says %o", (summary, message) => {
    expect(errorOf(parser.parse(archiveOf([A], summary))).message).toMatch(message);
  });

  test("gives a value or a syntax error for damaged archives", () => {
    const random = seeded(1);
    const outcomes = new Set<string>();
    for (let round = 0; round < 500; round++) {
      const archive = archiveOf([A, { ...B, size: ALL_ONES, extra: zip64(4) }], {
        isZip64: round % 2 === 0,
      });
      for (let count = 0; count < 3; count++)
        archive[random.integer(0, archive.length - 1)] = random.pick([0, 1, 0x80, 0xff]);
      const result = parser.parse(archive);
      const results = result.ok
        ? result.value.map((entry) => dataOf(entry).parsePrefix(archive))
        : [result];
      for (const one of results) outcomes.add(one.ok ? "value" : one.errors[0].kind);
    }
    expect([...outcomes].sort()).toEqual(["syntax", "value"]);
  });
});

describe("the command", () => {
  const extract = (member: Member) => cli.run(["-", "a.txt"], archiveOf([member, B]));

  test("lists an archive, and writes an entry", () => {
    const file = cli.file("two.zip", archiveOf([{ ...A, crc: 0xabc }, B]));
    expect(cli.run([file])).toEqual({
      stdout:
        "        54  deflated   00000abc  2024-01-01 12:00:00  a.txt\n" +
        "         4  stored     8f910463  2024-01-01 12:00:00  b.txt\n",
      stderr: "",
      code: 0,
    });
    expect(cli.run([file, "b.txt"])).toEqual({ stdout: "beta", stderr: "", code: 0 });
    expect(extract(A)).toEqual({ stdout: A.content, stderr: "", code: 0 });
    expect(cli.run([file, "c"])).toEqual({
      stdout: "",
      stderr: "zip: no entry is called 'c'\n",
      code: 1,
    });
  });

  test.each<[string, Partial<Member>]>([
    ["its checksum is 8f910463, but should be 00000001", { content: "beta", crc: 1 }],
    ["it is larger than its stated size of 10 bytes", { content: Buffer.alloc(2 ** 24), size: 10 }],
    ["it is larger than its stated size of 10 bytes", { method: 0, size: 10 }],
    [
      "it has only 54 of its stated 1125899906842624 bytes",
      { size: ALL_ONES, extra: zip64(2 ** 50) },
    ],
    ["its compressed data is damaged: invalid block type", { data: Buffer.of(7) }],
    ["its compressed data is damaged: unexpected end of file", { packedSize: 3 }],
    ["it is encrypted", { flags: 1 }],
    ["it is compressed by bzip2", { method: 12 }],
    ["it is compressed by method-77", { method: 77 }],
    ["offset 9999 is outside the input", { offset: 9999 }],
    ["expected the header of an entry", { offset: 1 }],
    ["the header has another name", { data: Buffer.of(), offset: 35 }],
    ["2147483648 bytes wanted", { packedSize: 2 ** 31 }],
  ])("writes nothing of an entry if %s", (message, lie) => {
    expect(extract({ ...A, ...lie })).toEqual({
      stdout: "",
      stderr: expect.stringContaining(`a.txt: ${message}`),
      code: 1,
    });
  });

  test("lists an entry that is not where it should be, and says so", () => {
    const { stdout, stderr, code } = cli.run([], archiveOf([{ ...A, offset: 9999 }, B]));
    expect([stdout.match(/\w\.txt/g), code]).toEqual([["a.txt", "b.txt"], 1]);
    expect(stderr).toContain("a.txt: offset 9999 is outside the input");
  });

  test.each([
    [
      "expected the end record of a ZIP archive, found end of input",
      archiveOf([A]).subarray(0, -1),
    ],
    ["expected the end record of a ZIP archive", Buffer.of()],
    ["invalid UTF-8", archiveOf([{ name: Buffer.of(0xff) }])],
    ["beyond 2⁵³", archiveOf([{ ...A, size: ALL_ONES, extra: zip64(2n ** 63n) }])],
  ])("says %j", (message, archive) => {
    expect(cli.run([], archive)).toEqual({
      stdout: "",
      stderr: expect.stringContaining(message),
      code: 1,
    });
  });

  test("shows names as text, and finds them as they are shown", () => {
    const name = "\x1b[2J\n\0\x9b\u202etxt.\u2066é\u2028";
    const escaped = "\\u001b[2J\\u000a\\u0000\\u009b\\u202etxt.\\u2066é\\u2028";
    const archive = archiveOf([{ ...B, name }]);
    expect(cli.run([], archive).stdout.slice(54)).toBe(`${escaped}\n`);
    expect(cli.run(["-", escaped], archive).stdout).toBe("beta");
    for (const lie of [{ crc: 1 }, { offset: 1 }]) {
      const { stderr } = cli.run(["-", escaped], archiveOf([{ ...B, name, ...lie }]));
      expect(stderr).toContain(escaped);
      expect(stderr).not.toMatch(/[^\n -~é]/);
    }
  });

  test("writes the last of two entries with one name, and says so", () => {
    expect(extract(A).stderr).toBe("");
    expect(cli.run(["-", "b.txt"], archiveOf([{ ...A, name: "b.txt" }, B]))).toEqual({
      stdout: "beta",
      stderr: "zip: 2 entries are called 'b.txt'; this is the last\n",
      code: 0,
    });
  });
});
