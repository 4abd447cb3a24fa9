import { GCProfiler, getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

setFlagsFromString("--expose-gc");
export const collectGarbage: () => void = runInNewContext("gc");

function heapInUse(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

/** The bytes that are in use and are no garbage. */
export function heapKept(): number {
  // Buffers are freed a collection later than their owners.
  collectGarbage();
  collectGarbage();
  return heapInUse();
}

/** Returns the function that ends the watch, and tells the most bytes that the heap grew by. */
export function watchHeap(): () => number {
  heapKept();
  const profiler = new GCProfiler();
  profiler.start();
  const before = heapInUse();
  return () => {
    const last = heapInUse();
    // The heap only shrinks in a collection, so every other peak is just before one.
    const peaks = profiler
      .stop()
      .statistics.map(({ beforeGC: { heapStatistics } }) => heapStatistics)
      .map(({ usedHeapSize, externalMemory }) => usedHeapSize + externalMemory);
    return Math.max(last, ...peaks) - before;
  };
}
