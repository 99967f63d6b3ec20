import { existsSync } from "node:fs";

/**
 * The hooks in docs/hooks.md: each heading that is an import path, with its rules of use, and the
 * list after "Edge cases:".
 * @param {string} markdown
 * @returns {{ name: string, module: string, entry: string, rules: string[], edges: string[] }[]}
 */
export function readHandbook(markdown) {
  return markdown.split(/^## /m).flatMap((section) => {
    const [, path, name] = /^`@\/((?:hooks|components)\/([\w-]+))`\s*$/m.exec(section) ?? [];
    if (!path || !name) return [];
    const entry = [".ts", ".tsx", "/index.ts", "/index.tsx"]
      .map((end) => path + end)
      .find(existsSync);
    if (!entry) throw new Error(`docs/hooks.md has a section for @/${path}, which does not exist.`);
    const [rules = [], edges = []] = section.split(/^Edge cases:$/m).map(listItems);
    return [{ name, module: `@/${path}`, entry, rules, edges }];
  });
}

/** @param {string} markdown @returns {string[]} */
function listItems(markdown) {
  return [...markdown.matchAll(/^- (.+)$/gm)].map(([, item = ""]) => item);
}
