import type { Heading } from "../../pages/heading";
import type { Prose } from "../../patterns/types";

export interface WayOut {
  /** Its file, beside this one, and its heading's id. */
  id: string;
  title: string;
  how: Prose;
  steps: Prose[];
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
  waysOut: {
    id: "ways-out",
    title: "Three ways out",
    text: "Return an element, or a component and its props. Both are plain React, so there is nothing to install or to explain in review. The third way changes no caller, and pays when you cannot change them all in one commit. Search for the hook’s name, and take the first line that fits. In a published library, go by the lowest React that you support: below 19.2, the change is a breaking release.",
    choices: [
      "You are on React 19.2 or later, and it has more than about ten callers, callers in another package, or a component that is handed on through context or props: keep every caller unchanged.",
      "Any caller passes children or props to the component, or hands it on: return a component and its props.",
      "Otherwise, return an element.",
    ],
  },
  shapes: {
    id: "shapes",
    title: "Other shapes of the same hook",
    text: "The examples start from `useCallback`. In the steps above, “the inner component” is the function that React mounts, however the hook makes it.",
    list: [
      "From `useMemo(() => (props) => …, […])`: the inner component is the function that the memo returns. Move anything else that the memo computes into the hook, as a variable, and delete the memo.",
      "A component that is written inside a memoized result, as in `useMemo(() => ({ Dialog: (props) => … }), […])`: lift it into a variable above the memo first, and keep the memo.",
      "Whatever the shape, delete a `memo()` around the inner component and an assignment to its `displayName`, or move them to the module-level component. React 19 passes `ref` as a prop, so there drop `forwardRef` too.",
      "With no memo, as `const Modal = () => …` or `function Modal() {…}`: that function is the inner component. It used to remount on every render of the caller, so look even harder for what relied on that.",
      "A hook that returns its bare `setIsOpen`: keep returning it. `useOpenings`, below, reads `isOpen` and needs no function to count in.",
      "A result that is wrapped in `useMemo`: delete that memo if the result now holds an element or props, which are new on each render. Keep each function in the result as stable as it was, with its own `useCallback`, because callers may list it in an effect.",
      "A hook that returns several components: take the steps for each. One that only passes on another hook’s component is one of that hook’s callers.",
      "A caller that is itself rendered by an unstable component keeps remounting. Migrate the outer hook first.",
    ],
  },
  fresh: {
    id: "fresh",
    title: "What relied on the remount",
    text: "This is the hard part. A form that copies a record into its own state used to start fresh, because it remounted. Each way out ends that. Try it here: edit Ana, type, cancel, then edit Bo and save. Bo gets Ana’s text.",
    lookFor: [
      "State that should start over: `useState`, `useRef`, a form library’s default values, and uncontrolled inputs. That includes a flag such as “deleting” or “confirmed”, which nothing sets back. It does not include a media query or a theme.",
      "Effects that ran on each opening only because of the remount, such as one with `[]` that fetches, focuses or tracks a view. They would now run once. A query that refetched on mount is such an effect.",
      "`autoFocus`, which also runs only on mount. With no memo, it brought focus back after every change of the hook’s state. To keep that, give the field a `key` of its own that changes at those moments, or focus it in the handler.",
    ],
    where:
      "Look in the inner component and in all that it renders. Skip whatever is unmounted while the dialog is closed, such as the children of Radix’s `Dialog.Content`, unless the record can change while it is open. Look for three things:",
    advice:
      "If you find none, you need no key. Otherwise one key makes them all happen on each opening. It has to change each time the dialog opens, so count the openings with this hook. If the dialog is for a record, add the record’s id, and likewise any argument that the state is copied from.",
    rules: [
      "The id alone is not enough, because canceled text would come back for the same record. `isOpen` would also remount on closing, and cut off an exit animation.",
      "If the record arrives as a prop of the component, the hook cannot see it. Count the openings as usual, and also put that prop’s id as a `key` on what the inner component renders. If one factory makes hooks for many dialogs, let each pass it a `getKey(props)`.",
      "If nothing opens, as for a board or an editor, the key is the record’s id alone.",
      "A key also restarts the dialog’s shell, such as a media query that picks a drawer. If that shows, move the state into a child that is unmounted on closing, and use no key.",
      "Do not count in the function that opens it. A caller that opens from an effect would then loop.",
      "Use an id, and never the record itself or a callback. Those change while the user types, which is the bug again.",
      "If the record is the open state, pass `record !== null` to `useOpenings`. If the record is dropped on closing, the key changes then too. That is harmless, unless you want an exit animation: then keep the record, and add an `isOpen`.",
      "A keyed dialog mounts already open. Some libraries then skip their entry animation, so pass their option for it, such as Headless UI’s `appear`.",
      "An effect that ran on closing, by the remount, now waits for the next opening. If it has to stop something, such as a timer or a camera, make it depend on `isOpen`.",
    ],
  },
  native: {
    id: "fresh-native",
    title: "A dialog that is opened through a ref",
    text: "If the hook calls `showModal()` or another method on a ref, put the key on the dialog’s children. A key or a `resetKey` around the dialog would replace the element that was just opened, and the new one is closed. With no `isOpen` to read, count the dialog’s `close` events instead, which works however it is opened. If the children come from callers, wrap them in a `Fragment` with the key. If the key also has a record’s id, set that record in `flushSync` before `showModal()`, so that focus goes to the new form.",
  },
  test: {
    id: "fresh-test",
    title: "A test that catches it",
    text: "Write this test for each form before you migrate its hook: open, type, close, open another record, save. If there is no record, open it again and expect an empty form. It fails on the first example in this section, and passes on the others. For the bug itself, type in the open dialog, render its caller again with new arguments, and expect the same input, with its text and focus. If the only dependency is `isOpen`, close the dialog instead, and expect the same element to stay through its exit animation.",
  },
  rollout: { id: "rollout", title: "Move a large codebase" },
};

