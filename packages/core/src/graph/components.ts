/**
 * Tarjan's strongly connected components of all that `roots` reach, using no stack. A component
 * comes after every other that it leads to.
 */
export function componentsOf<T>(roots: Iterable<T>, edgesOf: (vertex: T) => readonly T[]): T[][] {
  const components: T[][] = [];
  const unplaced: T[] = [];
  /** Where each vertex stands in `unplaced`; `Infinity` once it is in a component. */
  const places = new Map<T, number>();
  const path: { place: number; low: number; edges: readonly T[]; next: number }[] = [];

  const enter = (vertex: T): void => {
    const place = unplaced.push(vertex) - 1;
    places.set(vertex, place);
    path.push({ place, low: place, edges: edgesOf(vertex), next: 0 });
  };

  for (const root of roots) {
    if (!places.has(root)) enter(root);
    while (path.length) {
      const top = path[path.length - 1];
      if (top.next < top.edges.length) {
        const target = top.edges[top.next++];
        const place = places.get(target);
        if (place === undefined) enter(target);
        else top.low = Math.min(top.low, place);
        continue;
      }
      path.pop();
      if (top.low < top.place) {
        const parent = path[path.length - 1];
        parent.low = Math.min(parent.low, top.low);
      } else {
        const component = unplaced.splice(top.place);
        for (const vertex of component) places.set(vertex, Infinity);
        components.push(component);
      }
    }
  }
  return components;
}

/** The components in which each vertex leads back to itself. */
export function cyclesOf<T>(roots: Iterable<T>, edgesOf: (vertex: T) => readonly T[]): T[][] {
  return componentsOf(roots, edgesOf).filter(
    (component) => component.length > 1 || edgesOf(component[0]).includes(component[0]),
  );
}
