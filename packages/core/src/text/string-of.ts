/** Few enough to be the arguments of one call, on every engine. */
const UNITS_AT_ONCE = 8192;

/** The UTF-16 units from `start` to `end`, as a string. A lone surrogate stays as it is. */
export function stringOf(
  units: Uint32Array | Uint16Array | Uint8Array,
  start: number,
  end: number,
): string {
  let text = "";
  for (let at = start; at < end; at += UNITS_AT_ONCE) {
    const batch = units.subarray(at, Math.min(at + UNITS_AT_ONCE, end));
    text += Reflect.apply(String.fromCharCode, undefined, batch);
  }
  return text;
}
