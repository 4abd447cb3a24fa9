/** An integer is a bigint and a float is a number, so each keeps its type and its exact value. */
export type Value = string | bigint | number | boolean | DateTime | Value[] | Table;

/** A plain object. Every key is an own property, even `__proto__`. */
export interface Table {
  [key: string]: Value;
}

/** A date, a time or both. It is kept as text: a `Date` would lose its offset and its precision. */
export class DateTime {
  readonly kind: "datetime" | "datetime-local" | "date-local" | "time-local";
  /** In the form of RFC 3339, with seconds and with `T` and `Z` in capitals. */
  readonly text: string;

  constructor(kind: DateTime["kind"], text: string) {
    this.kind = kind;
    this.text = text;
  }
}

export function isTable(value: Value): value is Table {
  return typeof value === "object" && !Array.isArray(value) && !(value instanceof DateTime);
}

/** Sets an own property, where assigning to `__proto__` would set the prototype. */
export function define<T>(object: Record<string, T>, key: string, value: T): void {
  if (key !== "__proto__") object[key] = value;
  else
    Object.defineProperty(object, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
}

/** A float as TOML spells it, so that it does not read as an integer. */
export function spellFloat(value: number): string {
  if (!Number.isFinite(value)) return String(value).replace("Infinity", "inf").toLowerCase();
  const text = Object.is(value, -0) ? "-0" : String(value);
  return /[.e]/.test(text) ? text : `${text}.0`;
}