export const WAYS_OUT: WayOut[] = [
  {
    id: "element",
    title: "Return an element",
    how: "Return `<Dialog … />` itself. An element can be new on each render, because React compares only its type, and `Dialog` never changes.",
    steps: [
      "If the inner component calls hooks, move its body to a module-level component, and pass what it read from the hook as props. Most only render such a component already.",
      "Replace the inner component with the JSX that it returned, and give it a lowercase name: `Modal` becomes `modal`.",
      "In each caller, write `{modal}` in place of `<Modal />`. Keep any condition around it. Children and props, if it has any, move into the hook’s options.",
    ],
    cost: "It is the least code, but every caller changes.",
    key: "Put the `key` on the element, in the hook.",
  },
  {
    id: "with-props",
    title: "Return a component and its props",
    how: "Return the module-level `Dialog`, and the props to spread on it. Callers keep their JSX, and can add or override any prop.",
    steps: [
      "Unless the inner component only passes values on to one other component, move it to module level. It keeps its own props, and gets one more for each value that it read from the hook. A ref is such a value: name it `dialogRef`.",
      "Return the module-level component under the old name, and those values as `props`. A caller that uses several such hooks renames them, as in `props: deleteProps`.",
      "In each caller, write `<Modal {...props}>`, with the spread before the caller’s own props.",
    ],
    cost: "Every caller has to spread `props`. TypeScript finds those that do not, because the props are required.",
    key: "React does not take a `key` from a spread. So return it beside the props, and have each caller pass it. TypeScript cannot find a caller that forgets. With more than a few callers, put it in `props` as `formKey`, and let a module-level wrapper pass it on as `key`.",
  },
  {
    id: "same-callers",
    title: "Keep every caller unchanged",
    how: "Pass the inner component to `useStableComponent`. Only the hook changes, so one commit fixes every caller. It needs React 19.2.",
    steps: [
      "Install it with the command below.",
      "Replace `useCallback` with `useStableComponent`, and delete the dependency list. If the inner component calls hooks, write it as a named function, such as `function Modal(props) {…}`.",
      "Leave the rest of the hook as it is, including a `useMemo` around its result.",
    ],
    cost: "It is one more mechanism for your team to know. Where a `memo` or React Compiler skips the component, its content follows in a second commit, before the paint.",
    key: "Pass the key as `resetKey`. The callers stay as they are.",
  },
];

export const ROLLOUT: Prose[] = [
  'Start with the rule as a warning: `rules: { "hookboard/no-unstable-component-from-hook": "warn" }`, after the recommended config. Each report is at a hook, not at its callers, so the list is your to-do list.',
  "Run ESLint with `--max-warnings` set to today’s count, so that no new one gets in. Lower the number with each fix.",
  "Take one hook at a time. Begin where the message says that the caller can change a dependency, and the dialog holds a text field: those can remount while the user types. If it names only the hook’s own `isOpen`, the dialog remounts only as it opens and closes, which can wait.",
  "Before each change, look for what relied on the remount, and add the test above. If the message named `isOpen` or a record, a form almost certainly does.",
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

export const OPENINGS_PATH = "reference/recipes/migrate/fresh/use-openings.ts";
export const TEST_PATH = "reference/recipes/migrate/fresh/expect-fresh-form.ts";

/** The heading under which a way out gets its key. */
export function toFreshHeading({ id, title }: WayOut): Heading {
  return { id: `fresh-${id}`, title: `${title}: the key`, isSub: true };
}
