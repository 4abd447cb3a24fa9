// WebAssembly 2.0, with shared and 64-bit memories and exception tags. Garbage-collected types are
// not known. Sections other than the types, imports and exports stay as bytes.
import {
  eof,
  type Infer,
  many,
  type Parser,
  pair,
  preceded,
  type Rejection,
  reject,
  spanned,
  struct,
  succeed,
  terminated,
} from "pairsec";
import {
  bits,
  counted,
  enumOf,
  lengthPrefixed,
  magic,
  restBytes,
  tagged,
  u8,
  uleb128,
  utf8,
} from "pairsec/binary";

// Linkers pad the numbers that they patch.
const u32 = uleb128({ padded: true });
const u64 = uleb128({ padded: true, bits: 64 });

const vector = <T>(item: Parser<T, Uint8Array>): Parser<T[], Uint8Array> => counted(u32, item);
const sized = <T>(content: Parser<T, Uint8Array>): Parser<T, Uint8Array> =>
  lengthPrefixed(u32, content);
const name = sized(utf8);

const REFERENCES = { funcref: 0x70, externref: 0x6f, exnref: 0x69 };
const valueType = enumOf(u8, {
  i32: 0x7f,
  i64: 0x7e,
  f32: 0x7d,
  f64: 0x7c,
  v128: 0x7b,
  ...REFERENCES,
});

const functionType = preceded(
  magic([0x60]).label("a function type"),
  struct({ params: vector(valueType), results: vector(valueType) }),
);

/** The size of a table or a memory. The bounds of a 64-bit one are bigints. */
export interface Limits {
  min: number | bigint;
  max: number | bigint | undefined;
  shared: boolean;
}

const limitFlags = bits({ unknown: 5, is64: 1, shared: 1, hasMax: 1 }).filter(
  ({ unknown }) => unknown === 0,
  "unknown flags in limits",
);

const limits: Parser<Limits, Uint8Array> = pair(limitFlags, ({ is64, hasMax }) => {
  const bound: Parser<number | bigint, Uint8Array> = is64 ? u64 : u32;
  const max: Parser<Limits["max"], Uint8Array> = hasMax ? bound : succeed(undefined);
  return struct({ min: bound, max });
}).map(
  ([{ shared }, bounds]): Limits => ({ ...bounds, shared: shared === 1 }),
  ({ min, max, shared }) => [
    { unknown: 0, is64: +(typeof min === "bigint"), shared: +shared, hasMax: +(max !== undefined) },
    { min, max },
  ],
);

const imported = struct({
  module: name,
  name,
  item: tagged(u8, {
    function: [0, struct({ type: u32 })],
    table: [1, struct({ element: enumOf(u8, REFERENCES), limits })],
    memory: [2, limits],
    global: [3, struct({ type: valueType, mutability: enumOf(u8, { const: 0, var: 1 }) })],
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
  type: [1, sized(vector(functionType))],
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
