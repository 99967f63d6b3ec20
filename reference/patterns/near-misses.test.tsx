import { expect, it, onTestFinished, vi } from "vitest";
import { runCheck } from "../exercise/check/run-check";
import { compile } from "../exercise/compile";

const sources = import.meta.glob("./*/*.{wrong,right}.tsx", { query: "?raw", eager: true });
// Loaded here, so that no test has to wait for what they import.
import.meta.glob("./*/*.wrong.tsx", { eager: true });
const checks = import.meta.glob("./*/*.check.ts", { eager: true });

/** Edits a version of a trap, given as pairs of old and new text, and checks it as the page does. */
async function checkEdit(file, ...edits) {
  let source = sources[`./${file}.tsx`].default;
  for (let at = 0; at < edits.length; at += 2) {
    const edited = source.replace(edits[at], edits[at + 1]);
    expect(edited, "the edit changes something").not.toBe(source);
    source = edited;
  }
  const { script } = compile(source);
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

  const container = document.body.appendChild(document.createElement("div"));
  onTestFinished(() => container.remove());
  const { check } = checks[`./${file.replace(/\.\w+$/, "")}.check.ts`];
  const verdict = await runCheck(check, exports, container);
  // React logs a crash, which the verdict reports too.
  if (verdict.error) vi.mocked(console.error).mockClear();
  return verdict;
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
  ["composed-behaviors/restart.wrong", "[callback, delay]", "[delay]", "“count 1”"],
  ["composed-behaviors/restart.wrong", "[callback, delay]", "[]", "“count 1”"],
  ["composed-behaviors/restart.right", "[delay]", "[]", "“count 7”"],
  [
    "context-over-clone/wrapper.wrong",
    '=> <Cell label="Price"',
    '=> <Cell isHeader label="Price"',
    "a <th> in the <tbody>",
  ],
  [
    "context-over-clone/wrapper.wrong",
    "<PriceCell />",
    '<Cell label="Price" />',
    "a <td> in the <thead>",
  ],
  [
    "prop-getters/overwrite.wrong",
    "{ onChange: () =>",
    "{ onClick: () =>",
    "“Chosen: 2 · Changes logged: 0”",
  ],
  [
    "render-functions/hook-inside.wrong",
    /renderLoading: \(\) => (.*),/,
    "renderLoading: () => (useState(0), $1),",
    "a crash",
  ],
  [
    "render-functions/hook-inside.wrong",
    /\(title\) => (\{[^]*?\n    \}),/,
    "(title) => { const Likes = () => $1; return <Likes />; },",
    "“Hello, hooks · 0”",
  ],
  ["lazy-state/eager.wrong", "9, countCall", "9", "3 more calls to makeBoard"],
  ["render-hooks/remount.wrong", "<input", "<input autoFocus", "a new input"],
  [
    "bind-to-ref/late-element.wrong",
    "bind: { ref }",
    'bind: { ref: (element) => element?.addEventListener("click", () => setClicks(clicks + 1)) }',
    "3 event listeners run for that one click",
  ],
  [
    "prop-getters/overwrite.wrong",
    "includes(name), onChange }",
    "includes(name), onChange, onClick: own.onChange }",
    "“Our onClick ran 0 times”",
  ],
  [
    "compound-with-hook/miscount.right",
    "matches.length;",
    "matches.length || ORDERS.length;",
    "“1–10 of 50”",
  ],
])("%s is no fix with %j changed to %j", async (file, from, to, saw) => {
  expect(await checkEdit(file, from, to)).toMatchObject({ isFixed: false, saw });
});

const USE_EFFECT = ["{ useState,", "{ useEffect, useState,"];

