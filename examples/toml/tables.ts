import { type Rejection, reject } from "pairsec";
import { quote } from "./json.ts";
import { define, isTable, type Table, type Value } from "./value.ts";

/** The parts of a dotted key, and where it stands. */
export interface Key {
  readonly value: readonly string[];
  readonly start: number;
  readonly end: number;
}

export interface Entry {
  readonly key: Key;
  readonly value: Value;
}

/** `[key]` or `[[key]]`. */
export interface Header {
  readonly key: Key;
  readonly kind: "table" | "array";
}

/**
 * What made a table or an array, which decides what may add to it. `implied` is a table that a header
 * only passed through. What was written as a value has no origin, and nothing may add to it.
 */
type Origin = "implied" | "header" | "dotted";
type Origins = Map<Value, Origin>;

/**
 * Builds a document or an inline table, or rejects the first key that clashes with an earlier one.
 * It changes only the tables that it makes itself, so it is pure.
 */
export function toTable(statements: readonly (Entry | Header)[]): Table | Rejection {
  const root: Table = {};
  const origins: Origins = new Map();
  let section = root;
  for (const statement of statements) {
    const reached =
      "kind" in statement ? open(root, statement, origins) : put(section, statement, origins);
    if (typeof reached === "string") return reject(reached, statement.key);
    section = reached;
  }
  return root;
}

// The functions below return a table, or else the reason why they cannot.

/** Adds an entry to `section`, and returns that. */
function put(section: Table, { key, value }: Entry, origins: Origins): Table | string {
  const path = key.value;
  const last = path.length - 1;
  let table = section;
  for (let index = 0; index < last; index++) {
    const child = own(table, path[index]) ?? add(table, path[index], {}, "dotted", origins);
    const origin = origins.get(child);
    if (!origin || origin === "header" || !isTable(child))
      return `${clash(path, index, child, origins)}, so a dotted key cannot add to it`;
    if (origin === "implied") origins.set(child, "dotted");
    table = child;
  }
  if (Object.hasOwn(table, path[last]))
    return `duplicate key: ${clash(path, last, table[path[last]], origins)}`;
  define(table, path[last], value);
  return section;
}

/** Returns the table that a header begins. */
function open(root: Table, { key, kind }: Header, origins: Origins): Table | string {
  const path = key.value;
  const last = path.length - 1;
  let table = root;
  for (let index = 0; index < last; index++) {
    const child = own(table, path[index]) ?? add(table, path[index], {}, "implied", origins);
    const latest = Array.isArray(child) ? child[child.length - 1] : child;
    if (!origins.has(child) || !isTable(latest))
      return `${clash(path, index, child, origins)}, so a header cannot add to it`;
    table = latest;
  }
  const existing = own(table, path[last]);
  if (kind === "array") {
    const array = existing ?? add(table, path[last], [], "header", origins);
    if (!Array.isArray(array) || !origins.has(array)) return clash(path, last, array, origins);
    const element: Table = {};
    array.push(element);
    return element;
  }
  if (existing === undefined) return add(table, path[last], {}, "header", origins);
  if (origins.get(existing) !== "implied" || !isTable(existing))
    return clash(path, last, existing, origins);
  origins.set(existing, "header");
  return existing;
}

function own(table: Table, name: string): Value | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

function add<T extends Table | Value[]>(
  table: Table,
  name: string,
  child: T,
  origin: Origin,
  origins: Origins,
): T {
  define<Value>(table, name, child);
  origins.set(child, origin);
  return child;
}

/** Says what the path up to `index` already stands for. */
function clash(path: readonly string[], index: number, value: Value, origins: Origins): string {
  let what = "a value";
  if (Array.isArray(value)) what = origins.has(value) ? "an array of tables" : "an array";
  else if (isTable(value)) what = origins.has(value) ? "a table" : "an inline table";
  return `${excerptOf(path.slice(0, index + 1).join("."))} is already defined as ${what}`;
}

const MOST_SHOWN = 40;

function excerptOf(name: string): string {
  const shown = name.length > MOST_SHOWN ? `…${name.slice(-MOST_SHOWN)}` : name;
  return quote(shown);
}
