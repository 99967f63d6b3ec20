import "server-only";
import { posix } from "node:path";
import manifest from "@/package.json";
import type { Source } from "./sources";

type Sources = ReadonlyMap<string, Pick<Source, "code" | "imports">>;

const TYPES = { hooks: "registry:hook", lib: "registry:lib", components: "registry:component" };

export interface RegistryItem {
  $schema: string;
  name: string;
  type: "registry:item";
  description: string;
  dependencies: string[];
  files: { path: string; type: string; target: string; content: string }[];
}

const ENTRY = /^(?:hooks\/(use-[\w-]+)(?:\/index)?|components\/(table)\/index)\.tsx?$/;
/** Whatever reaches this file is tied to this app's API, and gets no item. */
const API_CLIENT = "lib/api/client.ts";

/**
 * One item for each reusable hook and for the table, with every file that its imports reach. With
 * these types and targets it is what shadcn calls universal, and needs no components.json.
 */
export function buildRegistry(sources: Sources): RegistryItem[] {
  return [...sources.keys()].flatMap((entry): RegistryItem[] => {
    const name = ENTRY.exec(entry)?.slice(1).find(Boolean);
    if (!name) return [];
    const { files, packages } = trace(sources, entry);
    if (files.has(API_CLIENT)) return [];
    return [
      {
        $schema: "https://ui.shadcn.com/schema/registry-item.json",
        name,
        type: "registry:item",
        description: describe(name, files),
        dependencies: [...packages].filter((each) => !/^react(-dom)?$/.test(each)).map(withVersion),
        files: [...files].map(([path, content]) => ({
          path,
          type: "registry:file",
          target: path,
          content,
        })),
      },
    ];
  });
}

/**
 * The same item for a project with a components.json, where the three folders may be anywhere. The
 * CLI turns these targets and `@/` imports into the project's own.
 */
export function withAliases(item: RegistryItem): RegistryItem {
  const files = item.files.map(({ path, content }) => {
    const folder = path.split("/")[0] as keyof typeof TYPES;
    const toAlias = (statement: string, specifier: string): string => {
      const imported = posix.join(posix.dirname(path), specifier);
      return imported.startsWith(`${folder}/`) ? statement : ` from "@/${imported}";`;
    };
    const aliased = content.replace(/ from "(\.\.\/.+)";/g, toAlias);
    return { path, type: TYPES[folder], target: `@${path}`, content: aliased };
  });
  return { ...item, files };
}

function trace(
  sources: Sources,
  entry: string,
): { files: Map<string, string>; packages: Set<string> } {
  const files = new Map<string, string>();
  const packages = new Set<string>();
  // A Set's iterator also visits what is added on the way.
  const paths = new Set([entry]);
  for (const path of paths) {
    const { code, imports } = sources.get(path)!;
    files.set(path, code);
    for (const specifier of imports) {
      if (specifier.startsWith(".")) paths.add(resolve(sources, path, specifier));
      else packages.add(specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/"));
    }
  }
  return { files, packages };
}

function resolve(sources: Sources, importer: string, specifier: string): string {
  const base = posix.join(posix.dirname(importer), specifier);
  const candidates = [".ts", ".tsx", "/index.ts", "/index.tsx"].map((ending) => base + ending);
  const path = candidates.find((candidate) => sources.has(candidate));
  if (!path) throw new Error(`${importer} imports ${specifier}, which the registry cannot find.`);
  return path;
}

function withVersion(name: string): string {
  const version = (manifest.dependencies as Record<string, string>)[name];
  if (!version) throw new Error(`A hook imports ${name}, which is not among the dependencies.`);
  return `${name}@${version}`;
}

/** The first doc comment with an example, in the file named after the item or else in its entry. */
function describe(name: string, files: Map<string, string>): string {
  const paths = [...files.keys()];
  const main = paths.find((path) => posix.parse(path).name === name) ?? paths[0]!;
  const comment = /\/\*\*((?:(?!\*\/).)*?)@example/s.exec(files.get(main)!)?.[1] ?? "";
  return comment
    .replace(/ @(param|returns) .*/s, "")
    .replace(/(\s*\n \*)+\s*/g, " ")
    .trim();
}
