// What the other workspace packages may use of the compiler's analyses. Users cannot import it.

export * from "./analysis/contest.ts";
export * from "./analysis/first.ts";
export * from "./analysis/pattern.ts";
