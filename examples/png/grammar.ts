import crc32 from "crc-32";
import {
  alt,
  cut,
  eof,
  fail,
  type Infer,
  many,
  not,
  type Parser,
  peek,
  preceded,
  print,
  type Rejection,
  reject,
  seq,
  spanned,
  struct,
  succeed,
  terminated,
} from "pairsec";
import {
  cstring,
  enumOf,
  lengthPrefixed,
  magic,
  restBytes,
  tagged,
  u8,
  u32be,
  utf8,
  within,
} from "pairsec/binary";
import { misplaced } from "./order.ts";

const size = u32be.filter(
  (n) => n >= 1 && n < 2 ** 31,
  "a width or height must be from 1 to 2147483647",
);

const DEPTHS = {
  grey: [1, 2, 4, 8, 16],
  rgb: [8, 16],
  indexed: [1, 2, 4, 8],
  greyAlpha: [8, 16],
  rgbAlpha: [8, 16],
};

const deflate = magic([0]).label("compression method 0");

const header = struct({
  width: size,
  height: size,
  depth: u8,
  color: enumOf(u8, { grey: 0, rgb: 2, indexed: 3, greyAlpha: 4, rgbAlpha: 6 }),
  _compression: deflate,
  _filter: magic([0]).label("filter method 0"),
  interlace: enumOf(u8, { none: 0, adam7: 1 }),
}).filter(
  ({ color, depth }) => DEPTHS[color].includes(depth),
  ({ color, depth }) => `the colour type ${color} cannot have a bit depth of ${depth}`,
);

const palette = many(struct({ red: u8, green: u8, blue: u8 }), { min: 1, max: 256 });

/** Whether `text` can stand in a `tEXt` chunk. */
export const isLatin1 = (text: string): boolean => !/[\0\u0100-\uffff]/.test(text);

/** Latin-1 text, up to a zero byte or the end of the chunk. */
const latin1 = many(u8.filter((code) => code !== 0)).map(
  (codes) => codes.map((code) => String.fromCharCode(code)).join(""),
  (text) =>
    isLatin1(text)
      ? Array.from(text, (char) => char.charCodeAt(0))
      : reject("expected Latin-1 text with no zero"),
);

const keyword = terminated(latin1, magic([0])).filter(
  (text) => text.length < 80 && /^[!-~\xa1-\xff]+(?: [!-~\xa1-\xff]+)*$/.test(text),
  "a keyword is 1 to 79 printable Latin-1 characters, with single spaces between its words",
);

const international = alt(
  struct({
    keyword,
    _flag: magic([0]),
    method: u8,
    language: cstring,
    translated: cstring,
    text: utf8,
  }),
  struct({
    keyword,
    _flag: magic([1]),
    _: deflate,
    language: cstring,
    translated: cstring,
    deflated: restBytes,
  }),
);

// Under `cut`, a known chunk that is not valid cannot pass for an unknown one.
const known = tagged(within(4, utf8), {
  IHDR: ["IHDR", cut(header)],
  PLTE: ["PLTE", cut(palette)],
  IDAT: ["IDAT", restBytes],
  IEND: ["IEND", succeed(null)],
  tEXt: ["tEXt", cut(struct({ keyword, text: latin1 }))],
  zTXt: ["zTXt", cut(struct({ keyword, _: deflate, deflated: restBytes }))],
  iTXt: ["iTXt", cut(international)],
});

// A capital first letter marks a chunk that a reader may not skip.
const otherType = within(4, utf8).filter(
  (type) => /^[a-z][a-zA-Z]{3}$/.test(type),
  (type) =>
    /^[a-zA-Z]{4}$/.test(type) ? `unknown critical chunk ${type}` : "a chunk type is four letters",
);

const content = alt(known, struct({ kind: succeed("other"), type: otherType, data: restBytes }));

export type Chunk = Infer<typeof content>;

/** The length field counts the data, but the CRC covers the type as well. */
const length = u32be.map(
  (n) => n + 4,
  (n) => n - 4,
);

const crcOf = (covered: Uint8Array): number => crc32.buf(covered) >>> 0;

type Frame = [covered: Uint8Array, crc: number];

const frame = seq(lengthPrefixed(length, restBytes), u32be).filter(
  ([covered, crc]) => crcOf(covered) === crc,
  "the chunk does not match its CRC",
);

function withFrame(chunk: Chunk): [Frame, Chunk, number] {
  // If the chunk is refused here, it is refused again in its place, with the whole path.
  const printed = print(content, chunk, { verify: false });
  const covered = printed.ok ? printed.value : new Uint8Array(4);
  return [[covered, crcOf(covered)], chunk, crcOf(covered)];
}

/** One chunk. Its CRC is checked first, so that damage is not taken for a bad field. */
export const chunk: Parser<Chunk, Uint8Array> = seq(
  peek(frame),
  lengthPrefixed(length, content),
  u32be,
).map(([, chunk]) => chunk, withFrame);

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);

const signature = alt(magic(SIGNATURE), fail("the file does not begin with the PNG signature"));

/** IEND has no data, so its length, type and CRC are always these. */
const END = Uint8Array.of(0, 0, 0, 0, 0x49, 0x45, 0x4e, 0x44, 0xae, 0x42, 0x60, 0x82);

// Unlike `peek`, two `not`s leave no expectation in the errors of other chunks.
const followedEnd = seq(not(not(seq(magic(END), u8))), magic(END));

/** Whatever follows IEND is refused as it stands, and not read as a chunk. */
const surplus = preceded(followedEnd, cut(fail("nothing may follow IEND")));

/** A PNG file, as its chunks. Printing derives each length and CRC. */
export const png: Parser<Chunk[], Uint8Array> = preceded(
  signature,
  terminated(many(alt(surplus, spanned(chunk))), eof).tryMap(
    (placed): Chunk[] | Rejection => {
      const chunks = placed.map(({ value }) => value);
      const fault = misplaced(chunks);
      if (!fault) return chunks;
      const end = placed.at(-1)?.end;
      return reject(fault.message, placed[fault.index] ?? { start: end, end });
    },
    (chunks) => chunks.map((value) => ({ value, start: 0, end: 0 })),
  ),
);
