// A Turbopack loader. Importing a file with `?source` gives its text, its imports and its
// highlighted lines, so the server never reads source files and shiki runs only in the build.

/**
 * @this {{ resourcePath: string }}
 * @param {string} code
 * @returns {Promise<string>}
 */
module.exports = async function loadSource(code) {
  const { default: ts } = await import("typescript");
  const { highlight } = await import("../lib/highlight.mjs");
  const { default: toModule } = await import("./to-module.cjs");

  const lines = await highlight(code, this.resourcePath.endsWith("x") ? "tsx" : "ts");
  const imports = ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);
  return toModule({ code, lines, imports });
};
