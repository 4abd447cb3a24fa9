import type { Spot } from "@pairsec/editing";
import type { DocumentSymbol, SymbolInformation } from "vscode-languageserver";
import type { Document } from "../document.ts";
import { SymbolKind } from "../protocol.ts";

/** The keys under which a declaration is likely to keep its name. */
const NAMING = ["name", "id", "identifier", "title", "key"];
const LONGEST_NAME = 80;
/** A declaration says what it is and what it is called within so many children. */
const HEAD = 16;

/** Without `symbols`, the outline has what looks like a declaration. */
export function outline(document: Document): DocumentSymbol[] {
  const { symbols } = document.service.options;
  const top: DocumentSymbol[] = [];
  const waiting = [{ branch: document.root, into: top, isTop: true }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { branch, isTop } = next;
    const children = [...branch.after()].filter(({ sort }) => sort.role !== "comment");
    const head = children.slice(0, HEAD);
    const isSymbol = symbols ? symbols.includes(branch.sort.kind) : declares(branch, head, isTop);
    const symbol = isSymbol ? symbolOf(document, branch, head) : undefined;
    if (symbol) next.into.push(symbol);
    // The top level is the outermost list, whatever wraps it.
    const isList =
      isTop &&
      !symbol &&
      !hasKeyword(head) &&
      (branch.sort.role === "root" || isAll(document.root, branch));
    for (const child of children.reverse())
      if (child.sort.role === "branch")
        waiting.push({ branch: child, into: symbol?.children ?? next.into, isTop: isList });
  }
  return top;
}

/** Whether no token of the text is outside `branch`. */
function isAll(root: Spot, branch: Spot): boolean {
  const isOutside = (spots: Iterable<Spot>): boolean => {
    for (const { sort, start, end } of spots)
      if (sort.role !== "comment") return start < branch.start || end > branch.end;
    return false;
  };
  return !isOutside(root.after()) && !isOutside(root.before());
}

function hasKeyword(head: readonly Spot[]): boolean {
  return head.some(({ sort }) => sort.nature === "keyword");
}

function namedPartIn(head: readonly Spot[]): Spot | undefined {
  return head.find(({ sort }) => NAMING.includes(sort.field ?? "") && sort.role !== "missing");
}

/** A keyword and a name make a declaration. At the top level so does a name alone, or anything before `=`. */
function declares({ sort }: Spot, head: readonly Spot[], isTop: boolean): boolean {
  if (sort.role === "root" || head.length < 2) return false;
  if (namedPartIn(head)) return isTop || hasKeyword(head);
  return isTop && head.some((child, index) => index > 0 && /^:?=$/.test(child.sort.kind));
}

function symbolOf(document: Document, branch: Spot, head: readonly Spot[]): DocumentSymbol {
  const { kind } = branch.sort;
  const isName = ({ sort }: Spot): boolean =>
    sort.role === "branch" ||
    (sort.role === "token" && /variable|string|number/.test(sort.nature ?? "string"));
  const part = namedPartIn(head) ?? head.find(isName) ?? branch;
  const [name] = document
    .sliceString(part.start, Math.min(part.end, part.start + LONGEST_NAME))
    .split(/[\r\n]/);
  return {
    name: name.trim() || kind,
    detail: kind,
    kind: symbolKindOf(kind),
    range: document.rangeOf(branch),
    selectionRange: document.rangeOf(part),
    children: [],
  };
}

function symbolKindOf(kind: string): SymbolKind {
  const clues: [RegExp, SymbolKind][] = [
    [/func|proc|method|operation/i, SymbolKind.Function],
    [/interface/i, SymbolKind.Interface],
    [/enum/i, SymbolKind.Enum],
    [/class|type|struct/i, SymbolKind.Class],
    [/module|namespace|section/i, SymbolKind.Namespace],
    [/field|property/i, SymbolKind.Field],
  ];
  return clues.find(([pattern]) => pattern.test(kind))?.[1] ?? SymbolKind.Variable;
}

/** For a client that takes no tree. */
export function flattened(
  uri: string,
  symbols: readonly DocumentSymbol[],
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(uri, children, name),
  ]);
}
