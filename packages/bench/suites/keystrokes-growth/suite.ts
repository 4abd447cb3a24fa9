import type { GrowthSuite, SizedTrial } from "../../src/suite.ts";
import { inputs, ours, type Typing } from "../keystrokes/typing.ts";

/** One keystroke is too short to time by itself. */
const KEYSTROKES = 21;

async function burst(typing: Typing, size: number): Promise<SizedTrial> {
  const trial = await ours(typing, size, true);
  return { ...trial, run: () => Array.from({ length: KEYSTROKES }, trial.run)[0] };
}

/** The same keystrokes in 10 MB, and in 1 MB. */
export const suite: GrowthSuite<Typing> = {
  method: "growth",
  inputs,
  expected: () => undefined,
  contestants: {
    compiled: async (typing) => ({ ...(await burst(typing, 10)), tenth: await burst(typing, 1) }),
  },
  targets: [{ of: "compiled", measure: "time growth", eachAtMost: 3 }],
};
