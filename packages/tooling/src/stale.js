// Makes a folder again only when what it is made from has changed.
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { root } from "./project.js";

/**
 * Calls `make` unless `output` holds a stamp of the present contents of `inputs`.
 * @param {string} output a folder, from the root
 * @param {string[]} inputs files and folders, from the root
 * @param {() => unknown} make
 */
export async function whenStale(output, inputs, make) {
  const stamp = join(root, output, ".stamp");
  const digest = digestOf(inputs);
  const isFresh = () => readIfPresent(stamp) === digest;
  if (isFresh()) return;
  // Two commands of one pipeline start together: one makes the folder while the other waits.
  const unlock = await lock(output);
  try {
    if (isFresh()) return;
    rmSync(stamp, { force: true });
    await make();
    writeFileSync(stamp, digest);
  } finally {
    unlock();
  }
}

/** @param {string[]} inputs */
function digestOf(inputs) {
  // What is made may name files by their full path, so it is stale once the clone has moved.
  const hash = createHash("sha256").update(root);
  /** @param {string} path */
  const add = (path) => {
    const absolute = join(root, path);
    if (statSync(absolute).isDirectory()) {
      for (const name of readdirSync(absolute).sort()) {
        if (name !== "node_modules" && !name.startsWith(".")) add(join(path, name));
      }
    } else {
      hash.update(`${path}\0`).update(readFileSync(absolute));
    }
  };
  inputs.forEach(add);
  return hash.digest("hex");
}

/** @param {string} file */
function readIfPresent(file) {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return undefined;
  }
}

/**
 * Waits for the lock on `name`, and returns the function that releases it.
 * @param {string} name
 */
async function lock(name) {
  const file = join(root, ".cache", `${encodeURIComponent(name)}.lock`);
  const release = () => rmSync(file, { force: true });
  mkdirSync(join(root, ".cache"), { recursive: true });
  for (;;) {
    try {
      writeFileSync(file, String(process.pid), { flag: "wx" });
      return release;
    } catch (error) {
      if (codeOf(error) !== "EEXIST") throw error;
    }
    await sleep(100);
    // A holder that was killed has left its lock behind.
    if (existsSync(file) && !isRunning(Number(readIfPresent(file)))) release();
  }
}

/** @param {number} pid */
function isRunning(pid) {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

/** @param {unknown} error */
const codeOf = (error) => /** @type {NodeJS.ErrnoException} */ (error).code;
