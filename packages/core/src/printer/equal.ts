import { isObject } from "./is-object.ts";

/** The first place where two values differ, and what each has there. */
export interface Difference {
  readonly path: (string | number)[];
  readonly left: unknown;
  readonly right: unknown;
}

type Fields = Record<string | number, unknown>;

/** Whether two objects may differ at `key`. It is not asked about a difference further in. */
export type Excuse = (left: Fields, right: Fields, key: string | number) => boolean;

/** Only below this depth can a comparison be going round a cycle, so only then are pairs noted. */
const SHALLOW = 64;
/** A pair that lies this deep is compared later, on an empty stack. */
const DEEP = 512;

/** Two values to compare, and the pair inside which they lie. */
interface Pair {
  readonly left: unknown;
  readonly right: unknown;
  readonly outer: Pair | undefined;
}

interface Comparison {
  met: Map<object, Set<object>> | undefined;
  readonly excuse: Excuse | undefined;
  readonly pairs: Pair[];
  current: Pair;
  /** A pair that counts as a difference, so as to find the path to it. */
  readonly sought?: Pair;
}

/**
 * Compares by structure. Numbers compare as by `Object.is`, and bytes, dates, maps and sets by
 * content. Prototypes and the order of keys do not count, and a missing key is an `undefined` one.
 */
export function differenceOf(
  left: unknown,
  right: unknown,
  excuse?: Excuse,
): Difference | undefined {
  const current: Pair = { left, right, outer: undefined };
  const state: Comparison = { met: undefined, excuse, pairs: [current], current };
  for (const pair of state.pairs) {
    state.current = pair;
    const difference = compare(pair.left, pair.right, 0, state);
    if (!difference) continue;
    const paths = [difference.path];
    for (let sought = pair; sought.outer; sought = sought.outer) {
      const search = { ...state, met: undefined, pairs: [], sought };
      paths.push(compare(sought.outer.left, sought.outer.right, 0, search)?.path ?? []);
    }
    return { ...difference, path: paths.reverse().flat() };
  }
  return undefined;
}

export function isEqual(left: unknown, right: unknown): boolean {
  return isObject(left) ? !differenceOf(left, right) : Object.is(left, right);
}

function compare(
  left: unknown,
  right: unknown,
  depth: number,
  state: Comparison,
): Difference | undefined {
  if (Object.is(left, right)) return undefined;
  if (!isObject(left) || !isObject(right)) return { path: [], left, right };
  if (left === state.sought?.left && right === state.sought.right) return { path: [], left, right };
  if (depth === DEEP) return void state.pairs.push({ left, right, outer: state.current });
  if ((state.met || depth > SHALLOW) && meet(state, left, right)) return undefined;

  if (Array.isArray(left)) {
    if (!Array.isArray(right) || left.length !== right.length) return { path: [], left, right };
    for (let index = 0; index < left.length; index++) {
      const difference = compare(left[index], right[index], depth + 1, state);
      if (difference && !isExcused(state, difference, left, right, index))
        return at(index, difference);
    }
    return undefined;
  }
  if (left.constructor !== Object || right.constructor !== Object) {
    if (tagOf(left) !== tagOf(right)) return { path: [], left, right };
    if (ArrayBuffer.isView(left) || left instanceof ArrayBuffer)
      return hasSameBytes(bytesOf(left), bytesOf(right)) ? undefined : { path: [], left, right };
    if (compare(contentOf(left, left), contentOf(right, left), depth + 1, state))
      return { path: [], left, right };
  }
  for (const key of Object.keys(left)) {
    const other = Object.hasOwn(right, key) ? right[key] : undefined;
    const difference = compare(left[key], other, depth + 1, state);
    if (difference && !isExcused(state, difference, left, right, key)) return at(key, difference);
  }
  for (const key of Object.keys(right)) {
    if (!Object.hasOwn(left, key) && right[key] !== undefined && !state.excuse?.(left, right, key))
      return { path: [key], left: undefined, right: right[key] };
  }
  return undefined;
}

function isExcused(
  { excuse }: Comparison,
  { path }: Difference,
  left: object,
  right: object,
  key: string | number,
): boolean {
  return !path.length && excuse !== undefined && excuse(left as Fields, right as Fields, key);
}

function at(key: string | number, difference: Difference): Difference {
  difference.path.unshift(key);
  return difference;
}

/** Notes a pair, and tells whether it was met before. */
function meet(state: Comparison, left: object, right: object): boolean {
  state.met ??= new Map();
  const partners = state.met.get(left) ?? new Set();
  if (partners.has(right)) return true;
  state.met.set(left, partners.add(right));
  return false;
}

function tagOf(value: object): string {
  return Object.prototype.toString.call(value);
}

function bytesOf(value: object): Uint8Array {
  if (value instanceof Uint8Array) return value;
  if (!ArrayBuffer.isView(value)) return new Uint8Array(value as ArrayBuffer);
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}

function hasSameBytes(left: Uint8Array, right: Uint8Array): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) if (left[index] !== right[index]) return false;
  return true;
}

/** What a built-in object holds apart from its keys, laid out like that of `model`. */
function contentOf(value: object, model: object): unknown {
  if (value instanceof Map || value instanceof Set) {
    const keys = [...(model as Set<unknown>).keys()];
    const isReordered = value.size === keys.length && keys.every((key) => value.has(key));
    if (!isReordered) return [...value];
    return value instanceof Map ? keys.map((key) => [key, value.get(key)]) : keys;
  }
  if (value instanceof Date) return value.getTime();
  // Such as a RegExp or a URL.
  return tagOf(value) === "[object Object]" ? undefined : String(value);
}
