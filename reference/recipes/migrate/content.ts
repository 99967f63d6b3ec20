import type { Prose } from "../../patterns/types";

export interface WayOut {
  /** Its file, beside this one, and its heading's id. */
  id: string;
  title: string;
  how: Prose;
  cost: Prose;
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
    text: "`eslint-hookboard` is an ESLint plugin in one file, with the rule `no-unstable-component-from-hook`. It reports a component that a hook creates and returns, if its identity can change. It stays quiet on elements, render functions and components that are made once. Install it, and add it to your flat config.",
  },
  waysOut: { id: "ways-out", title: "Three ways out" },
  rollout: { id: "rollout", title: "Move a large codebase" },
};

export const WAYS_OUT: WayOut[] = [
  {
    id: "same-callers",
    title: "Keep every caller unchanged",
    how: "Make the component once, in a lazy initializer, and give it its changing props through a small store. Only the hook changes, so one commit fixes every caller.",
    cost: "It is the most code, and `Modal` renders twice for each render of its caller, because the store is updated in a layout effect. The content no longer remounts when the dialog opens, so reset any state that relied on that.",
  },
  {
    id: "element",
    title: "Return an element",
    how: "Return `<Dialog … />` itself. An element can be new on each render, because React compares only its type, and `Dialog` never changes.",
    cost: "It is the least code, but every caller changes: `<Modal>` becomes `{modal}`, and its children and props move into the hook’s options.",
  },
  {
    id: "with-props",
    title: "Return a component and its props",
    how: "Return the module-level `Dialog`, and the props to spread on it. Callers keep their JSX, and can add or override any prop.",
    cost: "Every caller has to spread `props`. TypeScript finds those that do not, because the props are required.",
  },
];

export const ROLLOUT: Prose[] = [
  'Start with the rule as a warning: `rules: { "hookboard/no-unstable-component-from-hook": "warn" }`, after the recommended config. Each report is at a hook, not at its callers, so the list is your to-do list.',
  "Run ESLint with `--max-warnings` set to today’s count, so that no new one gets in. Lower the number with each fix.",
  "Take one hook at a time. Begin with those that hold a text field, and whose message names a prop or a callback, because those remount while the user types.",
  "For a hook with many callers, first keep them unchanged. For a hook with a few, change them in the same commit.",
  "Test each by typing two letters and expecting both. Check for code that relied on the remount to clear a form, and give that form a `key`.",
  "If the rule names a dependency that you know never changes, list the hook that it comes from in the rule’s `stableHooks` option.",
  "When the count is zero, make the rule an error.",
];

export const CONFIG_EXAMPLE = `import hookboard from "./eslint-hookboard.mjs";

export default defineConfig([
  // …what is there already
  hookboard.configs.recommended,
]);`;
