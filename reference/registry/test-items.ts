import "server-only";
import { posix } from "node:path";
import manifest from "@/package.json";
import {
  resolveImport,
  toFile,
  toPackageName,
  withAliases,
  type RegistryFile,
  type RegistryItem,
  type Sources,
} from "./registry";

export interface TestsItem extends RegistryItem {
  devDependencies: string[];
  /** What the CLI prints after installing. */
  docs: string;
}

const SETUP = "test/setup-dom.ts";
const CONFIG_NAME = "vitest.hookboard.config.mjs";
const CONFIG = `import { defineConfig } from "vitest/config";

// Runs Hookboard's tests alone. Your own config works too, if it resolves your import aliases.
export default defineConfig({
  resolve: { tsconfigPaths: true },
  css: { postcss: {} },
  test: { include: ["**/*.hookboard.test.{js,jsx}"] },
});
`;

/**
 * The unit tests of an item: each test whose relative imports are all among the item's files.
 * They are served as JavaScript, because `next build` would fail on their missing annotations.
 */
export function buildTestsItem(item: RegistryItem, tests: Sources): TestsItem {
  const isInItem = (path: string): boolean => item.files.some((file) => file.path === path);
  const isPackage = (specifier: string): boolean => !/^(\.|@\/)/.test(specifier);
  const own = [...tests].filter(
    ([path, { imports }]) =>
      path !== SETUP &&
      imports.every((each) => isPackage(each) || resolveImport(path, each, isInItem)),
  );

  // hooks/, lib/ and components/ can each be anywhere in a project, so each gets a setup file.
  const setup = tests.get(SETUP)!;
  const setupPaths = new Set(own.map(([path]) => getSetupPath(path)));
  const files = [
    ...own.map(([path, { code }]) => toTestFile(path, code)),
    ...[...setupPaths].map((path) => toFile(path, setup.code)),
  ];

  const imported = [setup, ...own.map(([, source]) => source)].flatMap(({ imports }) => imports);
  const packages = ["jsdom", "vite", "@testing-library/dom", ...imported.map(toPackageName)];
  const devDependencies = Object.entries(manifest.devDependencies)
    .filter(([name]) => packages.includes(name))
    .map(([name, version]) => `${name}@${version}`);

  return {
    ...item,
    title: `Tests for ${item.name}`,
    description: `The unit tests of ${item.name}. Install that item first.`,
    dependencies: [],
    devDependencies,
    files: [
      ...withAliases({ ...item, files }).files,
      { ...toFile(CONFIG_NAME, CONFIG), target: `~/${CONFIG_NAME}` },
    ],
    docs: `Run the tests with: npx vitest run --config ${CONFIG_NAME}`,
  };
}

function getSetupPath(testPath: string): string {
  return `${testPath.split("/")[0]}/hookboard-test-setup.js`;
}

/** Makes a test bring its own setup and environment, so that it runs under any Vitest config. */
function toTestFile(path: string, code: string): RegistryFile {
  const setup = posix.relative(posix.dirname(path), getSetupPath(path)).replace(/^(?!\.)/, "./");
  const name = path.replace(/\.test\.ts(x?)$/, ".hookboard.test.js$1");
  return toFile(name, `import "${setup}";\n// @vitest-environment jsdom\n${code}`);
}
