// Where the tables of Node, which are ICU's, or of Chromium depart from the Encoding Standard.
import { extraHangul } from "./hangul.ts";
import { type Lookup, runtimeLookup } from "./runtime.ts";

/** Runs of characters that replace the runtime's, each with the code of its first. */
type Runs = readonly (readonly [code: number, run: string])[];

const RUNS: Readonly<Record<string, Runs>> = {
  "koi8-u": [
    [0xae, "ў"],
    [0xbe, "Ў"],
  ],
  "windows-1255": [[0xca, "\u05ba"]],
  shift_jis: [[0x80, "\x80"]],
  "euc-kr": [[0xa2e6, "€®"]],
  big5: [
    [0xa3c0, "␀␁␂␃␄␅␆␇␈␉␊␋␌␍␎␏␐␑␒␓␔␕␖␗␘␙␚␛␜␝␞␟␡"],
    [0xf9fe, "\uffed"],
  ],
  gb18030: [
    [0x80, "€"],
    [0xa3a0, "\u3000"],
    // These left the private use area in the edition of 2022.
    [0xa6d9, "\ufe10\ufe12\ufe11\ufe13\ufe14\ufe15\ufe16"],
    [0xa6ec, "\ufe17\ufe18"],
    [0xa6f3, "\ufe19"],
    [0xfe59, "\u9fb4"],
    [0xfe61, "\u9fb5"],
    [0xfe66, "\u9fb6\u9fb7"],
    [0xfe6d, "\u9fb8"],
    [0xfe7e, "\u9fb9"],
    [0xfe90, "\u9fba"],
    [0xfea0, "\u9fbb"],
  ],
};

/** The only characters that are two code points: a letter and its accent. */
const BIG5_PAIRS: ReadonlyMap<number, string> = /* @__PURE__ */ new Map([
  [0x8862, "Ê\u0304"],
  [0x8864, "Ê\u030c"],
  [0x88a3, "ê\u0304"],
  [0x88a5, "ê\u030c"],
]);

const ISO_8859_16_FROM_A1 =
  "ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ";

/** The encodings that Node 20 and 22 do not know. Neither has another name. */
export const SUPPLIED: readonly string[] = ["iso-8859-16", "x-user-defined"];

/** Looks up a legacy encoding's characters beyond ASCII, as the standard has them. */
export function standardLookup(encoding: string): Lookup {
  const replaced = new Map<number, string>();
  for (const [first, run] of RUNS[encoding] ?? [])
    for (let at = 0; at < run.length; at++) replaced.set(first + at, run[at]);
  const lookUp = corrected(encoding, runtimeLookup(encoding));
  return (code: number): string | undefined => replaced.get(code) ?? lookUp(code);
}

/** Whether the standard may have a character that the runtime lacks, and that we do not supply. */
export function isBeyondRuntime(encoding: string, code: number): boolean {
  // ICU's Big5 has private-use characters in place of the 5,000 of Hong Kong and ETEN.
  return encoding === "big5" && code >= 0x8740 && isPrivate(runtimeLookup(encoding)(code));
}

function corrected(encoding: string, ask: Lookup): Lookup {
  const unlessPrivate: Lookup = (code) => {
    const text = ask(code);
    return isPrivate(text) ? undefined : text;
  };
  switch (encoding) {
    case "iso-8859-16":
      return (code) => ISO_8859_16_FROM_A1[code - 0xa1] ?? String.fromCharCode(code);
    case "x-user-defined":
      return (code) => String.fromCharCode(0xf700 + code);
    case "windows-874":
      return unlessPrivate;
    case "windows-1253":
      return (code) => (code === 0xaa ? undefined : ask(code));
    case "big5":
      return (code) => (code > 0xff ? (BIG5_PAIRS.get(code) ?? unlessPrivate(code)) : undefined);
    case "euc-jp":
      return (code) => (isEucJp(code) ? ask(code) : undefined);
    case "euc-kr": {
      const extra = extraHangul(ask);
      return (code) => (isEucPair(code) ? unlessPrivate(code) : undefined) ?? extra(code);
    }
    default:
      return ask;
  }
}

function isPrivate(text: string | undefined): boolean {
  return text !== undefined && text >= "\ue000" && text <= "\uf8ff";
}

function isEucPair(code: number): boolean {
  return code >> 8 >= 0xa1 && (code & 0xff) >= 0xa1;
}

/** Whether `code` lies in half-width katakana, JIS X 0212 or JIS X 0208. ICU adds IBM's characters. */
function isEucJp(code: number): boolean {
  if (code >> 8 === 0x8e) return code >= 0x8ea1 && code <= 0x8edf;
  return isEucPair(code & 0xffff) && code < 0x8ff300;
}
