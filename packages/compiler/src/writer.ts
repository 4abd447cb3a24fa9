import type { Node } from "@pairsec/core/graph";
import type { Helpers } from "@pairsec/core/runtime";
import { stringLiteral } from "@pairsec/core/text";
import { IS_FINAL } from "./analysis/needs.ts";
import type { Survey } from "./analysis/survey.ts";
import { mayFail } from "./emit/gaps.ts";
import { emitNode } from "./emit/node.ts";
import { retaining } from "./emit/retries.ts";
import { type Ahead, RETURNS, type Site, stepCall, type Writer, yields } from "./emit/site.ts";
import { Names } from "./names.ts";
import type { Written } from "./templates.ts";

/**
 * A node may have three functions, each of which calls the next. Its `entry` is for the interpreter and
 * for tables, and passes a rule's guard. Then one keeps the last outcome, if the node is `retried`.
 */
type Part = "entry" | "retried" | "body";

interface Pending {
  readonly name: string;
  readonly node: Node;
  readonly keep: boolean;
  readonly part: Part;
  readonly shares: boolean;
}

/** The functions that are written, and what they refer to. */
export interface Functions {
  readonly writer: Writer;
  readonly names: Names;
  readonly helpers: ReadonlySet<keyof Helpers>;
  /** The names of those that keep their last outcome. */
  readonly retaining: readonly string[];
  /** Writes all that have been asked for, and all that they call. */
  writeAll(): (Written & { shares: boolean })[];
}

export function functionsFor(survey: Survey): Functions {
  const names = new Names();
  const helpers = new Set<keyof Helpers>();
  const pending: Pending[] = [];
  const known = new Map<Node, Map<string, string>>();
  const retained: string[] = [];
  let skippedRules = 0;

  const nameOf = (node: Node, keep: boolean, part: Part, shares: boolean = false): string => {
    const own = known.get(node) ?? new Map<string, string>();
    const key = `${part} ${keep}`;
    if (!own.has(key)) {
      const name = names.make("match", "late");
      known.set(node, own.set(key, name));
      pending.push({ name, node, keep, part, shares: shares || writer.shares });
      if (part === "retried") retained.push(name);
    }
    return own.get(key) as string;
  };
  const functionFor = (node: Node, keep: boolean, shares?: boolean): string => {
    if (survey.retried.has(node))
      return nameOf(node, keep || survey.alwaysKept.has(node), "retried", shares);
    return nameOf(node, keep, node.kind === "rule" ? "entry" : "body", shares);
  };
  /** An expression that runs the body of a node, and if that is a rule, its guard. */
  const guardedCall = (node: Node, keep: boolean, end: string): string => {
    const body = nameOf(node, keep, "body");
    const rest = `run, p, ${end}, depth)`;
    if (node.kind !== "rule") return `${body}(${rest}`;
    if (node.memo) return `memoised(${body}, ${keep}, ${rest}`;
    return `--run.fuel < 0 ? guarded(${body}, ${keep}, ${rest} : ${body}(${rest}`;
  };
  const call = (node: Node, site: Site): string => {
    const keep = site.out !== undefined;
    const code = survey.retried.has(node)
      ? `${functionFor(node, keep)}(run, p, ${site.end}, depth)`
      : guardedCall(node, keep, site.end);
    const [fails, isFinal] = [mayFail(node, writer), survey.needs.may(node, IS_FINAL)];
    if (!fails && !isFinal) return `p = ${code}; ${yields(site, "run.value")}`;
    return stepCall(code, {
      ...site,
      fail: fails ? site.fail : site.fatal,
      fatal: isFinal ? site.fatal : site.fail,
    });
  };
  const inline = (node: Node, site: Site, ahead?: Ahead): string =>
    names.scoped(() => emitNode(node, site, writer, ahead));

  const writer: { -readonly [Key in keyof Writer]: Writer[Key] } = {
    ...survey,
    shares: false,
    emit(wrapped: Node, site: Site, ahead?: Ahead): string {
      const node = survey.shapes.of(wrapped);
      return survey.isOutlined(node) ? call(node, site) : inline(node, site, ahead);
    },
    call: (node, site) => call(survey.shapes.of(node), site),
    functionFor: (node, keep, shares) => functionFor(survey.shapes.of(node), keep, shares),
    constant(value: unknown): string {
      if (typeof value === "string" && !writer.shares) return stringLiteral(value);
      // A Map takes 0 and -0 for one key.
      if (typeof value === "number") return Object.is(value, -0) ? "(-0)" : `(${value})`;
      if (value === undefined || value === null || typeof value === "boolean") return String(value);
      return names.constant(value);
    },
    helper(name: keyof Helpers): string {
      helpers.add(name);
      return name;
    },
    define: names.define,
    perParse: () => names.perParse(),
    fresh: names.fresh,
    scoped: (write) => names.scoped(write),
    skipsRules(count: number): void {
      skippedRules = Math.max(skippedRules, count);
    },
  };

  const bodyOf = (node: Node, keep: boolean): string => {
    const site: Site = { ...RETURNS, out: keep ? "value" : undefined, end: "end" };
    const finish = `${keep ? "run.value = value;" : ""} return p;`;
    const handOver = (): string =>
      `return interpret(${writer.constant(node)}, ${keep}, run, p, end, depth);`;
    if (!survey.includes(node)) return handOver();
    skippedRules = 0;
    const body = inline(node, site);
    // Near `maxDepth` a skipped rule could be the one too many, so the interpreter takes over.
    const rules = skippedRules + (node.kind === "rule" ? 1 : 0);
    const isTooDeep = `depth + ${rules} > run.mark && !${writer.helper("reaches")}(run, depth + ${rules})`;
    // Text has no windows; and told that `end` is its length, the engine drops its own bounds checks.
    const input =
      survey.medium === "text"
        ? "const { text } = run; end = text.length;"
        : "const { text, bytes } = run;";
    return `${rules ? `if (${isTooDeep}) ${handOver()}` : ""}
      ${input} ${body} ${finish}`;
  };
  const codeOf = ({ name, node, keep, part }: Pending): string => {
    if (part === "body") return bodyOf(node, keep);
    const inner = guardedCall(node, keep, "end");
    return part === "entry" ? `return ${inner};` : retaining(name, node, keep, inner, writer);
  };

  const writeAll = (): (Written & { shares: boolean })[] => {
    const written = [];
    // Writing one function may add others to the list.
    for (const one of pending) {
      // One that keeps its last outcome has variables of its own.
      const shares = one.shares && one.part !== "retried";
      writer.shares = one.shares;
      const code = `(run, p, end, depth) { let value, c = 0, r = 0; ${codeOf(one)} }`;
      written.push({ name: one.name, code, shares });
    }
    writer.shares = false;
    return written;
  };
  return { writer, names, helpers, retaining: retained, writeAll };
}
