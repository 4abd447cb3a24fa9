import { usesPart } from "../graph/children.ts";
import type { CountError } from "../graph/grammar-error.ts";
import type { BracketsNode, DependentNode, RepeatNode, SeqNode } from "../graph/node.ts";
import { countOf } from "../text/phrases.ts";
import { decline, refuseKey, refuseValue, strayKeyIn, under } from "./decline.ts";
import { isObject } from "./is-object.ts";
import { inTurn, type Job, type PreparePut, type Put } from "./job.ts";
import { hintedItem, hintedParts } from "./language/hints.ts";
import { isToken } from "./language/shapes.ts";
import { tokenPut } from "./language/tokens.ts";
import { spaced, spellingOf } from "./language/wishes.ts";
import { rangeOf } from "./leaves.ts";
import { omissionPut } from "./mending/trace.ts";
import { droppedPut } from "./spelling/dropped.ts";

/** `brackets` is the node around it, if it has one. */
export function seqPut(node: SeqNode, prepare: PreparePut, brackets?: BracketsNode): Put {
  if (isToken(node)) {
    const [token, skipper] = node.parts;
    const [put, spelling] = [tokenPut(token, skipper, prepare(token)), spellingOf(token)];
    return spelling?.trim() ? spaced(spelling, put) : put;
  }
  const puts = partPuts(node, prepare, brackets);
  if (node.keys) return structPut(puts, node.keys);
  return node.pick === undefined ? tuplePut(puts) : inTurn(puts);
}

function partPuts(node: SeqNode, prepare: PreparePut, brackets?: BracketsNode): readonly Put[] {
  const puts = node.parts.map((part, index) =>
    usesPart(node, index) ? prepare(part) : droppedPut([part]),
  );
  return hintedParts(node, puts, brackets);
}

/** `node` is the struct of a node. Its offsets are not printed, and may be absent. */
export function nodePut(node: SeqNode, prepare: PreparePut): Put {
  const keys = node.keys ?? [];
  const known = new Set([...keys.filter((key) => key !== undefined), "start", "end"]);
  const fields = structPut(partPuts(node, prepare), keys, false);
  const [kind] = node.parts;
  return (job: Job, value: unknown): boolean => {
    // Several nodes may share a kind, so the wrong one should fail before it has printed much.
    if (job.exact && kind.kind === "succeed" && isObject(value) && value.kind === kind.value) {
      const stray = strayKeyIn(value, known);
      if (stray !== undefined) return refuseKey(job, value, stray, 0);
    }
    if (!fields(job, value)) return false;
    job.nodes.add(value);
    return true;
  };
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
  puts: readonly Put[],
  keys: readonly (string | undefined)[],
  checksKeys: boolean = true,
): Put {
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
        if (!puts[index](job, value)) return false;
        continue;
      }
      const field = isInherited[index] && !Object.hasOwn(value, key) ? undefined : value[key];
      if (!puts[index](job, field)) return under(job, key, accepted);
      accepted++;
    }
    if (!job.exact || !checksKeys) return true;
    let position = 0;
    for (const key in value) {
      if (key === kept[position++] || known.has(key)) continue;
      if (value[key] === undefined || !Object.hasOwn(value, key)) continue;
      return refuseKey(job, value, key, accepted);
    }
    return true;
  };
}

export function repeatPut(node: RepeatNode, prepare: PreparePut): Put {
  const { min, max, separator } = node;
  const item = hintedItem(node, prepare(node.inner));
  const between = droppedPut(separator ? [separator] : []);
  const trailing = node.trailing ? omissionPut(node, droppedPut([]), between) : undefined;
  return (job: Job, value: unknown): boolean => {
    if (!Array.isArray(value)) return decline(job, "an array", value);
    const { length } = value;
    if (length < min || length > max) return decline(job, rangeOf(length, min, max, "item"), value);
    for (let index = 0; index < length; index++) {
      if (separator && index && !between(job, value[index])) return false;
      if (!item(job, value[index])) return under(job, index, index);
    }
    return !trailing || !length || trailing(job, value);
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
