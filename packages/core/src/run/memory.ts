import { type Run, stateOf } from "./run.ts";

/** What steps remember during one pass, each under a key of its own. */
export type Memory = Map<unknown, unknown> | undefined;

interface Remembering {
  memory?: Memory;
}

/** What is remembered under `key` during the current pass. */
export function memoryOf<T>(run: Run, key: unknown, make: () => T): T {
  const state = stateOf<Remembering>(run);
  state.memory ??= new Map();
  let memory = state.memory.get(key) as T | undefined;
  if (!memory) {
    memory = make();
    state.memory.set(key, memory);
  }
  return memory;
}

/** Puts `memory` in place of all that the pass remembers, and returns that. */
export function swapMemory(run: Run, memory: Memory): Memory {
  const state = stateOf<Remembering>(run);
  const before = state.memory;
  if (before !== memory) state.memory = memory;
  return before;
}
