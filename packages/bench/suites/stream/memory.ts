// `npx tsx packages/bench/suites/stream/memory.ts [MB...]`: sends a generated file of each size
// through the csv example, with a heap of 128 MB, and prints the peak resident memory.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { bundle, temporaryFolder } from "@pairsec/tooling/bundle";
import { inputs } from "../csv/inputs.ts";

const REPORT_PEAK =
  "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";

/** Writes about `megabytes` of CSV, and returns the number of records. */
function generate(file: string, megabytes: number): number {
  const { text: block, rows } = inputs.customers();
  const blocks = Math.ceil((megabytes * 1e6) / block.length);
  writeFileSync(file, "id,key,first,last,company,email,date,balance,site\n");
  for (let index = 0; index < blocks; index++) appendFileSync(file, block);
  return blocks * rows().length;
}

async function countLines(chunks: AsyncIterable<Buffer>): Promise<number> {
  let lines = 0;
  for await (const chunk of chunks)
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
  return lines;
}

const folder = temporaryFolder();
const file = join(folder, "input.csv");
await bundle({ csv: "examples/csv/cli.ts" }, folder, { fromSource: true });

for (const megabytes of process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100, 1000]) {
  const records = generate(file, megabytes);
  const flags = ["--max-old-space-size=128", "--import", REPORT_PEAK];
  const child = spawn(process.execPath, [...flags, join(folder, "csv.mjs"), file]);
  const [lines, stderr, [code]] = await Promise.all([
    countLines(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  rmSync(file);
  assert.deepEqual({ code, lines }, { code: 0, lines: records }, stderr);
  console.log(
    `${megabytes} MB, ${records} records: peak ${Math.round((Number(stderr) * 1024) / 1e6)} MB resident`,
  );
}
