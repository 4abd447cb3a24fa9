/**
 * What `work` gives; or nothing, if it throws. A search gives callbacks text that was made up or cut short, which
 * they were not written for. One that throws only rules that text out.
 */
export function unlessThrown<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
