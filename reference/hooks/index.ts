import "server-only";
import handbook from "../../docs/hooks.md?hooks";
import { findPattern } from "../patterns";
import type { Pattern } from "../patterns/types";
import { RECIPES, type Recipe } from "../recipes";
import {
  buildRegistry,
  describeSize,
  findMainFile,
  summarize,
  type RegistryItem,
} from "../registry/registry";
import { SOURCES } from "../registry/sources";
import { HOOK_RECORDS, type HookRecord } from "./records";
import type { HookDocs } from "./types";

export interface Hook extends HookDocs, Omit<HookRecord, "patterns"> {
  /** What it is for. */
  summary: string;
  needs: string[];
  patterns: Pattern[];
  /** The files that it installs, the one to read first. */
  files: string[];
  /** How much it installs, such as "2 files, 180 lines". */
  size: string;
  /** The file that runs on its page. */
  examplePath: string;
  recipes: Recipe[];
}

const items = buildRegistry(SOURCES);
const unrecorded = items.find(({ name }) => !HOOK_RECORDS[name]);
if (unrecorded) throw new Error(`reference/hooks/records.ts has no record of ${unrecorded.name}.`);

/** Every registry item, with all that its page shows. */
export const HOOKS: Hook[] = Object.entries(HOOK_RECORDS).map(([name, record]) => {
  const item = items.find((each) => each.name === name);
  if (!item) throw new Error(`There is a record of ${name}, but no such hook to copy.`);
  const docs = handbook.find((each) => each.name === name);
  if (!docs) throw new Error(`docs/hooks.md has no section for ${name}.`);
  const paths = item.files.map(({ path }) => path);
  const main = findMainFile(docs.name, item.files).path;
  const files = [...new Set([main, ...paths])];
  return {
    ...record,
    ...docs,
    summary: summarize(docs.name, item.files),
    needs: listNeeds(item, docs),
    patterns: record.patterns.map((slug) => findPattern(slug)!),
    files,
    size: describeSize(item),
    examplePath: `reference/hooks/examples/${docs.name}.tsx`,
    recipes: RECIPES.filter(({ items }) => items.includes(docs.name)),
  };
});

/** The hook with this name, if there is one. */
export function findHook(name: string): Hook | undefined {
  return HOOKS.find((hook) => hook.name === name);
}

/** The id of a member's row on its page. */
export function memberId(owner: string, table: string, member: string): string {
  return `${owner}-${table}-${member}`.replace(/[^\w.-]/g, "");
}

function listNeeds({ files, dependencies }: RegistryItem, { exports }: HookDocs): string[] {
  const packages = dependencies.map((each) => each.replace(/@\^.*/, ""));
  const providers = [
    ...exports.map(({ name }) => name).filter((name) => name.endsWith("Provider")),
    ...(packages.includes("@tanstack/react-query") ? ["QueryClientProvider"] : []),
  ];
  const hasClasses = files.some(({ content }) => content.includes("className="));
  return [
    "React 19.2 or later, and it is tested on 19.3. It needs neither Next.js nor React Compiler.",
    ...(hasClasses ? ["Tailwind 4, with shadcn’s color tokens."] : []),
    ...providers.map((name) => `A \`<${name}>\` around the components that use it.`),
    ...packages.map((name) => `\`${name}\`, which the command installs.`),
  ];
}
