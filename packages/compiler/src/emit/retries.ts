// A common beginning is read once. The law: a part that is tried again at the place where it was given up
// does the same again; and nothing else holds its value, unless a callback or a `peek` has had that.
import type { Node } from "@pairsec/core/graph";
import { ENTERS_RULES, PASSES_GAPS } from "../analysis/needs.ts";
import { INDENT, TOKEN_END } from "./gaps.ts";
import type { Writer } from "./site.ts";

/** Rules may nest this much deeper than a kept outcome began, before the run's mark has to be moved. */
const SLACK = 16;

/** The variables that keep the last outcome of one function, which begin with its name. */
const FIELDS = ["At", "End", "Value", "Slots", "Depth", "Setting", "Token", "Line", "Trace"];

/** The body of the function `name`, which keeps the last outcome of `call`. */
export function retaining(
  name: string,
  node: Node,
  keep: boolean,
  call: string,
  writer: Writer,
): string {
  const { keepsGaps, hasLines, recorder, may } = writer.needs;
  const [begin, finish, replay] = [recorder?.begin, recorder?.finish, recorder?.replay].map(
    (callback) => callback && writer.constant(callback),
  );
  const [nests, hasGaps] = [may(node, ENTERS_RULES), keepsGaps && may(node, PASSES_GAPS)];
  const setting = keepsGaps && (hasLines ? `(${INDENT} ?? inLanguage)` : "inLanguage");
  const fits = [
    `p === ${name}At && run.slots === ${name}Slots`,
    setting && `${setting} === ${name}Setting`,
    nests && `((c = depth + ${name}Depth) <= run.mark || ${writer.helper("reaches")}(run, c))`,
    replay && `${replay}(${name}Trace, p, ${name}End)`,
  ];
  const only = (condition: unknown, code: string): string => (condition ? code : "");
  return `if (${fits.filter(Boolean).join(" && ")}) {
      p = ${name}End;
      ${only(hasGaps, `if (p >= 0) { gapStart = ${name}Token; gapEnd = p; ${only(hasLines, `indent = ${name}Line;`)} }`)}
      ${only(keep, `run.value = ${name}Value;`)} return p;
    }
    var start = p${only(setting, `, setting = ${setting}`)}${only(nests, ", mark = run.mark")};
    ${only(nests, `if (mark > depth + ${SLACK}) run.mark = depth + ${SLACK};`)}
    ${only(begin, `var trace = ${begin}(p);`)} p = ${call}; ${only(finish, `${name}Trace = ${finish}(trace);`)}
    ${name}At = start; ${name}End = p; ${name}Slots = run.slots; ${only(setting, `${name}Setting = setting;`)}
    ${only(keep, `${name}Value = run.value;`)}
    ${only(hasGaps, `${name}Token = ${TOKEN_END}; ${only(hasLines, `${name}Line = ${INDENT};`)}`)}
    ${only(nests, `${name}Depth = run.mark - depth; if (mark > run.mark) run.mark = mark;`)}
    return p;`;
}

/** Declares the variables of the functions `names`, and the functions that make them forget. */
export function retryDeclarations(names: readonly string[]): string {
  const each = (write: (name: string) => string): string => names.map(write).join(" ");
  return `${each((name) => `var ${FIELDS.map((field) => name + field)};`)}
    function forgetFrom(p) { ${each((name) => `if (${name}End > p) ${name}At = -1;`)} }
    function forgetAll() { ${each((name) => `if (${name}At !== -1 || ${name}End !== -1) { ${name}At = ${name}End = -1; ${name}Value = ${name}Slots = ${name}Setting = ${name}Line = undefined; }`)} }`;
}

/** The statement to run when the value of `node`, which began at `start`, goes where it may be kept or changed. */
export function forgetFrom(start: string, node: Node, writer: Writer): string {
  return writer.holdsRetried(node) ? `forgetFrom(${start});` : "";
}
