export { type BitFields, type BitsOptions, bits } from "./bits.ts";
export { cstring, magic, restBytes, utf8 } from "./content.ts";
export { type FixedStringOptions, fixedString } from "./fixed-string.ts";
export { type Leb128, type Leb128Options, sleb128, uleb128 } from "./leb128.ts";
export {
  f32be,
  f32le,
  f64be,
  f64le,
  i8,
  i16be,
  i16le,
  i24be,
  i24le,
  i32be,
  i32le,
  i64be,
  i64le,
  u8,
  u16be,
  u16le,
  u24be,
  u24le,
  u32be,
  u32le,
  u64be,
  u64le,
} from "./numbers.ts";
export { align, at } from "./position.ts";
export { bytes, counted, lengthPrefixed, within } from "./sized.ts";
export { enumOf, type Tagged, type TaggedOptions, tagged } from "./tagged.ts";
