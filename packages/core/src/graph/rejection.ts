/** What `reject` returns: a refusal of a value, with its reason. */
export interface Rejection {
  readonly "~rejection": symbol;
  readonly message: string;
  readonly start?: number | undefined;
  readonly end?: number | undefined;
  readonly suggestions?: readonly string[] | undefined;
}

/** What a `Rejection` may say besides its message. */
export interface RejectOptions {
  /** Where the fault begins, if not where the judged parser began. */
  start?: number | undefined;
  /** Where the fault ends, if not where the judged parser ended. */
  end?: number | undefined;
  /** Texts that could replace the fault, best first. `report` offers them. */
  suggestions?: readonly string[] | undefined;
}

// A registered symbol: parsed data cannot forge it, and every copy of the library shares it.
const BRAND: symbol = /* @__PURE__ */ Symbol.for("pairsec.rejection");

/**
 * Makes the value that a `tryMap` callback returns to fail, or a `from` callback to decline.
 *
 * The diagnostic carries `message`, and covers the judged text unless `start` or `end` says otherwise.
 *
 * @example
 * ```ts
 * const month = integer.tryMap((n) => (n >= 1 && n <= 12 ? n : reject("no such month")));
 * const result = month.parse("13");
 * !result.ok && result.errors[0].message; // => "no such month"
 * ```
 */
export function reject(message: string, options?: RejectOptions): Rejection {
  return {
    "~rejection": BRAND,
    message,
    start: options?.start,
    end: options?.end,
    suggestions: options?.suggestions,
  };
}

export function isRejection(value: unknown): value is Rejection {
  return typeof value === "object" && (value as Rejection | null)?.["~rejection"] === BRAND;
}
