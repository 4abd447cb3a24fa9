// A choice of a thousand branches would make a thousand functions, each too seldom run to be
// optimised, and together too large for the processor's caches. But such branches mostly differ
// only in their constants, so they can be closures of a few functions, and share those functions'
// machine code.

/** A generated function: its name, and its source from the parameters on. */
export interface Written {
  readonly name: string;
  readonly code: string;
}

/** What a name that the writer made stands for. A `late` one is a function or a definition. */
export type Role = "local" | "constant" | "late";

/** A string, which is passed over, or else what may be a name that the writer made. */
const TOKEN = /"(?:[^"\\]|\\.)*"|\b[a-z][A-Za-z]*\d+\b/g;

/** With the initial of its role, this marks a name of the program. No string has it unescaped. */
const HOLE = "\0";
const HOLES = /\0./g;

interface Member extends Written {
  /** The names that fill the holes, in order. */
  readonly fillers: readonly string[];
}

/** Declares `functions`, with one copy of the code for those that are alike but for their names. */
export function declareSharing(
  functions: readonly Written[],
  roleOf: (name: string) => Role | undefined,
): { declarations: string; links: string } {
  const groups = new Map<string, Member[]>();
  for (const written of functions) {
    const locals = new Map<string, string>();
    const fillers: string[] = [];
    const template = written.code.replace(TOKEN, (token: string): string => {
      const role = roleOf(token);
      if (!role) return token;
      if (role !== "local") {
        fillers.push(token);
        return HOLE + role[0];
      }
      if (!locals.has(token)) locals.set(token, `$${locals.size}`);
      return locals.get(token) as string;
    });
    if (!groups.has(template)) groups.set(template, []);
    groups.get(template)?.push({ ...written, fillers });
  }

  // Functions may refer to each other in a cycle, so a closure finds them in a table, filled last.
  const links: string[] = [];
  const argumentFor = (name: string): string =>
    roleOf(name) === "late" ? `${links.push(name) - 1}` : name;

  const declarations = [...groups].map(([template, members], group): string => {
    const [first] = members;
    if (members.length === 1) return `function ${first.name}${first.code}`;
    /** The holes that become parameters, by the fillers that they take. */
    const varying = new Map<string, number>();
    let hole = 0;
    const code = template.replace(HOLES, (): string => {
      const index = hole++;
      const column = members.map(({ fillers }) => fillers[index]);
      if (column.every((name) => name === column[0])) return column[0];
      const key = column.join();
      if (!varying.has(key)) varying.set(key, index);
      const parameter = `_${varying.get(key)}`;
      return roleOf(column[0]) === "late" ? `links[${parameter}]` : parameter;
    });
    const holes = [...varying.values()];
    const instances = members.map(
      ({ name, fillers }) =>
        `const ${name} = template_${group}(${holes.map((index) => argumentFor(fillers[index]))});`,
    );
    return `const template_${group} = (${holes.map((index) => `_${index}`)}) => function ${code};
      ${instances.join("\n")}`;
  });
  return { declarations: declarations.join("\n"), links: `const links = [${links}];` };
}
