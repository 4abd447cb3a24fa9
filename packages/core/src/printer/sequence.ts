import type { CountError } from "../graph/grammar-error.ts";
import type { DependentNode, Node, RepeatNode, SeqNode } from "../graph/node.ts";
import { countOf } from "../text/phrases.ts";
import { decline, refuseKey, refuseValue, under } from "./decline.ts";
import { isObject } from "./is-object.ts";
import type { Job, PreparePut, Put } from "./job.ts";
import { rangeOf } from "./leaves.ts";
import { droppedPut } from "./spelling/dropped.ts";

export function seqPut({ parts, pick, keys }: SeqNode, prepare: PreparePut): Put {
  if (keys) return structPut(parts, keys, prepare);
  if (pick === undefined) return tuplePut(parts.map(prepare));
  const before = droppedPut(parts.slice(0, pick));
  const kept = prepare(parts[pick]);
  const after = droppedPut(parts.slice(pick + 1));
  return (job: Job, value: unknown): boolean => before(job) && kept(job, value) && after(job);
}

function tuplePut(puts: readonly Put[]): Put {
  const name = `an array of ${countOf(puts.length, "item")}`;
  return (job: Job, value: unknown): boolean => {
    if (!Array.isArray(value) || value.length !== puts.length) return decline(job, name, value);
    for (let index = 0; index < puts.length; index++)
      if (!puts[index](job, value[index])) return under(job, index, index);
    return true;
  };
}

function structPut(
  parts: readonly Node[],
  keys: readonly (string | undefined)[],
  prepare: PreparePut,
): Put {
  const puts = parts.map(
    (part, index): Put => (keys[index] === undefined ? droppedPut([part]) : prepare(part)),
  );
  const kept = keys.filter((key) => key !== undefined);
  const known = new Set(kept);
  // A missing field must not be found on `Object.prototype`.
  const isInherited = keys.map((key) => key !== undefined && key in Object.prototype);
  return (job: Job, value: unknown): boolean => {
    if (!isObject(value) || Array.isArray(value)) return decline(job, "an object", value);
    let accepted = 0;
    for (let index = 0; index < puts.length; index++) {
      const key = keys[index];
      if (key === undefined) {
        if (!puts[index](job, undefined)) return false;
        continue;
      }
      const field = isInherited[index] && !Object.hasOwn(value, key) ? undefined : value[key];
      if (!puts[index](job, field)) return under(job, key, accepted);
      accepted++;
    }
    if (!job.exact) return true;
    let position = 0;
    for (const key in value) {
      if (key === kept[position++] || known.has(key)) continue;
      if (value[key] === undefined || !Object.hasOwn(value, key)) continue;
      return refuseKey(job, value, key, accepted);
    }
    return true;
  };
}

export function repeatPut({ inner, min, max, separator }: RepeatNode, prepare: PreparePut): Put {
  const item = prepare(inner);
  const between = droppedPut(separator ? [separator] : []);
  return (job: Job, value: unknown): boolean => {
    if (!Array.isArray(value)) return decline(job, "an array", value);
    const { length } = value;
    if (length < min || length > max) return decline(job, rangeOf(length, min, max, "item"), value);
    for (let index = 0; index < length; index++) {
      if (separator && index && !between(job)) return false;
      if (!item(job, value[index])) return under(job, index, index);
    }
    return true;
  };
}

/** How many of its continuations a `pair` keeps for reuse during one print. */
const MOST_REMEMBERED = 1024;

export function pairPut(node: DependentNode, prepare: PreparePut): Put {
  const first = prepare(node.inner);
  const secondFor = (job: Job, value: unknown): Put => {
    // A Map takes 0 and -0 for one key.
    if (isObject(value) || Object.is(value, -0)) return prepare(node.next(value));
    const known = job.memoryOf<Put>(node);
    const put = known.get(value) ?? prepare(node.next(value));
    if (known.size < MOST_REMEMBERED) known.set(value, put);
    return put;
  };
  return (job: Job, value: unknown): boolean => {
    if (!Array.isArray(value) || value.length !== 2)
      return decline(job, "an array of 2 items", value);
    if (!first(job, value[0])) return under(job, 0, 0);
    let second: Put;
    try {
      second = secondFor(job, value[0]);
    } catch (error) {
      const badCount = (error as CountError | undefined)?.badCount;
      if (!badCount) throw error;
      refuseValue(job, badCount, value[0]);
      return under(job, 0, 1);
    }
    return second(job, value[1]) || under(job, 1, 1);
  };
}
