// Finds the documentation: the Markdown pages, and the doc comments of the sources.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { foldersWith, root } from "@pairsec/tooling/project";

/** Markdown, with each line where it is in `file`, a path from the root. */
export interface Page {
  file: string;
  text: string;
}

export function readPage(file: string): Page {
  return { file, text: readFileSync(join(root, file), "utf8") };
}

function filesIn(folder: string, extension: string): string[] {
  return readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
    .sort();
}

export function manualPages(): Page[] {
  return ["README.md", ...filesIn("docs", ".md")].map(readPage);
}

/** Each source file as a page: its doc comments without their stars, and a dash for other lines. */
export function commentPages(): Page[] {
  return foldersWith("packages", "src")
    .flatMap((name) => filesIn(`packages/${name}/src`, ".ts"))
    .map(readPage)
    .map(({ file, text }) => ({ file, text: text.split("\n").map(uncomment).join("\n") }));
}

const uncomment = (line: string): string => /^\s+\*(?: |$)(.*)/.exec(line)?.[1] ?? "-";
