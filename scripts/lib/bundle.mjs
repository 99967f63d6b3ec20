import path from "node:path";
import tailwind from "@tailwindcss/vite";
import { build } from "vite";

/**
 * Bundles a plain React page with Vite, in memory: no Next.js and no React Compiler.
 * @param {string} root The folder with its index.html.
 * @param {"production" | "development"} react Which build of React. StrictMode needs the second.
 * @param {string} [aliased] The folder that `@/` stands for. Default: this project.
 * @returns {Promise<Map<string, string | Uint8Array>>} Its files, by URL path.
 */
export async function bundlePage(root, react, aliased = process.cwd()) {
  const result = await build({
    root,
    configFile: false,
    logLevel: "error",
    plugins: [tailwind()],
    css: { postcss: {} },
    oxc: { jsx: { runtime: "automatic", development: false } },
    define: { "process.env.NODE_ENV": JSON.stringify(react) },
    resolve: {
      dedupe: ["react", "react-dom"],
      alias: {
        "~": path.resolve(root, "src"),
        "@": aliased,
        "server-only": path.resolve("node_modules/server-only/empty.js"),
      },
    },
    build: { write: false, minify: false },
  });
  const { output } = /** @type {import("vite").Rolldown.RolldownOutput} */ (result);
  return new Map(
    output.map((file) => [`/${file.fileName}`, file.type === "chunk" ? file.code : file.source]),
  );
}

/** Where `serveBundle` puts a page. The browser's requests are answered in process; none is sent. */
export const BUNDLE_ORIGIN = "http://bundle.localhost";

/**
 * Answers a browser context's requests for `BUNDLE_ORIGIN` from a bundle.
 * @param {import("playwright").BrowserContext} context
 * @param {Map<string, string | Uint8Array>} files
 * @returns {Promise<void>}
 */
export async function serveBundle(context, files) {
  await context.route(`${BUNDLE_ORIGIN}/**`, (route) => {
    const { pathname } = new URL(route.request().url());
    const name = files.has(pathname) ? pathname : "/index.html";
    const type =
      { ".js": "text/javascript", ".css": "text/css" }[path.extname(name)] ?? "text/html";
    return route.fulfill({
      body: Buffer.from(files.get(name) ?? ""),
      contentType: `${type}; charset=utf-8`,
    });
  });
}
