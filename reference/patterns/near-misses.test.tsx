import { expect, it, onTestFinished } from "vitest";
import { runCheck } from "../exercise/check/run-check";
import { compile } from "../exercise/compile";

const sources = import.meta.glob("./*/*.{wrong,right}.tsx", { query: "?raw", eager: true });
// Loaded here, so that no test has to wait for what they import.
import.meta.glob("./*/*.wrong.tsx", { eager: true });
const checks = import.meta.glob("./*/*.check.ts", { eager: true });

/** A version of a trap, edited and compiled as in the page. */
async function edit(file, from, to) {
  const { script } = compile(sources[`./${file}.tsx`].default.replace(from, to));
  const modules = {};
  for (const [, name] of script.matchAll(/require\(["'](.+?)["']\)/g)) {
    const path = name.startsWith(".") ? `./${file}/../${name}` : name;
    modules[name] = await import(/* @vite-ignore */ path);
  }
  const exports = {};
  new Function("require", "exports", "__guard", script)(
    (name) => modules[name],
    exports,
    () => {},
  );
  return exports.default;
}

it.each([
  ["awaited-dialog/never-settles.right", "answer(false)", "answer(true)", "“Deleted”"],
  ["awaited-dialog/never-settles.right", "{answer}", "{() => answer(true)}", "“Deleted”"],
  [
    "awaited-dialog/never-settles.wrong",
    "setOpen({ resolve })",
    "(setOpen({ resolve }), setTimeout(resolve, 150))",
    "“Kept”",
  ],
  ["composed-behaviors/restart.wrong", "${ticks}", "3", "“Ticks: 3”"],
  ["compound-with-hook/miscount.right", "setPage(1);", "", "“7–7 of 7”"],
  ["context-over-clone/wrapper.wrong", 'isHeader ? "th" : "td"', '"th"', "“Tea” in a <th>"],
  ["lazy-state/eager.wrong", "9, countCall", "9", "3 more calls to makeBoard"],
  ["render-hooks/remount.wrong", "<input", "<input autoFocus", "a new input"],
])("%s is no fix with %j changed to %j", async (file, from, to, saw) => {
  const container = document.body.appendChild(document.createElement("div"));
  onTestFinished(() => container.remove());
  const { check } = checks[`./${file.replace(/\.\w+$/, "")}.check.ts`];

  const verdict = await runCheck(check, await edit(file, from, to), container);
  expect(verdict).toMatchObject({ isFixed: false, saw });
});
