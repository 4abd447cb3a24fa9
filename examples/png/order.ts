// The rules on the order and number of chunks, from section 5.6 of the third edition of PNG.

/** As much of a chunk as its place depends on. */
type Placed =
  | { kind: "IHDR"; value: { color: string; depth: number } }
  | { kind: "PLTE"; value: readonly unknown[] }
  | { kind: "other"; type: string }
  | { kind: "IDAT" | "IEND" | "tEXt" | "zTXt" | "iTXt" };

const BEFORE_PALETTE = ["cHRM", "cICP", "cLLI", "gAMA", "iCCP", "mDCV", "sBIT", "sRGB"];
const AFTER_PALETTE = ["bKGD", "hIST", "tRNS"];
const ONCE_BEFORE_DATA = [...BEFORE_PALETTE, "PLTE", ...AFTER_PALETTE, "acTL", "eXIf", "pHYs"];
const BEFORE_DATA = [...ONCE_BEFORE_DATA, "sPLT"];
const ONCE = [...ONCE_BEFORE_DATA, "IHDR", "tIME"];

export const typeOf = (chunk: Placed): string => (chunk.kind === "other" ? chunk.type : chunk.kind);

/** The first chunk that is out of place, or missing. `index` may be one past the last. */
export function misplaced(
  chunks: readonly Placed[],
): { index: number; message: string } | undefined {
  const [first] = chunks;
  if (first?.kind !== "IHDR") return { index: 0, message: "the first chunk must be IHDR" };
  const { color, depth } = first.value;
  // A PLTE that comes too late is itself to blame, and not the chunks that should follow it.
  const hasPalette = chunks.find(({ kind }) => kind === "PLTE" || kind === "IDAT")?.kind === "PLTE";
  const seen = new Set<string>(["IHDR"]);

  const commonFault = (type: string): string | false => {
    if (seen.has("IEND")) return "nothing may follow IEND";
    if (ONCE.includes(type) && seen.has(type)) return `there may be only one ${type}`;
    if (BEFORE_DATA.includes(type) && seen.has("IDAT")) return `${type} must come before IDAT`;
    if (BEFORE_PALETTE.includes(type) && seen.has("PLTE")) return `${type} must come before PLTE`;
    const isEarly = AFTER_PALETTE.includes(type) && hasPalette && !seen.has("PLTE");
    return isEarly && `${type} must come after PLTE`;
  };

  const ownFault = (chunk: Placed, previous: Placed): string | false => {
    if (chunk.kind === "PLTE") {
      if (color.startsWith("grey")) return "a grey image may not have a PLTE";
      const most = 2 ** depth;
      return chunk.value.length > most && `a depth of ${depth} allows only ${most} colours in PLTE`;
    }
    switch (typeOf(chunk)) {
      case "IDAT":
        if (color === "indexed" && !hasPalette) return "an indexed image needs a PLTE before IDAT";
        return seen.has("IDAT") && previous.kind !== "IDAT" && "IDAT chunks must be together";
      case "IEND":
        return !seen.has("IDAT") && "there is no IDAT before IEND";
      case "hIST":
        return !hasPalette && "hIST needs a PLTE before it";
      case "tRNS":
        return color.endsWith("Alpha") && "an image with an alpha channel may not have a tRNS";
      case "fcTL":
        return seen.has("fcTL") && !seen.has("IDAT") && "only one fcTL may come before IDAT";
      case "fdAT":
        return !seen.has("IDAT") && "fdAT must come after IDAT";
      default:
        return false;
    }
  };

  for (let index = 1; index < chunks.length; index++) {
    const type = typeOf(chunks[index]);
    const message = commonFault(type) || ownFault(chunks[index], chunks[index - 1]);
    if (message) return { index, message };
    seen.add(type);
  }
  return seen.has("IEND")
    ? undefined
    : { index: chunks.length, message: "the file ends without IEND" };
}
