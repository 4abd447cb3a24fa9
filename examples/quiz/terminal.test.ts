// The quiz in a real terminal. Node cannot open one, so Python's `pty` stands between.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { exampleCli } from "../support/testing.ts";
import { builtIn } from "./questions.ts";

const cli = await exampleCli("quiz");
const python = process.env.PAIRSEC_PYTHON ?? "python3";
const canRun = process.env.PAIRSEC_PYTHON || spawnSync(python, ["-c", "import pty"]).status === 0;
const RELAY = "import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))";
const [TAB, ENTER, UP, CTRL_C, CTRL_D] = ["\t", "\r", "\x1b[A", "\x03", "\x04"];

const asked = (n: number) => `Question ${n} of 10: ${builtIn[n - 1].question}`;

/** Starts the quiz, and waits for its prompt. */
async function start() {
  const child = spawn(python, ["-c", RELAY, process.execPath, cli.program], {
    env: { ...process.env, TERM: "xterm" },
  });
  onTestFinished(() => void child.kill());
  const closed = once(child, "close");
  let screen = "";
  child.stdout.setEncoding("utf8").on("data", (text) => {
    screen += text;
  });
  /** Presses `keys`, and waits until what is written after that has each of `texts`. */
  const press = async (keys: string, ...texts: string[]) => {
    screen = "";
    child.stdin.write(keys);
    const shows = (text: string) => expect(stripVTControlCharacters(screen)).toContain(text);
    await vi.waitFor(() => texts.map(shows), { timeout: 30_000, interval: 10 });
  };
  await press("", asked(1), "> ");
  return {
    press,
    async end(key: string) {
      await press(key);
      const [code] = await closed;
      return { code, written: stripVTControlCharacters(screen).trim() };
    },
  };
}

describe.runIf(canRun)("in a terminal", () => {
  test("Tab completes a command, and a topic of help", async () => {
    const { press } = await start();
    await press("ne", "ne");
    await press(TAB, "xt");
    await press(ENTER, asked(2), "> ");
    await press("help $sc", "help $sc");
    await press(TAB, "ore");
    await press(ENTER, "Count the right answers");
  });

  test("the up arrow brings back earlier lines, even bad ones", async () => {
    const { press } = await start();
    await press(`next${ENTER}`, asked(2), "> ");
    await press(`nxet${ENTER}`, 'did you mean "next"?', "> ");
    await press(UP, "nxet");
    await press(UP, "next");
    await press(ENTER, asked(3));
  });

  test("Ctrl-C ends it quietly, with a line half typed", async () => {
    const { press, end } = await start();
    await press(`nxet${ENTER}`, "unknown command", "> ");
    await press("next", "next");
    expect(await end(CTRL_C)).toEqual({ code: 0, written: "" });
  });

  test("Ctrl-D ends it quietly, but only on an empty line", async () => {
    const { press, end } = await start();
    await press(`next${CTRL_D}${ENTER}`, asked(2), "> ");
    expect(await end(CTRL_D)).toEqual({ code: 0, written: "" });
  });
});
