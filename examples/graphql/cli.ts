import { runTreeProgram } from "../support/index.ts";
import { graphql } from "./grammar.ts";

await runTreeProgram("graphql", "GraphQL", graphql);
