import type { Heading } from "../../pages/heading";
import type { Prose } from "../../patterns/types";

export interface WayOut {
  /** Its file, beside this one, and its heading's id. */
  id: string;
  title: string;
  how: Prose;
  cost: Prose;
  /** Where the key goes that makes a form start fresh. */
  key: Prose;
}

export const MIGRATE = {
  bug: {
    id: "bug",
    title: "The bug",
    text: "Open either dialog and type two letters. The field loses focus after the first. Each key re-renders the caller, which passes a new `onSubmit`, so `useCallback` returns a new `Modal`, and React remounts everything in it. With stable dependencies the bug only hides: `isOpen` still remounts it, which cuts off an exit animation.",
  },
  find: {
    id: "find",
    title: "Find it in your code",
    text: "`eslint-hookboard` is an ESLint plugin in one file, with the rule `no-unstable-component-from-hook`. It reports a component that a hook creates and returns, if its identity can change. It stays quiet on elements, render functions and components that are made once. Install it, and add it to the config of your linter. A new Next.js app has ESLint, and a new Vite app has Oxlint.",
  },
  waysOut: { id: "ways-out", title: "Three ways out" },
  fresh: {
    id: "fresh",
    title: "Forms that relied on the remount",
    text: "This is the hard part. A form that copies a record into its own state used to start fresh, because it remounted. Each way out ends that. Try it here: edit Ana, type, cancel, then edit Bo and save. Bo gets Ana’s text.",
    advice:
      "The fix is a key that changes each time the dialog opens. The record’s id is not enough, because canceled text would come back for the same record. `isOpen` would also remount on closing, and cut off an exit animation. A form that already resets itself when `isOpen` turns true needs no key.",
  },
  test: {
    id: "fresh-test",
    title: "A test that catches it",
    text: "Write this test for each form before you migrate its hook: open, type, close, open another record, save. It fails on the first example in this section, and passes on the other three.",
  },
  rollout: { id: "rollout", title: "Move a large codebase" },
};

export const WAYS_OUT: WayOut[] = [
  {
    id: "same-callers",
    title: "Keep every caller unchanged",
    how: "Replace `useCallback` with `useStableComponent`, and delete the dependency list. Only the hook changes, so one commit fixes every caller.",
    cost: "The content is updated in a second commit, before the paint. So a caller’s effect can run before it is there, and content that suspends shows its fallback even in a transition. With few callers, returning an element is simpler.",
    key: "Pass the key as `resetKey`. The callers stay as they are.",
  },
  {
    id: "element",
    title: "Return an element",
    how: "Return `<Dialog … />` itself. An element can be new on each render, because React compares only its type, and `Dialog` never changes.",
    cost: "It is the least code, but every caller changes: `<Modal>` becomes `{modal}`, and its children and props move into the hook’s options.",
    key: "Put the `key` on the element, in the hook.",
  },
  {
    id: "with-props",
    title: "Return a component and its props",
    how: "Return the module-level `Dialog`, and the props to spread on it. Callers keep their JSX, and can add or override any prop.",
    cost: "Every caller has to spread `props`. TypeScript finds those that do not, because the props are required.",
    key: "React does not take a `key` from a spread. So return it beside the props, and have each caller pass it.",
  },
];

export const ROLLOUT: Prose[] = [
  'Start with the rule as a warning: `rules: { "hookboard/no-unstable-component-from-hook": "warn" }`, after the recommended config. Each report is at a hook, not at its callers, so the list is your to-do list.',
  "Run ESLint with `--max-warnings` set to today’s count, so that no new one gets in. Lower the number with each fix.",
  "Take one hook at a time. Begin where the message says that the caller can change a dependency, and the dialog holds a text field: those can remount while the user types. If it names only the hook’s own `isOpen`, the dialog remounts only as it opens and closes, which can wait.",
  "For a hook with many callers, use `useStableComponent`. For a hook with a few, change them in the same commit.",
  "Before each change, look for state inside the component, and add the test above. If the message named `isOpen` or a record, a form almost certainly relies on the remount.",
  "If the rule names a dependency that you know never changes, list the hook that it comes from in the rule’s `stableHooks` option. If a library calls the function and does not mount it, as some tables do with `Cell`, list that name in `allow`.",
  "When the count is zero, make the rule an error.",
];

export const CONFIGS = [
  {
    name: "the ESLint config",
    caption: "With ESLint, in eslint.config.mjs",
    language: "js",
    code: `import hookboard from "./eslint-hookboard.mjs";

export default defineConfig([
  // …what is there already
  hookboard.configs.recommended,
]);`,
  },
  {
    name: "the Oxlint config",
    caption: "With Oxlint, add these to .oxlintrc.json",
    language: "json",
    code: `{
  "jsPlugins": [{ "name": "hookboard", "specifier": "./eslint-hookboard.mjs" }],
  "rules": { "hookboard/no-unstable-component-from-hook": "error" }
}`,
  },
];

/** The path of one of the guide's files. */
export const pathOf = (name: string): string => `reference/recipes/migrate/${name}.tsx`;

export const TEST_PATH = "reference/recipes/migrate/fresh/expect-fresh-form.ts";

/** The heading under which a way out gets its key. */
export function toFreshHeading({ id, title }: WayOut): Heading {
  return { id: `fresh-${id}`, title: `${title}: the key`, isSub: true };
}
