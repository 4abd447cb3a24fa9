// The versions of Node on which the development tools work. The library itself needs less.

/** What the `engines` of every locked tool allow. test/node-versions.test.ts compares the two. */
const lines = [
  { major: 20, minor: 19 },
  { major: 22, minor: 12 },
];
const OPEN_MAJOR = 24;

const names = lines.map(({ major, minor }) => `${major}.${minor}+`);

/** The versions in words, as the README gives them. */
export const supportedNodes = `Node ${names.join(", ")}, or ${OPEN_MAJOR} and later`;

/** @param {string} version such as "22.12.0" */
export function isSupportedNode(version) {
  const [major, minor] = version.split(".").map(Number);
  return major >= OPEN_MAJOR || lines.some((line) => line.major === major && minor >= line.minor);
}

export function requireSupportedNode() {
  const { node } = process.versions;
  if (!isSupportedNode(node)) {
    throw new Error(`pairsec's development tools need ${supportedNodes}. This is Node ${node}.`);
  }
}
