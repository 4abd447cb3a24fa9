import type { Parser } from "pairsec";
import { restBytes } from "pairsec/binary";

/** The characters of the bytes from 0x80 on. The others are ASCII. */
const UPPER_HALF =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/** The rest of the window, as text in code page 437, that of the first IBM PC. */
export const cp437: Parser<string, Uint8Array> = restBytes.map((codes) =>
  Array.from(codes, (code) => UPPER_HALF[code - 0x80] ?? String.fromCharCode(code)).join(""),
);
