import "server-only";
import { buildRecipeItem } from "../registry/recipe-items";
import { describeSize } from "../registry/registry";
import { SOURCES } from "../registry/sources";
import type { Recipe } from "./types";

/** The files that a recipe's page shows: for a screen its own, and then the parts that it shares. */
export function getRecipePaths(recipe: Recipe): string[] {
  const { slug, files = [], screen } = recipe;
  if (!screen) {
    return files.map((file) =>
      file.startsWith("/") ? file.slice(1) : `reference/recipes/${slug}/${file}`,
    );
  }
  const paths = buildRecipeItem(SOURCES, recipe).files.map(({ path }) => path);
  const within = (folder: string): string[] =>
    paths.filter((path) => path.startsWith(`components/recipes/${folder}/`));
  return [...within(slug), ...within("parts")];
}

export interface Installation {
  item: string;
  /** What the command adds, and what to do next. */
  text: string;
  /** A file that shows the screen, with its one import. */
  usagePath: string;
  needs: string[];
  needsNext: boolean;
}

/** How to install a recipe, if it is a whole screen. */
export function getInstallation(recipe: Recipe): Installation | undefined {
  const { slug, screen } = recipe;
  if (!screen) return undefined;
  const item = buildRecipeItem(SOURCES, recipe);
  const needsNext = item.meta.framework === "next";
  const packages = item.dependencies.map((each) => `\`${each.replace(/@\^.*/, "")}\``);
  const cache = packages.includes("`@tanstack/react-query`")
    ? " It uses your `QueryClientProvider` if you have one."
    : "";
  return {
    item: item.name,
    text: `The command adds ${describeSize(item)}, with the hooks that it uses. The screen runs at once, on a stand-in backend. For your own, replace \`components/recipes/${slug}/${screen.backend}\`, whose comment says what it must do.`,
    usagePath: `reference/recipes/${slug}/usage.tsx`,
    needs: [
      needsNext ? "Next.js 16, with the App Router." : "React 19.2 or later. It needs no Next.js.",
      "Tailwind 4, with shadcn’s color tokens.",
      (screen.provider ?? "No provider.") + cache,
      `These packages, which the command installs: ${packages.join(", ")}.`,
    ],
    needsNext,
  };
}
