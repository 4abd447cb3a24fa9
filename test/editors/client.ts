import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished } from "vitest";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";

export const uri = "file:///a.tiny";

/** Starts a server with Node, and talks to it through the protocol's own library. It is stopped after the test. */
export function connect(cwd: string, args: string[]) {
  const child = spawn(process.execPath, args, { cwd });
  const connection = createProtocolConnection(child.stdout, child.stdin);
  const seen = { published: [], logged: [], stderr: "", faults: [] };
  child.stderr.on("data", (chunk) => (seen.stderr += chunk));
  connection.onNotification(
    "textDocument/publishDiagnostics",
    (params) => void seen.published.push(params),
  );
  connection.onNotification("window/logMessage", ({ message }) => void seen.logged.push(message));
  connection.onError(([error]) => void seen.faults.push(error.message));
  connection.listen();
  onTestFinished(() => {
    connection.dispose();
    child.kill();
    expect(seen.faults).toEqual([]);
  });

  let version = 0;
  /** The diagnostics of the latest version. */
  const diagnostics = async () => {
    await expect
      .poll(() => seen.published.at(-1)?.version, { timeout: 60_000, interval: 10 })
      .toBe(version);
    return seen.published.at(-1).diagnostics;
  };
  return {
    connection,
    seen,
    exited: once(child, "exit").then(([code]) => code),
    async initialize(textDocument = {}) {
      const { capabilities } = await connection.sendRequest("initialize", {
        processId: null,
        rootUri: null,
        capabilities: { textDocument },
      });
      await connection.sendNotification("initialized", {});
      return capabilities;
    },
    async open(text: string) {
      const textDocument = { uri, languageId: "tiny", version: ++version, text };
      await connection.sendNotification("textDocument/didOpen", { textDocument });
      return diagnostics();
    },
    async change(...contentChanges: unknown[]) {
      await connection.sendNotification("textDocument/didChange", {
        textDocument: { uri, version: ++version },
        contentChanges,
      });
      return diagnostics();
    },
    ask: (method: string, params = {}) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params }),
  };
}

export const at = (line: number, character: number) => ({ line, character });
export const range = (line: number, from: number, to: number, endLine = line) => ({
  start: at(line, from),
  end: at(endLine, to),
});
