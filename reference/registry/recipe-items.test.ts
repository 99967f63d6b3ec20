import { describe, expect, it } from "vitest";
import { readSources } from "@/test/sources";
import { SCREENS } from "../recipes/screens";
import { buildRecipeItem } from "./recipe-items";
import { buildRegistry, withAliases } from "./registry";

const sources = readSources(["hooks", "lib", "components"], /(?<!\.test|\.test-d|\.d)\.tsx?$/);
const hookItems = buildRegistry(sources);

describe.each(SCREENS)("recipe-$slug", (recipe) => {
  const item = buildRecipeItem(sources, recipe);
  const paths = item.files.map(({ path }) => path);
  const folder = `components/recipes/${recipe.slug}`;

  it("brings all of its folder, the items that it names, and nothing else of this app", () => {
    const own = [...sources.keys()].filter((path) => path.startsWith(`${folder}/`));
    const named = hookItems.filter(({ name }) => recipe.items.includes(name));
    expect(named).toHaveLength(recipe.items.length);
    expect(paths).toEqual(
      expect.arrayContaining([...own, ...named.map(({ files }) => files[0].path)]),
    );

    const ofItems = hookItems.flatMap(({ files }) => files.map(({ path }) => path));
    const others = paths.filter((path) => !own.includes(path) && !ofItems.includes(path));
    const SHARED = /^(components\/recipes\/parts|hooks\/page-confirm|lib\/hookboard)\//;
    expect(others.filter((path) => !SHARED.test(path))).toEqual([]);
    expect(item.dependencies.join()).not.toMatch(/(^|,)(next|react)@/);
  });

  it("has one importer of its backend, whose comment outlasts the shadcn CLI", () => {
    const backend = recipe.screen.backend.replace(".ts", "");
    const importers = paths.filter((path) => sources.get(path).imports.includes(`./${backend}`));
    expect(importers).toEqual([`${folder}/index.tsx`]);
    // The CLI drops the comments that start a file.
    const { content } = withAliases(item).files.find(
      ({ path }) => path === `${folder}/${backend}.ts`,
    );
    expect(content).toMatch(/\nimport [^]+\/\*\*\n \* The backend[^]+ must/);
  });
});

it("marks the screens that need Next.js", () => {
  const needNext = SCREENS.filter(
    (each) => buildRecipeItem(sources, each).meta.framework === "next",
  );
  expect(needNext.map(({ slug }) => slug)).toEqual(["url-table", "cursor-table", "server-actions"]);
});
