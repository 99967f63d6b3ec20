/** The two ways to install an item, each with the sentence that offers it. */
export const INSTALL_WAYS = [
  {
    folder: "r/shadcn",
    sentence: "If your project has a components.json, this follows its aliases and language.",
  },
  {
    folder: "r",
    sentence: "If it has no components.json, this copies TypeScript files with relative imports.",
  },
] as const;

export const INSTALL_TESTS = {
  folder: "r/shadcn/tests",
  sentence: "This adds its unit tests, for Vitest and Testing Library. It needs a components.json.",
} as const;

/** The shadcn command that installs a registry item served at `origin`. */
export function installCommand(origin: string, item: string, folder = "r"): string {
  return `npx shadcn add ${origin}/${folder}/${item}.json`;
}
