// A type that has a short and a long spelling keeps the one that it has, so it prints back the same.
import { alt, type Infer, type Parser, struct } from "pairsec";
import { enumOf, magic, u8 } from "pairsec/binary";
import { s33, u32, vector } from "./values.ts";

const flag = (ifTrue: number, ifFalse: number): Parser<boolean, Uint8Array> =>
  alt(magic([ifTrue]).as(true), magic([ifFalse]).as(false));

/** Each abstract heap type, with its code and the name of a nullable reference to it. */
const HEAPS = [
  [0x69, "exn", "exnref"],
  [0x6a, "array", "arrayref"],
  [0x6b, "struct", "structref"],
  [0x6c, "i31", "i31ref"],
  [0x6d, "eq", "eqref"],
  [0x6e, "any", "anyref"],
  [0x6f, "extern", "externref"],
  [0x70, "func", "funcref"],
  [0x71, "none", "nullref"],
  [0x72, "noextern", "nullexternref"],
  [0x73, "nofunc", "nullfuncref"],
  [0x74, "noexn", "nullexnref"],
] as const;

/** An abstract heap type, or the index of a defined one. */
const heapType = alt(
  ...HEAPS.map(([code, heap]) => magic([code]).as(heap)),
  s33.filter((index) => index >= 0, "unknown heap type"),
).label("a heap type");

export const referenceType = alt(
  ...HEAPS.map(([code, , reference]) => magic([code]).as(reference)),
  struct({ nullable: flag(0x63, 0x64), heap: heapType }),
).label("a reference type");

const valueType = alt(
  enumOf(u8, { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c, v128: 0x7b }),
  referenceType,
).label("a value type");

const mutability = enumOf(u8, { const: 0, var: 1 });

export const globalType = struct({ type: valueType, mutability });

const field = struct({ type: alt(valueType, enumOf(u8, { i8: 0x78, i16: 0x77 })), mutability });

const composite = alt(
  struct({ _: magic([0x60]), params: vector(valueType), results: vector(valueType) }),
  struct({ _: magic([0x5f]), fields: vector(field) }),
  struct({ _: magic([0x5e]), element: field }),
).label("a function, struct or array type");

const subtype = alt(
  composite,
  struct({ final: flag(0x4f, 0x50), supertypes: vector(u32), type: composite }),
).label("a function, struct or array type");

/** One type, or a group of types that may refer to each other. */
export const definition = alt(subtype, struct({ _: magic([0x4e]), group: vector(subtype) })).label(
  "a type definition",
);

export type Field = Infer<typeof field>;
export type Subtype = Infer<typeof subtype>;
export type Definition = Infer<typeof definition>;