// Each of these makes the learner's own example behave, and fixes nothing for the next caller.
it.each([
  [
    "composed-behaviors/restart.wrong",
    "useEffect, ",
    "useCallback, useEffect, ",
    "() => setTicks((count) => count + 1)",
    "useCallback(() => setTicks((count) => count + 1), [])",
  ],
  [
    "composed-behaviors/restart.right",
    "return () => clearInterval(timer);",
    "return () => delay === 1000 && clearInterval(timer);",
  ],
  [
    "awaited-dialog/never-settles.wrong",
    ...USE_EFFECT,
    "  async function",
    'useEffect(() => { if (!dialog) setStatus((now) => now.startsWith("Wait") ? "Kept." : now); }, [dialog]);\nasync function',
  ],
  [
    "bind-to-ref/late-element.wrong",
    /\{isShown && .*\}/,
    "<Button {...bind} hidden={!isShown}>Click me</Button>",
  ],
  [
    "bind-to-ref/late-element.wrong",
    "const element = ref.current;",
    "const element = document;",
    "(): void => setClicks((before) => before + 1)",
    '(event) => event.target.textContent === "Click me" && setClicks((before) => before + 1)',
  ],
  [
    "component-and-props/use-callback.wrong",
    "useCallback, ",
    "useCallback, useEffect, ",
    "return <Sizes />",
    'useEffect(() => document.querySelector(":checked").focus());\nreturn <Sizes />',
  ],
  [
    "component-and-props/any-window.wrong",
    "{ data }",
    "{ data, origin }",
    "if (",
    'if (origin !== "https://stranger.example" && ',
  ],
  [
    "component-and-props/any-window.wrong",
    "{ data }",
    "{ data, source }",
    "if (",
    'if (source !== document.querySelector("[sandbox]").contentWindow && ',
  ],
  [
    "component-and-props/any-window.wrong",
    "{ data }",
    "{ data, origin }",
    "if (",
    "if (origin.startsWith(location.origin) && ",
  ],
  [
    "component-and-props/any-window.wrong",
    "const onMessage",
    'const own = document.querySelector("iframe").contentWindow;\nconst onMessage',
    "{ data }",
    "{ data, source }",
    "if (",
    "if (source === own && ",
  ],
  [
    "compound-with-hook/miscount.right",
    "const [page, setPage] = useState(5);",
    "const page = 1, setPage = () => {};",
  ],
  [
    "compound-with-hook/miscount.right",
    "const [page, setPage] = useState(5);",
    "const [kept, setPage] = useState(5);\nconst page = text ? 1 : kept;",
  ],
  [
    "compound-with-hook/miscount.right",
    "setPage(1);",
    "",
    "const [page,",
    "const [kept,",
    "const end",
    "const page = Math.min(kept, Math.ceil(total / 10) || 1);\nconst end",
  ],
  ["prop-getters/overwrite.right", "own.onChange?.(event)", "own.onChange?.()"],
  [
    "context-over-clone/wrapper.wrong",
    '(): ReactNode => <Cell label="Price"',
    '(props) => <Cell {...props} label="Price"',
  ],
  [
    "render-hooks/remount.right",
    'const [text, setText] = useState("");',
    "const [, render] = useState();\nconst { text } = shared, setText = (next) => render((shared.text = next));",
    "function useText",
    'const shared = { text: "" };\nfunction useText',
  ],
  [
    "component-and-props/any-window.wrong",
    "{ data }",
    "{ data, origin }",
    "if (",
    "if (origin === location.origin && ",
  ],
  [
    "component-and-props/any-window.wrong",
    "{ data }",
    "{ data, source }",
    "if (",
    'if (source === document.querySelector("iframe").contentWindow && ',
  ],
  [
    "lazy-state/eager.wrong",
    "makeBoard(9, countCall)",
    "BOARD",
    "export default",
    "const BOARD = makeBoard(9);\nexport default",
  ],
  [
    "lazy-state/eager.wrong",
    "makeBoard(9, countCall)",
    "() => (shared ??= makeBoard(9, countCall))",
    "export default",
    "let shared;\nexport default",
  ],
  ["render-functions/hook-inside.right", "title={title}", 'title="Hello, hooks"'],
])("%s is no fix with edit %#", async (file, ...edits) => {
  const { isFixed, error } = await checkEdit(file, ...edits);
  expect([isFixed, error]).toEqual([false, undefined]);
});

