import { existsSync } from "node:fs";

/**
 * The hooks in docs/hooks.md: each heading that is an import path, with the list under it.
 * @param {string} markdown
 * @returns {{ name: string, module: string, entry: string, notes: string[] }[]}
 */
export function readHandbook(markdown) {
  return markdown.split(/^## /m).flatMap((section) => {
    const [, path, name] = /^`@\/((?:hooks|components)\/([\w-]+))`\s*$/m.exec(section) ?? [];
    if (!path || !name) return [];
    const entry = [".ts", ".tsx", "/index.ts", "/index.tsx"]
      .map((end) => path + end)
      .find(existsSync);
    if (!entry) throw new Error(`docs/hooks.md has a section for @/${path}, which does not exist.`);
    const notes = [...section.matchAll(/^- (.+)$/gm)].map(([, note = ""]) => note);
    return [{ name, module: `@/${path}`, entry, notes }];
  });
}
