import { reachableFrom } from "../graph/children.ts";
import type { LookNode, Node } from "../graph/node.ts";
import { anyOrderPut } from "./any-order.ts";
import { altPut } from "./choice.ts";
import { mapPut } from "./convert.ts";
import { decline, under } from "./decline.ts";
import { fieldPut } from "./fields.ts";
import { isObject } from "./is-object.ts";
import type { Job, Put } from "./job.ts";
import { charsPut, constantPut, primitivePut, regexPut, slicePut, untilPut } from "./leaves.ts";
import { mistake, oneWay } from "./one-way.ts";
import { hasReason } from "./refusal.ts";
import { reparsePut } from "./reparse.ts";
import { rulePut } from "./rule.ts";
import { pairPut, repeatPut, seqPut } from "./sequence.ts";
import { countedPut, windowPut } from "./sized.ts";
import { heldPut, slotPut } from "./slot.ts";

const prepared: WeakMap<Node, Put> = /* @__PURE__ */ new WeakMap();

export function preparePut(node: Node): Put {
  let put = prepared.get(node);
  if (!put) {
    const obstacle = oneWay(node);
    put = obstacle ? (job: Job): boolean => mistake(job, obstacle) : putFor(node);
    prepared.set(node, put);
  }
  return put;
}

/** The inverse of every node that has one. */
function putFor(node: Node): Put {
  switch (node.kind) {
    case "literal":
      return constantPut(node.text, node.text);
    case "chars":
      return charsPut(node);
    case "regex":
      return regexPut(node);
    case "eof":
    case "seed":
    case "token":
    case "pointer":
      return constantPut(undefined);
    case "succeed":
      return constantPut(node.value);
    case "primitive":
      return primitivePut(node);
    case "field":
      return fieldPut(node);
    case "seq":
      return seqPut(node, preparePut);
    case "dependent":
      return pairPut(node, preparePut);
    case "alt":
      return altPut(node, preparePut);
    case "repeat":
      return repeatPut(node, preparePut);
    case "look":
      return node.negated ? constantPut(undefined) : peekPut(node);
    case "capture":
      return node.as === "slice" ? slicePut(node) : spanPut(preparePut(node.inner));
    case "map":
      return mapPut(node, preparePut(node.inner));
    case "label":
      return labelPut(node.label, preparePut(node.inner));
    case "until":
      return untilPut(node);
    case "anyOrder":
      return anyOrderPut(node, preparePut);
    case "slot":
      return slotPut(node, preparePut);
    case "held":
      return heldPut(node);
    case "growth":
      return preparePut(node.written);
    case "rule":
      return rulePut(node, preparePut);
    case "reparse":
      return reparsePut(node, preparePut);
    case "window":
      return windowPut(node, preparePut);
    case "counted":
      return countedPut(node, preparePut);
    case "operators":
    case "cut":
    case "tap":
    case "spelling":
    case "recover":
    case "compiled":
    case "gap":
    case "brackets":
    case "lexical":
    case "layout":
    case "tagged":
      return preparePut(node.inner);
  }
}

/** Writes nothing; but declines, where it can tell, a value that its parser never yields. */
function peekPut({ inner }: LookNode): Put {
  const isOpaque = (part: Node): boolean =>
    part.kind === "dependent" || part.kind === "primitive" || oneWay(part) !== undefined;
  if ([...reachableFrom(inner)].some(isOpaque)) return (): boolean => true;
  const put = preparePut(inner);
  return (job: Job, value: unknown): boolean => {
    const { length } = job;
    const isAccepted = put(job, value);
    job.length = length;
    return isAccepted;
  };
}

/** The offsets are left to the read-back: a `map` further out may well discard them. */
function spanPut(inner: Put): Put {
  return (job: Job, value: unknown): boolean => {
    if (!isObject(value) || !("value" in value)) return decline(job, "a spanned value", value);
    return inner(job, value.value) || under(job, "value", 0);
  };
}

/** As in a parse, a label replaces only what was expected of the value as a whole. */
function labelPut(label: string, inner: Put): Put {
  return (job: Job, value: unknown): boolean =>
    inner(job, value) ||
    (!job.refusal.progress && !hasReason(job.refusal) && decline(job, label, value));
}
