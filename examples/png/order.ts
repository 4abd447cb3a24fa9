/** As much of a chunk as its place depends on. */
type Placed =
  | { kind: "IHDR"; value: { color: string; depth: number } }
  | { kind: "PLTE"; value: readonly unknown[] }
  | { kind: "IDAT" | "IEND" | "tEXt" | "zTXt" | "iTXt" | "other" };

/** The first critical chunk that is out of place, or missing. `index` may be one past the last. */
export function misplaced(
  chunks: readonly Placed[],
): { index: number; message: string } | undefined {
  const [first] = chunks;
  if (first?.kind !== "IHDR") return { index: 0, message: "the first chunk must be IHDR" };
  const { color, depth } = first.value;
  const seen = new Set<string>(["IHDR"]);

  const faultOf = (chunk: Placed, previous: Placed): string | false => {
    if (seen.has("IEND")) return "nothing may follow IEND";
    switch (chunk.kind) {
      case "IHDR":
        return "there may be only one IHDR";
      case "PLTE":
        if (seen.has("PLTE")) return "there may be only one PLTE";
        if (seen.has("IDAT")) return "PLTE must come before IDAT";
        if (color.startsWith("grey")) return "a grey image may not have a PLTE";
        return (
          chunk.value.length > 2 ** depth &&
          `a depth of ${depth} allows only ${2 ** depth} colours in PLTE`
        );
      case "IDAT":
        if (color === "indexed" && !seen.has("PLTE"))
          return "an indexed image needs a PLTE before IDAT";
        return seen.has("IDAT") && previous.kind !== "IDAT" && "IDAT chunks must be together";
      case "IEND":
        return !seen.has("IDAT") && "there is no IDAT before IEND";
      default:
        return false;
    }
  };

  for (let index = 1; index < chunks.length; index++) {
    const message = faultOf(chunks[index], chunks[index - 1]);
    if (message) return { index, message };
    seen.add(chunks[index].kind);
  }
  return seen.has("IEND")
    ? undefined
    : { index: chunks.length, message: "the file ends without IEND" };
}
