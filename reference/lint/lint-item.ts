import "server-only";
import { toFile, type RegistryItem } from "../registry/registry";

const FILE = "eslint-hookboard.mjs";

/** The ESLint plugin as a registry item. Its messages link to the Hookboard that served it. */
export function buildLintItem(code: string, origin: string): RegistryItem & { docs: string } {
  const guide = JSON.stringify(`${origin}/recipes/migrate`);
  const linked = code.replace(/^const GUIDE = .*;$/m, () => `const GUIDE = ${guide};`);
  return {
    $schema: "https://ui.shadcn.com/schema/registry-item.json",
    name: "eslint-hookboard",
    type: "registry:item",
    title: "ESLint rule for hooks that return an unstable component",
    description:
      "An ESLint flat plugin in one file, with the rule no-unstable-component-from-hook.",
    dependencies: [],
    // `~` is the project's root, beside its ESLint config, even if it has a src/ folder.
    files: [{ ...toFile(FILE, linked), target: `~/${FILE}` }],
    docs: `In your ESLint config, import hookboard from "./${FILE}" and add hookboard.configs.recommended.`,
  };
}
