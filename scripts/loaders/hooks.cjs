// A Turbopack loader. Importing docs/hooks.md with `?hooks` gives each hook's notes from that file,
// and its options, results and props from its types and their comments.

/**
 * @this {{ addDependency: (file: string) => void }}
 * @param {string} markdown
 * @returns {Promise<string>}
 */
module.exports = async function loadHooks(markdown) {
  const { highlight } = await import("../lib/highlight.mjs");
  const { readHandbook } = await import("../lib/handbook.mjs");
  const { readApi } = await import("../lib/read-api.mjs");
  const { default: toModule } = await import("./to-module.cjs");

  const sections = readHandbook(markdown);
  const { exportsOf, files } = readApi(sections.map(({ entry }) => entry));
  for (const file of files) this.addDependency(file);

  const hooks = sections.map(async ({ entry, ...section }) => {
    const exports = exportsOf(entry).map(async (each) => ({
      ...each,
      exampleLines: each.example ? await highlight(each.example, "tsx") : [],
    }));
    return { ...section, exports: await Promise.all(exports) };
  });
  return toModule(await Promise.all(hooks));
};
