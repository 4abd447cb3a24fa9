import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { exampleCli } from "../support/testing.ts";
import { builtIn } from "./questions.ts";

const cli = await exampleCli("quiz");
const asked = (n: number) => `Question ${n} of 10: ${builtIn[n - 1].question}`;
/** The lines that it writes after the first question. */
const replies = (stdin: string, args: string[] = []) =>
  cli.run(args, stdin).stdout.split("\n").slice(1, -1);

test("plays from a pipe, and goes on after a bad line", () => {
  const { stdout, stderr, code } = cli.run([], "next\ngoto 3\n$hint\n$$5\nnxet\n$score");
  expect(stdout.split("\n")).toEqual([
    asked(1),
    asked(2),
    asked(3),
    'Hint: it begins with "$" and has 2 characters.',
    '"$5" is correct.',
    "Score: 1 of 10.",
    "",
  ]);
  expect(stderr).toBe(
    '<stdin>:5:1: error: unknown command "nxet"\n5 | nxet\n  | ^^^^\n  = did you mean "next"?\n',
  );
  expect(code).toBe(1);
});

test("every question can be answered, and counts once", () => {
  const lines = builtIn.map(({ answer }) => `"${answer.toUpperCase()}"\n"${answer}"\nnext\n`);
  expect(replies(`${lines.join("")}$score`).at(-1)).toBe("Score: 10 of 10.");
});

test("says when a move is out of range, and stays", () => {
  expect(replies("prev\ngoto 0\ngoto 11\nnext\ngoto 10\nnext\nprev")).toEqual([
    "Out of range: this is the first question.",
    "Out of range: the questions go from 1 to 10.",
    "Out of range: the questions go from 1 to 10.",
    asked(2),
    asked(10),
    "Out of range: this is the last question.",
    asked(9),
  ]);
});

test("adds a question, and keeps control characters from the terminal", () => {
  expect(replies('$add "Why \x1b[2J?" "no idea"\ngoto 11\n\x07\nNo  idea')).toEqual([
    "Added question 11.",
    "Question 11 of 11: Why \\u001b[2J?",
    '"\\u0007" is wrong.',
    '"No  idea" is correct.',
  ]);
});

test("has help, and --help", () => {
  expect(replies("help").join("\n")).toMatch(/goto <n>.*\$add <question> <answer>/s);
  expect(replies("help prev")).toEqual(["prev", "  Show the previous question"]);
  expect(replies("prev -h")).toEqual(replies("help prev"));
  expect(cli.run(["--help"])).toEqual({
    stdout: expect.stringMatching(/^Usage: /),
    stderr: "",
    code: 0,
  });
});

test("reads a pipe or a file as people save them", () => {
  const saved = "\ufeffnext \r\n\r\ngoto 5\rπ";
  const stdout = `${[asked(1), asked(2), asked(5), '"π" is correct.'].join("\n")}\n`;
  expect(cli.run([], saved)).toEqual({ stdout, stderr: "", code: 0 });
  expect(cli.run([cli.file("lines.txt", saved)])).toEqual({ stdout, stderr: "", code: 0 });
});

test("refuses input that is not UTF-8", () => {
  const { stderr, code } = cli.run([], Buffer.from("next\ncaf\xe9\n", "latin1"));
  expect({ stderr, code }).toEqual({
    stderr: expect.stringContaining("line 2 is not valid UTF-8"),
    code: 1,
  });
});

test("prints tokens with --tokens", () => {
  const { stdout, stderr, code } = cli.run(["--tokens"], "goto 5 $add\ngoto hi\n$$5\n");
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toEqual([
    [
      { kind: "goto", n: 5, start: 0, end: 6 },
      { kind: "operator", name: "add", start: 7, end: 11 },
    ],
    [{ kind: "str", value: "$5", start: 0, end: 3 }],
  ]);
  expect({ stderr, code }).toEqual({ stderr: expect.stringContaining("<stdin>:2:6"), code: 1 });
});

test("asks the questions of a file", () => {
  const file = cli.file(
    "own.txt",
    "\ufeff# Mine\r\n$add “Capital of Peru?” Lima\r\n\r\n$add Price? $$5",
  );
  expect(cli.run(["--questions", file], "lima\nnext\n$$5\n$score")).toEqual({
    stdout:
      'Question 1 of 2: Capital of Peru?\n"lima" is correct.\nQuestion 2 of 2: Price?\n"$5" is correct.\nScore: 2 of 2.\n',
    stderr: "",
    code: 0,
  });
});

test("reports every bad line of a file of questions, and asks nothing", () => {
  const file = cli.file("bad.txt", '$add why\n$add a b\n$add "c d\n');
  const { stdout, stderr, code } = cli.run(["--questions", file], "next");
  expect({ stdout, code }).toEqual({ stdout: "", code: 1 });
  expect(stderr.match(/bad\.txt:\d+:\d+/g)).toEqual(["bad.txt:1:9", "bad.txt:3:6"]);
});

test.each([
  [["--questions", cli.file("empty.txt", "# none\n")], 1, "has no questions"],
  [["--questions", "absent.txt"], 2, "cannot read absent.txt"],
  [["absent.txt"], 2, "cannot read absent.txt"],
  [["--nope"], 2, "Unknown option"],
])("%j exits with %i", (args, code, message) => {
  expect(cli.run(args)).toEqual({ stdout: "", stderr: expect.stringContaining(message), code });
});

test("replies to a line before its pipe is closed", async () => {
  const child = spawn(process.execPath, [cli.program, "--tokens"]);
  child.stdin.write("next\n");
  expect(String((await once(child.stdout, "data"))[0])).toContain('"next"');
  child.stdin.end();
  await once(child, "close");
});

test("stops quietly when its output is closed", async () => {
  const child = spawn(process.execPath, [cli.program]);
  child.stdout.destroy();
  child.stdin.end("next\n".repeat(100));
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect({ stderr, code }).toEqual({ stderr: "", code: 0 });
});

test("names a stray zero, and advises UTF-16 only for UTF-16", () => {
  expect(cli.run([], "a\0b\n")).toMatchObject({
    stdout: expect.stringContaining('"a\\u0000b" is wrong'),
    stderr: "",
  });
  expect(cli.run([], "goto \0\n").stderr).toContain('found "\\u0000"');
  expect(cli.run([], Buffer.from("next\n", "utf16le")).stderr).toContain("--encoding utf-16le");
});
