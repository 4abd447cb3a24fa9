import type { AnyOrderNode, Node } from "../graph/node.ts";
import { absenceOf } from "../interpreter/kinds/any-order.ts";
import { matchAlone } from "./context.ts";
import { decline, refuseKey, strayKeyIn, under } from "./decline.ts";
import { isEqual } from "./equal.ts";
import { isObject } from "./is-object.ts";
import type { Job, PreparePut, Put } from "./job.ts";
import { droppedPut } from "./spelling/dropped.ts";

/** Prints the parts in the order of their keys, and leaves out those that would be read as absent. */
export function anyOrderPut({ keys, parts, separator }: AnyOrderNode, prepare: PreparePut): Put {
  const isDropped = keys.map((key) => key.startsWith("_"));
  const puts = parts.map(
    (part, index): Put => (isDropped[index] ? droppedPut([part]) : prepare(part)),
  );
  const known = new Set(keys);
  const between = droppedPut(separator ? [separator] : []);
  return (job: Job, value: unknown): boolean => {
    if (!isObject(value) || Array.isArray(value)) return decline(job, "an object", value);
    const start = job.length;
    for (const [index, key] of keys.entries()) {
      const field = Object.hasOwn(value, key) ? value[key] : undefined;
      const absent = absentValue(job, parts[index]);
      if (absent && (isDropped[index] || isEqual(absent.value, field))) continue;
      if (job.length > start && !between(job, field)) return false;
      if (!puts[index](job, field)) return under(job, key, index);
    }
    const stray = strayKeyIn(value, known);
    return !job.exact || stray === undefined || refuseKey(job, value, stray, keys.length);
  };
}

function absentValue({ medium, maxDepth, slots }: Job, part: Node): { value: unknown } | undefined {
  return matchAlone(
    absenceOf(part),
    medium === "bytes" ? new Uint8Array() : "",
    true,
    maxDepth,
    slots,
  );
}
