import "server-only";
import { posix } from "node:path";
import manifest from "@/package.json";
import { HOOK_RECORDS } from "../hooks/records";
import type { Source } from "./sources";

export type Sources = ReadonlyMap<string, Pick<Source, "code" | "imports">>;

const TYPES = { hooks: "registry:hook", lib: "registry:lib", components: "registry:component" };

export interface RegistryFile {
  path: string;
  type: string;
  target: string;
  content: string;
}

export interface RegistryItem {
  $schema: string;
  name: string;
  type: "registry:item";
  title: string;
  description: string;
  dependencies: string[];
  files: RegistryFile[];
}

const CREDIT = `// Hookboard ${manifest.version}, ${manifest.license} license\n`;
const ENTRY =
  /^(?:hooks\/(use-[\w-]+|prepare-image)(?:\/index)?|components\/(table)\/index)\.tsx?$/;
/** Whatever reaches this file is tied to this app's API, and gets no item. */
const API_CLIENT = "lib/api/client.ts";
/** The app has these already, and an item must not change their versions. */
const FRAMEWORKS = ["react", "react-dom", "next"];

/**
 * One item for each reusable hook and for the table, with every file that its imports reach. With
 * these types and targets it is what shadcn calls universal, and needs no components.json.
 */
export function buildRegistry(sources: Sources): RegistryItem[] {
  return [...sources.keys()].flatMap((entry): RegistryItem[] => {
    const name = ENTRY.exec(entry)?.slice(1).find(Boolean);
    if (!name) return [];
    const { paths } = trace(sources, entry);
    if (paths.has(API_CLIENT)) return [];
    const item = buildItem(sources, entry, name);
    return [describe(item, HOOK_RECORDS[name]?.title ?? name, summarize(name, item.files))];
  });
}

/** An item with every file and package that its entry reaches, and with no description yet. */
export function buildItem(sources: Sources, entry: string, name: string): RegistryItem {
  const { paths, packages } = trace(sources, entry);
  return {
    $schema: "https://ui.shadcn.com/schema/registry-item.json",
    name,
    type: "registry:item",
    title: name,
    description: "",
    dependencies: [...packages].filter((each) => !FRAMEWORKS.includes(each)).map(withVersion),
    files: [...paths].map((path) => toFile(path, sources.get(path)!.code)),
  };
}

/** `shadcn search` reads only the name and the description, so the title is repeated there. */
export function describe(item: RegistryItem, title: string, summary: string): RegistryItem {
  return { ...item, title, description: `${title}. ${summary}` };
}

/** A file as it is served: its first line says where it came from, so a copy can be updated. */
export function toFile(path: string, code: string): RegistryFile {
  return { path, type: "registry:file", target: path, content: CREDIT + code };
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
    // For these types the CLI drops the comments that start a file, so the credit also ends it.
    // https://github.com/shadcn-ui/ui/issues/8794
    return { path, type: TYPES[folder], target: `@${path}`, content: aliased + CREDIT.trim() };
  });
  return { ...item, files };
}

function trace(sources: Sources, entry: string): { paths: Set<string>; packages: Set<string> } {
  const packages = new Set<string>();
  // A Set's iterator also visits what is added on the way.
  const paths = new Set([entry]);
  for (const path of paths) {
    for (const specifier of sources.get(path)!.imports) {
      if (!specifier.startsWith(".")) {
        packages.add(toPackageName(specifier));
        continue;
      }
      const imported = resolveImport(path, specifier, (each) => sources.has(each));
      if (!imported)
        throw new Error(`${path} imports ${specifier}, which the registry cannot find.`);
      paths.add(imported);
    }
  }
  return { paths, packages };
}

/** The path that a relative import leads to, if that file `exists`. */
export function resolveImport(
  importer: string,
  specifier: string,
  exists: (path: string) => boolean,
): string | undefined {
  const base = posix.join(posix.dirname(importer), specifier);
  return [".ts", ".tsx", "/index.ts", "/index.tsx"].map((ending) => base + ending).find(exists);
}

/** Turns `@scope/name/part` into `@scope/name`. */
export function toPackageName(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

function withVersion(name: string): string {
  const versions: Record<string, string> = {
    ...manifest.devDependencies,
    ...manifest.dependencies,
  };
  const version = versions[name];
  if (!version) throw new Error(`An item imports ${name}, which is not among the dependencies.`);
  return `${name}@${version}`;
}

/** The file to read first: the one named after the item, or else its own first with an example. */
export function findMainFile(name: string, files: RegistryFile[]): RegistryFile {
  const named = files.filter(({ path }) => posix.parse(path).name === name);
  return (
    named.find(({ content }) => content.includes("@example")) ??
    named[0] ??
    files.find(({ path, content }) => path.includes(`/${name}/`) && content.includes("@example")) ??
    files[0]!
  );
}

/** What an item is for: the text of its main file's first doc comment that has an example. */
export function summarize(name: string, files: RegistryFile[]): string {
  const { content } = findMainFile(name, files);
  const comment = /\/\*\*((?:(?!\*\/).)*?)@example/s.exec(content)?.[1] ?? "";
  return comment
    .replace(/ @(param|returns) .*/s, "")
    .replace(/(\s*\n \*)+\s*/g, " ")
    .trim();
}

/** How many lines an item installs, counting comments and blank lines. */
export function countLines({ files }: RegistryItem): number {
  return files.reduce((sum, { content }) => sum + content.trimEnd().split("\n").length, 0);
}

/** How much an item installs, such as "2 files, 180 lines". */
export function describeSize(item: RegistryItem): string {
  const files = item.files.length === 1 ? "1 file" : `${item.files.length} files`;
  return `${files}, ${countLines(item).toLocaleString("en")} lines`;
}
