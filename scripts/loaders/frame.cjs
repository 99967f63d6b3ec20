// A Turbopack loader. Importing the exercises' frame with `?frame` gives it as one script, in a
// string, with each trap's check and all that its versions import. The frame can fetch nothing.

const PATTERNS = "reference/patterns";
// The site recommends `useStableComponent` for a remount, so any answer may use it.
const ALWAYS = ["react", "react-dom", "react/jsx-runtime", "@/hooks/use-stable-component"];

/**
 * @this {{ resourcePath: string, addDependency: (file: string) => void, addContextDependency: (folder: string) => void }}
 * @returns {Promise<string>}
 */
module.exports = async function loadFrame() {
  const { readdirSync, readFileSync } = await import("node:fs");
  const path = await import("node:path");
  const { rolldown } = await import("rolldown");
  const { default: ts } = await import("typescript");

  const files = readdirSync(PATTERNS, { recursive: true, encoding: "utf8" }).map((file) =>
    path.resolve(PATTERNS, file),
  );
  /** @type {string[]} */
  const statements = [];
  /** Imports a module into the entry, and gives its name there. @param {string} specifier */
  const bring = (specifier) =>
    `m${statements.push(`import * as m${statements.length} from ${JSON.stringify(specifier)};`) - 1}`;

  const traps = files
    .filter((file) => file.endsWith(".check.ts"))
    .map((check) => {
      const stem = check.replace(/check\.ts$/, "");
      const names = files
        .filter((file) => file.startsWith(stem) && file.endsWith(".tsx"))
        .flatMap((file) => ts.preProcessFile(readFileSync(file, "utf8")).importedFiles)
        .map(({ fileName }) => fileName);
      const imports = [...new Set([...ALWAYS, ...names])].map(
        (name) => `"${name}": ${bring(name.startsWith(".") ? path.join(check, "..", name) : name)}`,
      );
      return `"${path.basename(check, ".check.ts")}": { check: ${bring(check)}.check, imports: { ${imports} } }`;
    });
  const start = `${bring(this.resourcePath)}.start({ ${traps} });`;

  const entry = path.resolve("frame-entry.js");
  const bundle = await rolldown({
    input: entry,
    logLevel: "silent",
    tsconfig: "tsconfig.json",
    resolve: { alias: { "@": process.cwd() } },
    transform: { define: { "process.env.NODE_ENV": '"development"' } },
    plugins: [
      {
        name: "entry",
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? [...statements, start].join("\n") : null),
      },
    ],
  });
  const [{ code, moduleIds }] = (await bundle.generate({ format: "iife", minify: true })).output;
  await bundle.close();

  this.addContextDependency(path.resolve(PATTERNS));
  for (const id of moduleIds) if (path.isAbsolute(id) && id !== entry) this.addDependency(id);
  // It goes inside a `<script>` element, which these would end or confuse.
  return `export default ${JSON.stringify(code.replace(/<(?=\/script|!--)/gi, "\\x3C"))};`;
};
