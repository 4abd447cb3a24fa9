import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { root } from "@pairsec/tooling/project";
import { whenStale } from "@pairsec/tooling/stale";
import { expect, onTestFinished, test, vi } from "vitest";

function step() {
  mkdirSync(join(root, ".cache"), { recursive: true });
  const folder = mkdtempSync(join(root, ".cache/test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [input, output] = [join(folder, "input"), join(folder, "output")];
  writeFileSync(input, "first");
  const make = vi.fn(async () => mkdirSync(output, { recursive: true }));
  const ensure = () => whenStale(relative(root, output), [relative(root, input)], make);
  return { input, output, make, ensure };
}

test("a step runs again only when its input has changed or its output has gone", async () => {
  const { input, output, make, ensure } = step();
  await ensure();
  await ensure();
  expect(make).toHaveBeenCalledTimes(1);
  writeFileSync(input, "second");
  await ensure();
  expect(make).toHaveBeenCalledTimes(2);
  rmSync(output, { recursive: true });
  await ensure();
  expect(make).toHaveBeenCalledTimes(3);
});

test("a failed step leaves its output stale, even for the input before it", async () => {
  const { input, make, ensure } = step();
  await ensure();
  writeFileSync(input, "broken");
  make.mockRejectedValueOnce(new Error("failed"));
  await expect(ensure()).rejects.toThrow("failed");
  writeFileSync(input, "first");
  await ensure();
  expect(make).toHaveBeenCalledTimes(3);
});

test("the lock of a process that has ended holds nothing up", async () => {
  const { output, make, ensure } = step();
  const lock = join(root, ".cache", `${encodeURIComponent(relative(root, output))}.lock`);
  writeFileSync(lock, String(spawnSync(process.execPath, ["--version"]).pid));
  await ensure();
  expect(make).toHaveBeenCalledTimes(1);
});