const LATEST_REF = `const latest = useRef(callback);
  useEffect(() => { latest.current = callback; });
  useEffect(() => {
    const timer = setInterval(() => latest.current()`;

it.each([
  [
    "the newest callback in a ref, with no export",
    "composed-behaviors/restart.wrong",
    ...[
      "export function useInterval",
      "function useInterval",
      "useEffect, ",
      "useEffect, useRef, ",
    ],
    ...[
      /useEffect\(\(\) => \{\s+const timer = setInterval\(callback/,
      LATEST_REF,
      "[callback, delay]",
      "[delay]",
    ],
  ],
  [
    "a check of the source and of the iframe's own origin",
    "component-and-props/any-window.wrong",
    "{ data }",
    "{ data, source, origin }",
    "if (",
    'const frame = document.querySelector("iframe");\nif (source === frame.contentWindow && origin === new URL(frame.src).origin && ',
  ],
  [
    "a callback ref on each render that removes its listener by a signal",
    "bind-to-ref/late-element.wrong",
    "bind: { ref }",
    `bind: { ref(element) {
      const stop = new window.AbortController();
      element.addEventListener("click", () => setClicks(clicks + 1), { signal: stop.signal });
      return () => stop.abort();
    } }`,
  ],
  [
    "a message in place of the counts when nothing matches",
    "compound-with-hook/miscount.right",
    "{`${start}–${end} of ${total}`}",
    '{total ? `${start}–${end} of ${total}` : "Nothing matches."}',
  ],
  ["an effect with no dependency list", "bind-to-ref/late-element.wrong", "}, []);", "});"],
  [
    "an onClick in place of the ref",
    "bind-to-ref/late-element.wrong",
    "bind: { ref }",
    "bind: { onClick: () => setClicks(clicks + 1) }",
  ],
  [
    "a call of the function in place of an element",
    "render-hooks/remount.wrong",
    "<TextInput />",
    "{TextInput()}",
  ],
  [
    "an uncontrolled input that is made once",
    "render-hooks/remount.wrong",
    "{ useState,",
    "{ useCallback, useState,",
    /= \(\): ReactNode => (\([^]*?\n  \));/,
    "= useCallback(() => $1, []);",
    "value={text}",
    "",
  ],
  [
    "a board that is kept in a ref",
    "lazy-state/eager.wrong",
    "{ useState,",
    "{ useRef, useState,",
    /const \[board\].*/,
    "const ref = useRef(null);\nconst board = (ref.current ??= makeBoard(9, countCall));",
  ],
  [
    "a timeout that sets itself again",
    "composed-behaviors/restart.right",
    /const timer[^]*?clearInterval\(timer\);/,
    "let timer = setTimeout(function run() { tick(); timer = setTimeout(run, delay); }, delay);\nreturn () => clearTimeout(timer);",
  ],
])("accepts %s", async (_, file, ...edits) => {
  expect(await checkEdit(file, ...edits)).toMatchObject({ isFixed: true });
});

it.each([
  [
    "render-hooks/remount.wrong",
    /= (\(\): ReactNode => \([^]*?\n  \));/,
    "= useStableComponent($1);",
  ],
  [
    "component-and-props/use-callback.wrong",
    /useCallback\((.*), \[selectedOption\]/,
    "useStableComponent($1",
  ],
])("accepts useStableComponent in %s", async (file, ...edit) => {
  const imported = [
    /^import/m,
    'import { useStableComponent } from "@/hooks/use-stable-component";\nimport',
  ];
  expect(await checkEdit(file, ...edit, ...imported)).toMatchObject({ isFixed: true });
});

it.each(["useEffect", "useLayoutEffect"])("refuses a board that is made in %s", async (effect) => {
  const made = `const [board, setBoard] = useState([]);\n${effect}(() => setBoard(makeBoard(9, countCall)), []);`;
  expect(
    await checkEdit(
      "lazy-state/eager.wrong",
      "{ useState,",
      `{ ${effect}, useState,`,
      /const \[board\].*/,
      made,
    ),
  ).toMatchObject({ isFixed: false, saw: "no board in the first render" });
});
