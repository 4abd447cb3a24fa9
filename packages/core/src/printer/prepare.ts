import { nodeTableOf } from "../analysis/expression.ts";
import { reachableFrom } from "../graph/children.ts";
import type { LookNode, Node, SeqNode } from "../graph/node.ts";
import { anyOrderPut } from "./any-order.ts";
import { altPut } from "./choice.ts";
import { mapPut } from "./convert.ts";
import { decline, under } from "./decline.ts";
import { fieldPut } from "./fields.ts";
import { isObject } from "./is-object.ts";
import type { Job, PreparePut, Put } from "./job.ts";
import { blockPut, languagePut, namePut } from "./language/tokens.ts";
import { charsPut, constantPut, primitivePut, regexPut, slicePut, untilPut } from "./leaves.ts";
import { isTraced, tracedPut } from "./mending/trace.ts";
import { mistake, oneWay } from "./one-way.ts";
import { hasReason } from "./refusal.ts";
import { reparsePut } from "./reparse.ts";
import { rulePut } from "./rule.ts";
import { nodePut, pairPut, repeatPut, seqPut } from "./sequence.ts";
import { countedPut, windowPut } from "./sized.ts";
import { heldPut, slotPut } from "./slot.ts";
import { expressionPut } from "./trees/expression.ts";

/** Makes the function that prepares each node once. `wrap` may add to what a node does. */
function preparer(wrap: (node: Node, put: Put, prepare: PreparePut) => Put): PreparePut {
  const prepared = new WeakMap<Node, Put>();
  const prepare = (node: Node): Put => {
    let put = prepared.get(node);
    if (!put) {
      const obstacle = oneWay(node);
      put = obstacle
        ? (job: Job): boolean => mistake(job, obstacle)
        : wrap(node, putFor(node, prepare), prepare);
      prepared.set(node, put);
    }
    return put;
  };
  return prepare;
}

export const preparePut: PreparePut = /* @__PURE__ */ preparer((_, put) => put);

/** Prepares a node for mending. */
export const prepareTraced: PreparePut = /* @__PURE__ */ preparer((node, put, prepare) =>
  isTraced(node) ? tracedPut(node, put, prepare) : put,
);

/** The inverse of every node that has one. */
function putFor(node: Node, prepare: PreparePut): Put {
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
      return seqPut(node, prepare);
    case "dependent":
      return pairPut(node, prepare);
    case "alt":
      return altPut(node, prepare);
    case "repeat":
      return repeatPut(node, prepare);
    case "look":
      return node.negated ? constantPut(undefined) : peekPut(node);
    case "capture":
      if (node.as === "node") return nodePut(node.inner as SeqNode, prepare);
      return node.as === "slice" ? slicePut(node) : spanPut(prepare(node.inner));
    case "map": {
      const table = nodeTableOf(node);
      return table ? expressionPut(node, table, prepare) : mapPut(node, prepare(node.inner));
    }
    case "label":
      return labelPut(node.label, prepare(node.inner));
    case "until":
      return untilPut(node);
    case "anyOrder":
      return anyOrderPut(node, prepare);
    case "slot":
      return slotPut(node, prepare);
    case "held":
      return heldPut(node);
    case "growth":
      return prepare(node.written);
    case "rule":
      return rulePut(node, prepare);
    case "reparse":
      return reparsePut(node, prepare);
    case "window":
      return windowPut(node, prepare);
    case "counted":
      return countedPut(node, prepare);
    case "brackets":
      return seqPut(node.inner, prepare, node);
    case "lexical":
      if (node.role === "name" && node.inner.kind === "map")
        return namePut(prepare(node.inner), prepare(node.inner.inner));
      return node.role === "language"
        ? languagePut(node, prepare(node.inner))
        : prepare(node.inner);
    case "layout":
      return blockPut(node, prepare(node.inner));
    case "operators":
    case "cut":
    case "tap":
    case "spelling":
    case "recover":
    case "compiled":
    case "gap":
    case "tagged":
      return prepare(node.inner);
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
