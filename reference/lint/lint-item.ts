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
      "A plugin for ESLint and Oxlint in one file, with the rule no-unstable-component-from-hook.",
    dependencies: [],
    // `~` is the project's root, beside its ESLint config, even if it has a src/ folder.
    files: [{ ...toFile(FILE, linked), target: `~/${FILE}` }],
    docs: [
      `With ESLint: in its config, import hookboard from "./${FILE}" and add hookboard.configs.recommended.`,
      `With Oxlint: in .oxlintrc.json, add "jsPlugins": [{ "name": "hookboard", "specifier": "./${FILE}" }], and the rule "hookboard/no-unstable-component-from-hook": "error".`,
    ].join("\n"),
  };
}
