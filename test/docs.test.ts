// Type-checks and runs every snippet of the README, the manual and the doc comments.
import { describe, expect, test } from "vitest";
import { proseOf } from "./docs/markdown.ts";
import { commentPages, manualPages } from "./docs/pages.ts";
import { pathFor, programOf, typeErrorsOf } from "./docs/program.ts";
import { runSnippet } from "./docs/run.ts";
import { type Snippet, snippetsOf, withImports } from "./docs/snippets.ts";

const manual = manualPages();
const comments = commentPages();
const ofManual = manual.flatMap(snippetsOf);
const ofComments = comments
  .flatMap(snippetsOf)
  .map((snippet) => ({ ...snippet, code: withImports(snippet.code) }));

const fence = (info: string, content: string): string => `\`\`\`${info}\n${content}\n\`\`\`\n`;
const planted = [
  ["a wrong type", fence("ts", "const n: number = null;"), "line 2: Type 'null'"],
  ["a wrong type that is not run", fence("ts no-run", "(x) => x;"), "implicitly has an 'any'"],
  ["a missing import", fence("ts", "integer;"), "Cannot find name 'integer'"],
  ["an exception", fence("ts", 'await Promise.reject(new Error("oops"));'), "oops"],
  ["a wrong value", fence("ts", "[1 + 1]; // => [3]"), "the value on line 2"],
  ["a key left out", fence("ts", "({ a: undefined }); // => {}"), "the value on line 2"],
  ["a value not reached", fence("ts", "if (!Date.now()) 1; // => 1"), "never compared"],
  ["a value of no expression", fence("ts", "const n = 1; // => 1"), "never compared"],
  ["wrong output", `${fence("ts", "console.log(1);")}\n${fence("text", "2")}`, "the output"],
  ["output not shown", fence("ts", "console.log(1);"), "the output"],
].map(([fault, text, message]) => ({ fault, message, ...snippetsOf({ file: "", text })[0] }));

const all: Snippet[] = [...ofManual, ...ofComments, ...planted];
/** A snippet that begins with a file's name in a comment can be imported by those that are not run. */
const named = ofManual.flatMap(({ code }): [string, string][] => {
  const name = /^\n*\/\/ (\w+\.ts)\n/.exec(code)?.[1];
  return name ? [[pathFor(name), code]] : [];
});
const { program, files } = programOf(
  all.map(({ code }) => code),
  new Map(named),
);

async function verify(snippet: Snippet): Promise<void> {
  const errors = typeErrorsOf(program, files[all.indexOf(snippet)]);
  if (errors.length) throw new Error(errors.join("\n"));
  if (snippet.runs) await runSnippet(snippet);
}

describe.each([
  ["the manual", manual, ofManual],
  ["the doc comments", comments, ofComments],
])("%s", (_, pages, snippets) => {
  test("no snippet is missed, and nearly all are run", () => {
    const unclosed = pages.filter(({ text }) => /^\s*(```|~~~)/m.test(proseOf(text)));
    expect(unclosed.map(({ file }) => file)).toEqual([]);
    expect(snippets.filter(({ runs }) => runs).length).toBeGreaterThan(0.9 * snippets.length);
  });

  for (const snippet of snippets) test(snippet.place, () => verify(snippet));
});

describe("the check fails on", () => {
  test.each(planted)("$fault", async (snippet) => {
    await expect(verify(snippet)).rejects.toThrow(snippet.message);
  });

  test("a snippet under a name that it would skip", () => {
    expect(() => snippetsOf({ file: "", text: fence("typescript", "1;") })).toThrow("mark");
  });
});
