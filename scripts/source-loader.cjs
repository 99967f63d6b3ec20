// A Turbopack loader. Importing a file with `?source` gives its text, its imports and its
// highlighted lines, so the server never reads source files and shiki runs only in the build.

/** @param {string} text @returns {string} */
const escapeHtml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/**
 * @this {{ resourcePath: string }}
 * @param {string} code
 * @returns {Promise<string>}
 */
module.exports = async function loadSource(code) {
  const { codeToTokens, createCssVariablesTheme } = await import("shiki");
  const { default: ts } = await import("typescript");

  // With this theme a token's color names its kind, which becomes a class in app/globals.css.
  const { tokens } = await codeToTokens(code.trimEnd(), {
    lang: this.resourcePath.endsWith("x") ? "tsx" : "ts",
    theme: createCssVariablesTheme({ variablePrefix: "--" }),
    tokenizeTimeLimit: 0,
  });
  const lines = tokens.map((line) =>
    line
      .map(({ content, color }) => {
        const kind = /token-(?!punctuation|parameter)[\w-]+/.exec(color ?? "")?.[0];
        return kind ? `<span class="${kind}">${escapeHtml(content)}</span>` : escapeHtml(content);
      })
      .join(""),
  );
  const imports = ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);

  // Parsed from a string, so that no later step mistakes the text for this module's own directives.
  const json = Buffer.from(JSON.stringify({ code, lines, imports })).toString("base64");
  return `export default JSON.parse(Buffer.from("${json}", "base64").toString());`;
};
