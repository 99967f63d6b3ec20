import type { Advice, PatternContent, Plain, Prose, Topic } from "../patterns/types";

/** The answers to the first question, each with the question that follows it. */
export const TOPICS: Record<Topic, { label: string; ask: string }> = {
  data: { label: "A view of data", ask: "What does the user do with it?" },
  widget: { label: "One widget", ask: "What does the code that uses it need?" },
  overlay: { label: "A dialog or a drawer", ask: "What does the code that opens it need?" },
  parts: { label: "Several parts or steps", ask: "How do they work together?" },
  behavior: { label: "Behavior for the caller’s own markup", ask: "What does it act on?" },
  anywhere: { label: "Something used from anywhere in the app", ask: "What is it?" },
  logic: { label: "Logic with no markup", ask: "What kind of logic?" },
};

/** The answers for when none of the ten patterns is the best choice. */
export const PLAIN: Record<
  Plain,
  { title: string; summary: Prose; keywords?: string[]; advice: Advice[] }
> = {
  "server-component": {
    title: "A Server Component",
    keywords: ["RSC", "SSR", "static content"],
    summary:
      "If the page only shows data, await it on the server and return markup. There is no hook, and no script to download.",
    advice: [
      {
        topic: "data",
        task: "Only reads it, as with an article, a report or a price list",
        why: "Nothing changes in the browser, so nothing needs state. A Suspense boundary shows a fallback while it loads.",
        second: ["render-functions", "the data is fetched or refreshed in the browser"],
      },
    ],
  },
  "plain-component": {
    title: "A plain component",
    summary:
      "If the caller needs only a result, or nothing, keep the state inside and report changes with `onChange`. A rating, a disclosure or a copy button needs no hook of its own.",
    advice: [
      {
        topic: "widget",
        task: "Only the result, as from a rating, a date picker or a color field",
        why: "`value` and `onChange` are enough, and every React engineer knows them.",
        second: ["component-and-props", "every caller ends up writing the same state around it"],
      },
      {
        topic: "widget",
        task: "Nothing back, as from a copy button or a tooltip",
        why: "State that nothing else reads belongs inside the component.",
        second: ["component-and-props", "a caller has to open, reset or read it"],
      },
      {
        topic: "overlay",
        task: "Nothing, because it has its own button, like a help popover",
        why: "The button and the overlay can share their state inside one component.",
        second: ["component-and-props", "something else must open it too"],
      },
    ],
  },
  "plain-hook": {
    title: "A plain hook",
    summary:
      "If callers share logic but no markup, return values and functions, as `usePaging` does. Use a pattern only when callers start to repeat the same wiring.",
    advice: [
      {
        topic: "logic",
        task: "One piece of state or one subscription, such as a debounced value or the online status",
        why: "There is no markup to pair it with, so return the values.",
        second: ["composed-behaviors", "it grows to do several things that you can name"],
      },
      {
        topic: "data",
        task: "Uses it in a different way on each screen",
        why: "Return the data and its status, and let each screen branch.",
        second: ["render-functions", "the screens repeat the same branches"],
      },
    ],
  },
  reducer: {
    title: "A reducer",
    keywords: ["undo", "redo", "history", "useReducer", "state machine", "complex state"],
    summary:
      "If several values must change together, or you need undo and redo, use `useReducer`. Each action is one step from one state to the next, so you can test the steps without React and keep past states in a list.",
    advice: [
      {
        topic: "logic",
        task: "Several values that change together, or a history for undo and redo, as in an editor or a cart",
        why: "Each action makes one new state, so the values cannot get out of sync, and undo returns to an earlier state.",
        second: ["external-store", "components far apart need the same state"],
      },
    ],
  },
  "external-store": {
    title: "An external store",
    keywords: ["toast", "snackbar", "notification", "global state", "Redux", "Zustand"],
    summary:
      "If any code must be able to trigger it, as with toasts or notifications, keep the state in a store outside React. Export a function such as `toast()`, and render one component that subscribes with `useSyncExternalStore`. Zustand is a ready-made store, and Sonner does this for toasts.",
    advice: [
      {
        topic: "anywhere",
        task: "Something that any code can trigger and nothing waits for, such as a toast",
        why: "A plain function works in event handlers and outside React, and only the component that subscribes re-renders.",
        second: ["awaited-dialog", "the caller needs an answer"],
      },
      {
        topic: "anywhere",
        task: "State that changes often and that distant components share, such as a shopping cart or a player",
        why: "Each component subscribes to just the part that it shows.",
        second: ["context-over-clone", "it rarely changes, or differs between parts of the page"],
      },
    ],
  },
  "plain-function": {
    title: "A plain function",
    summary:
      "If there is no state and no effect, you do not need a hook. A function also works on the server, in a loop and in a test.",
    advice: [
      {
        topic: "logic",
        task: "A calculation, such as formatting or validating",
        why: "The same input gives the same output, so call it during render.",
        second: ["plain-hook", "it has to remember something between renders"],
      },
    ],
  },
};

/** The columns of the table that compares the patterns. */
export const CRITERIA: [key: keyof PatternContent["comparison"], label: string][] = [
  ["control", "What you control"],
  ["boilerplate", "Boilerplate"],
  ["remountRisk", "Remount risk"],
  ["server", "From Server Components"],
];
