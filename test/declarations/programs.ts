// Modules of a user who imports one entry point, as `p`, and exports values without annotating them.

/** Exports what can be had from a parser without importing anything else. */
const usesOf = (parser: string, input: string) => `
  export const parser = ${parser};
  export const members = { ...parser };
  export const result = parser.parse(${input});
  export const errors = result.ok ? undefined : result.errors;
  export const diagnostic = { ...errors![0] };
  export const mapped = parser.map((value) => [value]).label("name");
  export const standard = parser["~standard"];
  export const validated = standard.validate("");
  export const callback = parametersOf(parser.tryMap)[1];
  export const options = parametersOf(parser.parsePrefix)[1];`;

const typical: Record<string, string> = {
  pairsec: `${usesOf("p.struct({ n: p.integer, _: ',', all: p.seq('a', /b/) })", "''")}
    export const level = [p.infixLeft("+", (a: number, _, b) => a + b)];
    export const sum = p.operators(p.integer, [level, p.prefix("-", (_, n) => -n)]);
    export const tree = p.operators(p.integer, [p.prefix("-", "Minus"), p.infixLeft("+", "Sum")]);
    export const context = p.slot("level", "");
    export const spans = p.many(p.spanned(p.optional(p.many("a"), [])));
    export const caught = new p.ParseError(errors!).errors;
    export const printed = p.print(p.integer, 1);
    export const own = p.primitive({ name: "own", input: "tokens", parse: () => undefined });
    export const twice = <P extends p.TextParser>(item: P) => p.seq(item, item);
    export const named = <P extends p.TextParser>(item: P) => p.struct({ item });
    export const list = <P extends p.ParserLike, F>(item: P, or: F) => p.optional(item, or);
    export const slice = <P extends p.ParserLike>(item: P) => p.recognize(item);
    export const write = <T, I>(item: p.Parser<T, I>, value: T) => p.print(item, value);`,

  "pairsec/compile": usesOf("p.compile(parametersOf(p.compile)[0])", "null as never"),

  "pairsec/tokens": `${usesOf("p.token('n')", "p.fromParsec('', undefined)")}
    export const lexed = (lexing: p.ChevrotainResult) => lexing.tokens;
    export const typeOf = (lexing: p.ChevrotainResult) => lexing.tokens[0].tokenType;`,

  "pairsec/commands": `${usesOf(
    "p.commands({ go: { args: { n: p.arg.int({ optional: true }) }, flags: { v: p.arg.switch() } } })",
    "''",
  )}
    export const makers = { ...p.arg };
    export const args = {
      size: p.arg.choice(["s", "m"], { default: "s" }),
      operand: p.arg.operand({ operators: ["hint"] }),
      names: p.arg.list(p.arg.string()),
      word: p.arg.of(/a/),
    };
    export const helped = p.commands({ aim: [{ flags: { v: p.arg.count() } }, {}] }, { help: true });
    export const lines = p.script(parser);
    export const words = p.tokenize("next", { operators: ["hint"] });
    export const argsOf = (spec: p.CommandSpec) => spec.args;
    export const maybe = <O extends boolean>(optional: O) => p.arg.int({ optional });
    export const single = <T,>(value: p.Arg<T>) => p.commands({ go: { args: { value } } });`,

  "pairsec/stream": `
    export const items = p.stream(/a/, ["a"]);
    export const first = items.next();
    export const decoded = p.decodeText(new Uint8Array());
    export const errors = decoded.ok ? undefined : decoded.errors;`,

  "pairsec/binary": `${usesOf(
    "p.tagged(p.u8, { a: [1, p.bits({ x: 8 })], b: [2, p.counted(p.uleb128(), p.cstring)] })",
    "new Uint8Array()",
  )}
    export const kind = p.enumOf(p.u8, { a: 1 });
    export const open = p.tagged(p.u8, { a: [1, p.fixedString(2)] }, { otherwise: p.at(0, p.align(2)) });
    export const sized = <B extends number>(bits: B) => p.sleb128({ bits });`,

  "pairsec/language": `${usesOf(
    'p.language().parser(p.node("Call", { name: /a/, body: p.block(p.brackets("(", /b/, ")")) }))',
    '"a"',
  )}
    export const tiny = p.language({ comments: [p.lineComment("#")] });`,

  "pairsec/syntax": `
    export const repaired = p.repair(/a/, "b");
    export const error = { ...repaired.errors[0] };
    export const tree = p.parseTree("a", "").edit(error.fix);
    export const members = { ...tree, ...tree.at(0) };`,

  "pairsec/codemirror": `
    export const support = p.languageSupport(/a/, { validate: (tree) => tree.errors });
    export const options = { ...parametersOf(p.languageSupport)[1] };`,

  "pairsec/lsp": `
    export const options = { ...parametersOf(p.serve)[1] };
    export const problem = { ...options.validate!(parametersOf(options.validate!)[0])[0] };`,

  "pairsec/inspect": `
    export const traced = { ...p.trace(/a/, "a") };
    export const errors = traced.result.ok ? undefined : traced.result.errors;
    export const verdict = p.disjoint("a", "b");
    export const made = p.sample(/a/);
    export const obstacle = made.ok ? undefined : made.error;`,
};

/** Exports each of `names`, its members, and its parameters and result; then some typical uses. */
export function programFor(specifier: string, names: string[]): string {
  const each = names.map(
    (name) => `export const all_${name} = [p.${name}, { ...p.${name} }] as const;
      export const call_${name} = [parametersOf(p.${name}), resultOf(p.${name})] as const;`,
  );
  if (!typical[specifier]) throw new Error(`add some typical uses of ${specifier}`);
  return `import * as p from "${specifier}";
    declare function parametersOf<F>(f: F): F extends (...args: infer A) => unknown ? A : null;
    declare function resultOf<F>(f: F): F extends (...args: infer _) => infer R ? R : null;
    ${each.join("\n")}
    ${typical[specifier]}`;
}
