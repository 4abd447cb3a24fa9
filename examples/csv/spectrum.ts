import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { corpus } from "@pairsec/testing";

/** For the tests: the cases of csv-spectrum, or none when `PAIRSEC_CORPUS` is unset. */
export function spectrum(): { name: string; text: string; records: unknown }[] {
  const folder = corpus("csv");
  if (!folder) return [];
  const read = (name: string): string => readFileSync(join(folder, name), "utf8");
  return readdirSync(folder)
    .filter((name) => name.endsWith(".csv"))
    .map((name) => ({
      name,
      // A checkout may have turned the line breaks of the CRLF cases into LF.
      text: name.includes("crlf") ? read(name).replace(/\r?\n/g, "\r\n") : read(name),
      records: JSON.parse(read(name.replace(/csv$/, "json"))),
    }));
}
