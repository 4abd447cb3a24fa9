import type { MapNode } from "../graph/node.ts";
import { isObject } from "./is-object.ts";

/** The keys and indices that lead from a value to a part of it. */
export type Path = readonly (string | number)[];

/** A path in the making, outermost first. A step is a key, or the crossing of a `map`. */
export interface Trail {
  readonly key?: string | number;
  readonly crossing?: Crossing;
  readonly next: Trail | undefined;
}

/** `node.from` made `inner` of `outer`. */
interface Crossing {
  readonly node: MapNode;
  readonly outer: unknown;
  readonly inner: unknown;
}

export function pathOf(trail: Trail | undefined): Path {
  const steps: Trail[] = [];
  for (let step = trail; step; step = step.next) steps.push(step);
  let backwards: (string | number)[] = [];
  for (const { key, crossing } of steps.reverse()) {
    if (crossing) backwards = [...pathAcross(crossing, backwards.reverse())].reverse();
    else backwards.push(key as string | number);
  }
  return backwards.reverse();
}

/**
 * Turns a path into what a `from` returned into a path into what it was given, which is all that
 * the caller has. It finds a part that the two share; failing that, the whole value is at fault.
 */
function pathAcross({ node, outer, inner }: Crossing, path: Path): Path {
  const parts = [inner];
  for (const key of path) {
    const part = parts[parts.length - 1];
    parts.push(isObject(part) ? part[key] : undefined);
  }
  if (node.to === Object.fromEntries && Array.isArray(parts[1]))
    return [String(parts[1][0]), ...(path[1] === 1 ? path.slice(2) : [])];

  const places = placesIn(outer);
  for (const [depth, part] of parts.entries()) {
    let matches = places.filter(({ value }) => Object.is(value, part));
    if (matches.length > 1) matches = matches.filter((at) => at.path.at(-1) === path[depth - 1]);
    if (matches.length === 1) return [...matches[0].path, ...path.slice(depth)];
  }
  return [];
}

/** How deep a shared part is looked for. */
const SEARCHED_LEVELS = 2;

function placesIn(root: unknown): { value: unknown; path: Path }[] {
  const places: { value: unknown; path: Path }[] = [{ value: root, path: [] }];
  for (const { value, path } of places) {
    if (path.length === SEARCHED_LEVELS || !isObject(value) || ArrayBuffer.isView(value)) continue;
    for (const key of Object.keys(value))
      places.push({ value: value[key], path: [...path, Array.isArray(value) ? +key : key] });
  }
  return places;
}

/** Whether the last step of `path` leads from a part of `root` to that part itself. */
export function comesRound(root: unknown, path: Path): boolean {
  let [outer, inner] = [undefined, root] as unknown[];
  for (const key of path) [outer, inner] = [inner, isObject(inner) ? inner[key] : undefined];
  return isObject(inner) && inner === outer;
}
