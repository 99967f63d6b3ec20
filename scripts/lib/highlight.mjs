import { codeToTokens, createCssVariablesTheme } from "shiki";

/** From this many characters, a line may have to wrap. */
const LONG_LINE = 90;

/** @param {string} text @returns {string} */
const escapeHtml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/**
 * Each line of some code as HTML.
 * @param {string} code @param {"ts" | "tsx"} lang @returns {Promise<string[]>}
 */
export async function highlight(code, lang) {
  // With this theme a token's color names its kind, which becomes a class in app/globals.css.
  const { tokens } = await codeToTokens(code.trimEnd(), {
    lang,
    theme: createCssVariablesTheme({ variablePrefix: "--" }),
    tokenizeTimeLimit: 0,
  });
  return tokens.map((line) => {
    const html = line.map(toHtml).join("");
    const text = line.map(({ content }) => content).join("");
    if (text.length < LONG_LINE) return html;
    const hang = text.search(/\S/) + 4;
    return `<span class="long-line" style="--hang:${hang}ch">${html}</span>`;
  });
}

/** @param {import("shiki").ThemedToken} token @returns {string} */
function toHtml({ content, color }) {
  const kind = /token-(?!punctuation|parameter)[\w-]+/.exec(color ?? "")?.[0];
  // No quotes: React's payload repeats each token twice, and escapes every quote twice over.
  return kind ? `<span class=${kind}>${escapeHtml(content)}</span>` : escapeHtml(content);
}
