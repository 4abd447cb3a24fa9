/** The parts of Babel's syntax tree that name a module. */
interface Syntax {
  readonly type: string;
  readonly name?: string;
  value?: unknown;
  readonly source?: Syntax | null;
  readonly callee?: Syntax;
  readonly arguments?: readonly Syntax[];
  readonly moduleReference?: { readonly expression?: Syntax };
}

type Visitor = Record<string, (path: { node: Syntax }) => void>;

interface BabelPlugin {
  readonly visitor: {
    Program(program: { traverse(visitor: Visitor): void }): void;
  };
}

const IMPORTS: string = [
  "ImportDeclaration",
  "ExportNamedDeclaration",
  "ExportAllDeclaration",
  "TSImportEqualsDeclaration",
  "CallExpression",
].join("|");

/**
 * Makes a Babel plugin that replaces each module name in a file with what `rename` gives for it.
 *
 * That is how path aliases are resolved: the loader's own option reads only the nearest
 * tsconfig.json, and its resolver has no hook.
 */
export function renamingImports(rename: (specifier: string) => string): BabelPlugin {
  const visit = ({ node }: { node: Syntax }): void => {
    const specifier = specifierOf(node);
    if (typeof specifier?.value === "string") specifier.value = rename(specifier.value);
  };
  // All at the start, before other plugins turn imports into something else.
  return { visitor: { Program: (program) => program.traverse({ [IMPORTS]: visit }) } };
}

function specifierOf(node: Syntax): Syntax | null | undefined {
  const { callee } = node;
  if (callee?.type === "Import" || callee?.name === "require") return node.arguments?.[0];
  return node.source ?? node.moduleReference?.expression;
}
