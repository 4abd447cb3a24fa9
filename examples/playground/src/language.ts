// The editor of the input needs the grammar on the page, where nothing can stop it from outside. So it comes here only after the
// worker has read the input with it in time; and here each of its loops and functions looks at the clock.
import { javascriptLanguage } from "@codemirror/lang-javascript";
import type { Extension } from "@codemirror/state";
import type { Parser } from "pairsec";
import { languageSupport } from "pairsec/codemirror";
import { evaluate } from "./modules.ts";
import { type Loaded, TIME_LIMIT_SECONDS } from "./protocol.ts";

const TICK = "__tick";
const LOOPS = ["ForStatement", "WhileStatement", "DoStatement"];
const FUNCTIONS =
  /^(?:Function(?:Declaration|Expression)|MethodDeclaration|Property|ArrowFunction)$/;

/** `code`, which calls `TICK` at each round of a loop and each call of a function. */
function ticking(code: string): string {
  const marks: [at: number, text: string][] = [];
  javascriptLanguage.parser.parse(code).iterate({
    enter({ name, node }): void {
      let body = name === "DoStatement" ? node.firstChild?.nextSibling : node.lastChild;
      while (body?.type.isSkipped) body = body.nextSibling ?? undefined;
      if (!body) return;
      if (LOOPS.includes(name)) marks.push([body.from, `if (${TICK}()); else `]);
      else if (FUNCTIONS.test(name) && body.name === "Block")
        marks.push([body.from + 1, `${TICK}();`]);
      else if (name === "ArrowFunction") marks.push([body.from, `(${TICK}(), `], [body.to, ")"]);
    },
  });
  marks.sort(([a], [b]) => a - b);
  const marked = marks.map(
    ([at, text], index) => code.slice(index && marks[index - 1][0], at) + text,
  );
  return marked.join("") + code.slice(marks.at(-1)?.[0] ?? 0);
}

/** Makes a function that throws once the page has been busy for too long, and ever after. */
function ticker(): () => void {
  let [deadline, isStopped] = [0, false];
  return (): void => {
    if (!deadline) {
      deadline = performance.now() + TIME_LIMIT_SECONDS * 1000;
      queueMicrotask(() => (deadline = 0));
    }
    isStopped ||= performance.now() > deadline;
    if (isStopped) throw new Error(`Stopped after ${TIME_LIMIT_SECONDS} seconds.`);
  };
}

/** Bytes have no editor, and nor has a grammar that runs only in a worker. */
export function supportFor({ code, parser, readsBytes }: Loaded): Extension {
  if (readsBytes) return [];
  try {
    const codeOf = (file: string): string | undefined =>
      code.has(file) ? ticking(code.get(file) as string) : undefined;
    return languageSupport(evaluate(codeOf, { [TICK]: ticker() })[parser] as Parser<unknown>);
  } catch (error) {
    console.error(error);
    return [];
  }
}
