// WebAssembly 3.0, with shared memories. Sections other than the types, imports and exports stay as
// bytes.
import {
  eof,
  type Infer,
  many,
  type Parser,
  preceded,
  type Rejection,
  reject,
  spanned,
  struct,
  terminated,
} from "pairsec";
import { enumOf, magic, restBytes, tagged, u8 } from "pairsec/binary";
import { limits } from "./limits.ts";
import { definition, globalType, referenceType } from "./types.ts";
import { name, sized, u32, vector } from "./values.ts";

const imported = struct({
  module: name,
  name,
  item: tagged(u8, {
    function: [0, struct({ type: u32 })],
    table: [1, struct({ element: referenceType, limits })],
    memory: [2, limits],
    global: [3, globalType],
    tag: [4, struct({ _: magic([0]), type: u32 })],
  }),
});

const exported = struct({
  name,
  kind: enumOf(u8, { function: 0, table: 1, memory: 2, global: 3, tag: 4 }),
  index: u32,
});

const opaque = sized(restBytes);

/** But for `custom`, which may stand anywhere, this is the order that a module must keep. */
const SECTIONS = {
  custom: [0, sized(struct({ name, data: restBytes }))],
  type: [1, sized(vector(definition))],
  import: [2, sized(vector(imported))],
  function: [3, opaque],
  table: [4, opaque],
  memory: [5, opaque],
  tag: [13, opaque],
  global: [6, opaque],
  export: [7, sized(vector(exported))],
  start: [8, opaque],
  element: [9, opaque],
  dataCount: [12, opaque],
  code: [10, opaque],
  data: [11, opaque],
} as const;

const section = tagged(u8, SECTIONS);

export type Section = Infer<typeof section>;

function inOrder(placed: { value: Section; start: number }[]): Section[] | Rejection {
  const order = Object.keys(SECTIONS);
  let last = "custom";
  for (const {
    value: { kind },
    start,
  } of placed) {
    if (kind === "custom") continue;
    if (order.indexOf(kind) <= order.indexOf(last))
      return reject(`the ${kind} section may not follow the ${last} section`, {
        start,
        end: start + 1,
      });
    last = kind;
  }
  return placed.map(({ value }) => value);
}

/** A WebAssembly module, as its sections. It checks their form and order, but does not validate. */
export const wasm: Parser<Section[], Uint8Array> = preceded(
  preceded(
    magic("\0asm").label("the WebAssembly signature"),
    magic([1, 0, 0, 0]).label("version 1"),
  ),
  terminated(many(spanned(section)), eof).tryMap(inOrder, (sections) =>
    sections.map((value) => ({ value, start: 0, end: 0 })),
  ),
);
