import { readFileSync } from "node:fs";
import path from "node:path";
import { readJson } from "../scripts/lib/run.mjs";
import { expect, test } from "./support/fixtures";

const getJson = async (api, url) => (await api("GET", url)).json();
const FIRST_LINE = `// Hookboard ${readJson("package.json").version}, MIT license\n`;

test("each item is the real source, and whole by itself", async ({ api }) => {
  const names = (await getJson(api, "/r/registry.json")).items.map(({ name }) => name);
  expect(names).toEqual(
    expect.arrayContaining(["table", "use-panel", "use-image-file", "use-query-renderer"]),
  );
  expect(names).not.toContain("use-user-profile");

  for (const name of names) {
    const { files, dependencies, title, description, meta } = await getJson(api, `/r/${name}.json`);
    // After the title comes the summary from the hook's comment, in whole sentences.
    expect(description.replace(`${title}. `, ""), name).toMatch(/^[A-Z`][^@*]{20,}\.$/);
    const modules = files.map(({ target }) => target.replace(/(\/index)?\.tsx?$/, ""));
    const available = [
      "react",
      "react-dom",
      ...(meta?.framework === "next" ? ["next/navigation", "next/server"] : []),
      ...modules,
      ...dependencies.map((each) => each.replace(/@\^.*/, "")),
    ];
    for (const { target, content } of files) {
      expect(target).not.toMatch(/^lib\/[^/]+$/);
      expect(content).toBe(FIRST_LINE + readFileSync(target, "utf8"));
      for (const [, specifier] of content.matchAll(/ from "(.+)";/g)) {
        expect(available).toContain(
          specifier.startsWith(".") ? path.posix.join(target, "..", specifier) : specifier,
        );
      }
    }
  }
  expect((await api("GET", "/r/use-nothing.json")).status()).toBe(404);
});
