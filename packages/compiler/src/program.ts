import { mediumOf, type Node, reachableFrom } from "@pairsec/core/graph";
import { memoize, outsideOf } from "@pairsec/core/layers";
import { emitNode } from "./emit/node.ts";
import { handOver, interpreted, type Site, stepCall, type Writer } from "./emit/site.ts";
import { type Layout, layOut } from "./layout.ts";
import { type Needs, needsOf } from "./needs.ts";
import { declareSharing, type Role, type Written } from "./templates.ts";

/** The body of a function that, given `constants` as `K`, returns a step. */
export interface Program {
  readonly source: string;
  readonly constants: readonly unknown[];
}

interface Pending {
  readonly name: string;
  readonly node: Node;
  readonly keep: boolean;
  readonly shares: boolean;
}

export function programFor(root: Node): Program {
  const nodes = reachableFrom(root);
  const writer = new ProgramWriter(layOut(nodes), needsOf(nodes), prologueFor(root));
  const entry = writer.functionFor(root, true);
  const step = stepFor(entry, root, writer);
  const functions: string[] = [];
  const sharing: Written[] = [];
  // Writing one function may add others to the list.
  for (const pending of writer.pending) {
    for (const written of writer.writeFunction(pending)) {
      if (pending.shares) sharing.push(written);
      else functions.push(`function ${written.name}${written.code}`);
    }
  }
  const { declarations, links } = declareSharing(sharing, (name) => writer.roles.get(name));
  const source = `"use strict";
    ${[...writer.constants.values()].map((name, index) => `const ${name} = K[${index}];`).join("\n")}
    let touched = false;
    ${functions.join("\n")}
    ${declarations}
    ${writer.definitions.join("\n")}
    ${links}
    ${step}`;
  return { source, constants: [...writer.constants.keys()] };
}

/** Text has no windows; and told that `end` is its length, the engine drops its own bounds checks. */
function prologueFor(root: Node): string {
  return mediumOf(root) === "text"
    ? "const { text } = run; end = text.length;"
    : "const { text, bytes } = run;";
}

/** The step that the interpreter calls. It puts back the state that the functions overwrite. */
function stepFor(entry: string, root: Node, writer: Writer): string {
  const { keepsGaps, losesGaps } = writer.needs;
  const outside = writer.constant(outsideOf);
  return `function watched(run, p, end, depth) {
      const outer = touched;
      touched = false;
      try { return ${entry}(run, p, end, depth); }
      finally { if (touched) ${outside}(run).noteEnd(); touched = outer; }
    }
    return function step(run, p) {
      ${losesGaps ? `if (run.gap) return run.engine.plain(${writer.constant(root)}, true)(run, p);` : ""}
      const { end, depth${keepsGaps ? ", gap" : ""} } = run;
      p = ${outside}(run) ? watched(run, p, end, depth) : ${entry}(run, p, end, depth);
      run.end = end; run.depth = depth;
      ${keepsGaps ? "if (p < 0) run.gap = gap;" : ""}
      return p;
    };`;
}

class ProgramWriter implements Writer {
  readonly constants = new Map<unknown, string>();
  readonly definitions: string[] = [];
  readonly pending: Pending[] = [];
  readonly roles = new Map<string, Role>();
  readonly needs: Needs;
  shares = false;
  /** The names of each node's functions, without and with its value. */
  private readonly names = new Map<Node, string[]>();
  /** The names of locals and definitions, by what they stand for. */
  private readonly reused = new Map<string, string>();
  /** How many names of each stem the nodes that are being written out have taken. */
  private taken = new Map<string, number>();
  private readonly layout: Layout;
  private readonly prologue: string;
  private counter = 0;
  private skippedRules = 0;

  constructor(layout: Layout, needs: Needs, prologue: string) {
    this.needs = needs;
    this.prologue = prologue;
    this.layout = layout;
  }

  /**
   * Each variable takes a slot of the stack frame, whatever its block. So a node gives its names
   * back when it is written, or a recursive rule would fill the stack well before `maxDepth`.
   */
  readonly fresh = (stem: string): string => {
    const count = this.taken.get(stem) ?? 0;
    this.taken.set(stem, count + 1);
    return this.nameFor(`${stem} ${count}`, () => this.name(stem, "local"));
  };

  private nameFor(key: string, make: () => string): string {
    if (!this.reused.has(key)) this.reused.set(key, make());
    return this.reused.get(key) as string;
  }

  private name(stem: string, role: Role): string {
    const name = `${stem}${this.counter++}`;
    this.roles.set(name, role);
    return name;
  }

  emit(node: Node, site: Site): string {
    if (!this.layout.isOutlined(node)) return this.inline(node, site);
    const name = this.functionFor(node, site.out !== undefined);
    return stepCall(`${name}(run, p, ${site.end}, depth)`, site);
  }

  private inline(node: Node, site: Site): string {
    const outer = this.taken;
    this.taken = new Map(outer);
    const code = emitNode(node, site, this);
    this.taken = outer;
    return code;
  }

  functionFor(node: Node, keep: boolean, shares: boolean = false): string {
    const names = this.names.get(node) ?? [];
    this.names.set(node, names);
    if (!names[+keep]) {
      names[+keep] = this.name("match", "late");
      this.pending.push({ name: names[+keep], node, keep, shares: shares || this.shares });
    }
    return names[+keep];
  }

  constant(value: unknown): string {
    if (typeof value === "string" && !this.shares) return JSON.stringify(value);
    // A Map takes 0 and -0 for one key.
    if (typeof value === "number") return Object.is(value, -0) ? "(-0)" : `(${value})`;
    if (value === undefined || value === null || typeof value === "boolean") return String(value);
    if (!this.constants.has(value)) this.constants.set(value, this.name("k", "constant"));
    return this.constants.get(value) as string;
  }

  define(expression: string): string {
    return this.nameFor(expression, (): string => {
      const name = this.name("d", "late");
      this.definitions.push(`const ${name} = ${expression};`);
      return name;
    });
  }

  skipsRules(count: number): void {
    this.skippedRules = Math.max(this.skippedRules, count);
  }

  writeFunction({ name, node, keep, shares }: Pending): Written[] {
    this.shares = shares;
    const site: Site = {
      out: keep ? "value" : undefined,
      fail: "return -1;",
      fatal: "return p;",
      end: "end",
    };
    const finish = `${keep ? "run.value = value;" : ""} return p;`;
    const header = "(run, p, end, depth) { let value, c = 0, r = 0;";
    const interpret = (): string => `${interpreted(node, site, this)} ${finish}`;
    if (!this.layout.includes(node)) return [{ name, code: `${header} ${interpret()} }` }];

    this.skippedRules = 0;
    const body = this.inline(node, site);
    // Near `maxDepth` a skipped rule could be the one too many, so the interpreter takes over.
    const rules = this.skippedRules + (node.kind === "rule" ? 1 : 0);
    const code = `${rules ? `if (depth + ${rules} > run.maxDepth) { ${interpret()} }` : ""}
      ${this.prologue}
      ${body} ${finish} }`;
    if (node.kind !== "rule" || !node.memo) return [{ name, code: `${header} ${code}` }];

    const plain = this.name("match", "late");
    const step = this.define(
      `${this.constant(memoize)}((run, p) => ${plain}(run, p, run.end, run.depth), ${keep})`,
    );
    return [
      { name: plain, code: `${header} ${code}` },
      { name, code: `${header} ${handOver(site)} return ${step}(run, p); }` },
    ];
  }
}
