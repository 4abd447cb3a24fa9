// ZIP archives, by PKWARE's APPNOTE. The record at the end points to the directory, and that to each
// entry's data.
import {
  chain,
  eof,
  type Infer,
  many,
  optional,
  type Parser,
  preceded,
  type Rejection,
  reject,
  spanned,
  struct,
  succeed,
  takeUntil,
  terminated,
} from "pairsec";
import {
  at,
  bits,
  bytes,
  lengthPrefixed,
  magic,
  restBytes,
  tagged,
  u8,
  u16le,
  u32le,
  u64le,
  utf8,
  within,
} from "pairsec/binary";
import { cp437 } from "./cp437.ts";

const little = { endian: "little" } as const;
const flags = bits({ _high: 4, isUtf8: 1, _low: 10, isEncrypted: 1 }, little);
const nameIn = (length: number, isUtf8: number) => within(length, isUtf8 ? utf8 : cp437);

const header = struct({
  _: magic("PK\x01\x02").label("an entry of the directory"),
  _versions: bytes(4),
  flags,
  method: u16le,
  modified: bits({ year: 7, month: 4, day: 5, hour: 5, minute: 6, doubleSeconds: 5 }, little),
  crc: u32le,
  packedSize: u32le,
  size: u32le,
  nameLength: u16le,
  extraLength: u16le,
  commentLength: u16le,
  _diskAndAttributes: bytes(8),
  offset: u32le,
});

const extra = tagged(
  u16le,
  { zip64: [1, lengthPrefixed(u16le, terminated(many(u64le), restBytes))] },
  { otherwise: lengthPrefixed(u16le, restBytes) },
);

/** Some writers pad the extra fields, with too few bytes to be another. */
const extras = terminated(many(extra), many(u8, { max: 3 }));

/** A file or folder, as the directory describes it. Its year counts from 1980. */
export type Entry = Infer<typeof header> & { name: string };

/** A field that is all ones has its value in the ZIP64 extra field, which lists them in this order. */
function widened(narrow: Entry, fields: Infer<typeof extras>): Entry | Rejection {
  const values = fields.flatMap((field) => (field.kind === "zip64" ? field.value : []));
  for (const key of ["size", "packedSize", "offset"] as const) {
    if (narrow[key] !== 0xffff_ffff || !values.length) continue;
    narrow[key] = Number(values.shift());
    if (!Number.isSafeInteger(narrow[key])) return reject("a ZIP64 size or offset is beyond 2⁵³");
  }
  return narrow;
}

const entry = chain(header, (fixed) =>
  struct({
    name: nameIn(fixed.nameLength, fixed.flags.isUtf8),
    fields: within(fixed.extraLength, extras),
    _comment: bytes(fixed.commentLength),
  }).tryMap(({ name, fields }) => widened({ ...fixed, name }, fields)),
);

const end = struct({
  _: magic("PK\x05\x06"),
  disk: u16le,
  _firstDiskAndCountHere: bytes(4),
  count: u16le,
  size: u32le,
  offset: u32le,
  _comment: lengthPrefixed(u16le, restBytes),
});

const end64 = struct({
  _: magic("PK\x06\x06").label("the ZIP64 end record"),
  _lengthAndVersions: bytes(12),
  disk: u32le,
  _firstDiskAndCountHere: bytes(12),
  count: u64le,
  size: u64le,
  offset: u64le,
});

const locator = struct({ _: magic("PK\x06\x07"), _disk: u32le, offset: u64le, _disks: u32le });

/** Its comment must reach the end of the file, so a signature inside a comment misleads no search. */
const ending = struct({ locator: optional(locator), end: spanned(end), _: eof }).label(
  "the end record of a ZIP archive",
);

/** The locator, the end record and the longest comment. */
const LONGEST_ENDING = 20 + 22 + 0xffff;

/** The record that says where the directory is, and where that record begins. */
const summary = chain(preceded(takeUntil(ending), ending), ({ locator, end }) =>
  locator ? at(locator.offset, spanned(end64)) : succeed(end),
).tryMap((record) =>
  record.value.disk ? reject("this is one part of a split archive", record) : record,
);

const directory = chain(summary, ({ value: { count, size, offset }, start }) => {
  const stop = Number(offset) + Number(size);
  return at(offset, within(Number(size), many(entry)))
    .filter(
      () => stop === start,
      `the directory ends at byte ${stop}, but the end record is at byte ${start}`,
    )
    .filter(
      ({ length }) => length === Number(count),
      `the directory does not have the stated number of entries, ${count}`,
    );
});

/** A ZIP archive, as the entries of its directory. */
export const zip: Parser<Entry[], Uint8Array> = chain(restBytes, ({ length }) =>
  at(Math.max(length - LONGEST_ENDING, 0), directory),
);

/** Its own sizes and checksum go unread: they are zeros if a data descriptor follows the data. */
const localHeader = struct({
  _: magic("PK\x03\x04").label("the header of an entry"),
  _version: u16le,
  flags,
  _asInTheDirectory: bytes(18),
  nameLength: u16le,
  extraLength: u16le,
});

/** Finds the data of an entry, still compressed, in the archive that lists it. It consumes nothing. */
export function dataOf({ name, offset, packedSize }: Entry): Parser<Uint8Array, Uint8Array> {
  const data = chain(localHeader, ({ flags, nameLength, extraLength }) =>
    struct({
      _name: nameIn(nameLength, flags.isUtf8).filter(
        (own) => own === name,
        "the header has another name",
      ),
      _extra: bytes(extraLength),
      data: bytes(packedSize),
    }),
  );
  return at(offset, data).map(({ data }) => data);
}
