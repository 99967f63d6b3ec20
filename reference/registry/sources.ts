import "server-only";

/** A file of this project, as scripts/loaders/source.cjs bundles it at build time. */
export interface Source {
  code: string;
  /** Each line as highlighted HTML. */
  lines: string[];
  /** The specifiers that it imports. */
  imports: string[];
}

const modules = import.meta.glob<Source>(
  [
    "/hooks/**/*.{ts,tsx}",
    "/lib/*.ts",
    "/lib/{api,hookboard,table}/*.{ts,tsx}",
    "/components/*/*.{ts,tsx}",
    "/components/recipes/*/*.{ts,tsx}",
    "/reference/{patterns,recipes}/**/*.{ts,tsx}",
    "/reference/hooks/examples/*.tsx",
    "/reference/compare/ways/*.tsx",
    "/reference/lint/*.mjs",
    "!/reference/**/{index,pattern,examples,*.check}.ts",
    "!**/*.test.*",
    "!**/*.test-d.*",
  ],
  { query: "?source", import: "default", eager: true },
);

/** The reusable code, the widgets and the examples, by their path from the project's root. */
export const SOURCES = byPath(modules);

/** Turns the result of `import.meta.glob` into a map whose paths have no leading slash. */
export function byPath(globbed: Record<string, Source>): ReadonlyMap<string, Source> {
  return new Map(Object.entries(globbed).map(([path, source]) => [path.slice(1), source]));
}

/** One file. It throws for a missing one, which fails the build of the page that wants it. */
export function getSource(path: string): Source {
  const source = SOURCES.get(path);
  if (!source)
    throw new Error(
      `The source file ${path} is missing, or reference/registry/sources.ts does not cover it.`,
    );
  return source;
}
