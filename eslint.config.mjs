import nextVitals from "eslint-config-next/core-web-vitals";
import nextTypescript from "eslint-config-next/typescript";
import { defineConfig, globalIgnores } from "eslint/config";
import hookboard from "./reference/lint/eslint-hookboard.mjs";

const TESTS = ["**/*.test.*", "**/*.test-d.*", "e2e/**", "test/**"];

/** Refuses imports from these top-level folders, by alias or by relative path. */
const above = (...folders) => ({
  regex: `^(@/|(\\.\\./)+)(${folders.join("|")})(/|$)`,
  message: "Imports run one way: app → reference → components → hooks → lib.",
});

const NO_ALIAS = {
  regex: "^@/",
  message: "This code is copied into apps with no alias: import by relative path.",
};

const PORTABLE = [
  {
    regex: "^next(/|$)|xray",
    message: "This code is copied into other apps: no Next.js, no X-ray.",
  },
  NO_ALIAS,
];

const restrict = (files, ...patterns) => ({
  files,
  ignores: TESTS,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

export default defineConfig([
  globalIgnores([".next*", "next-env.d.ts", "playwright-report", "test-results"]),
  ...nextVitals,
  ...nextTypescript,
  {
    rules: {
      // Avatars are per-visitor cookies and previews are data URLs: nothing for an optimizer to do.
      "@next/next/no-img-element": "off",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { ignoreRestSiblings: true, argsIgnorePattern: "^_" },
      ],
    },
  },
  {
    files: ["{app,bench,components,hooks,lib,reference}/**/*.{ts,tsx}"],
    ignores: TESTS,
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  // The deliberate traps are left out here. The plugin's own test expects a report for each.
  {
    ...hookboard.configs.recommended,
    ignores: ["**/*.wrong.tsx", "**/ways/inner-component.tsx", "**/migrate/example.tsx"],
  },
  restrict(["reference/**"], above("app")),
  restrict(["components/**"], above("app", "reference")),
  restrict(["components/table/**"], above("app", "reference"), ...PORTABLE),
  restrict(["components/recipes/**"], above("app", "reference"), NO_ALIAS),
  restrict(["hooks/**"], above("app", "reference", "components"), ...PORTABLE),
  restrict(["lib/**"], above("app", "reference", "components", "hooks")),
  restrict(
    ["lib/{hookboard,table}/**"],
    above("app", "reference", "components", "hooks"),
    ...PORTABLE,
  ),
  {
    files: ["{app,components,reference}/**"],
    ignores: TESTS,
    rules: { "no-restricted-globals": ["error", { name: "fetch", message: "Use a data hook." }] },
  },
]);
