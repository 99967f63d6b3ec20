import type { Prose } from "../patterns/types";

export interface Way {
  /** Its file in `ways/`, and its name in the URL. */
  id: string;
  title: string;
  /** Who holds the typed text, and who writes the dialog's markup. */
  state: string;
  markup: string;
  /** When to choose it, and what it costs. */
  verdict: Prose;
  /** The page that teaches it. */
  href?: string;
}

export const COMPARE = {
  title: "One widget, built in every way",
  summary:
    "Here is one rename dialog, built in eleven ways with nothing but React. Run any two side by side, and compare what was measured in your browser.",
  pick: { id: "side-by-side", title: "Side by side" },
  table: {
    id: "all",
    title: "All eleven",
    text: "Each way has the same features, and keeps the typed text in the dialog if it can. When this page loads, each dialog is opened, five letters are typed, and its parent re-renders once. A render is one run of the caller’s own markup, also inside a render prop or under a wrapper. A remount replaces the text field. Focus is not measured itself: it follows from the remounts, because a field loses it when it is replaced. Lines are counted from the source, without imports, comments and blank lines.",
  },
  advice: { id: "advice", title: "Which to choose" },
};

export const ADVICE: Prose[] = [
  "For this dialog, with one caller, plain props is the best answer. It has the least to learn, only the dialog re-renders while the user types, and its caller needs only one `useState`.",
  "A hook pays off when several callers repeat that state and its wiring, or when they need the text as it is typed. Then return an element, or a component and its props.",
  "Re-renders follow the state, not the pattern. Where the caller writes the input, as with render props, prop getters and a state reducer, its markup runs on each key. At this size, those renders cost nothing that a user can notice.",
  "Remounts are the figure that matters, and only the trap has any. It has to keep the text in its hook, because each remount would erase text that the dialog held.",
];

export const WAYS: [Way, ...Way[]] = [
  {
    id: "plain-props",
    title: "Plain props",
    state: "The dialog",
    markup: "The dialog",
    verdict:
      "The default, and the best answer for one or two callers. Each caller keeps its own `isOpen`.",
    href: "/patterns#plain-component",
  },
  {
    id: "render-props",
    title: "Render props",
    state: "A wrapper",
    markup: "The caller",
    verdict:
      "The caller writes all the markup, but can read the state only inside the function. A hook does the same with less nesting.",
    href: "/patterns/render-functions",
  },
  {
    id: "higher-order",
    title: "Higher-order component",
    state: "The dialog",
    markup: "The dialog",
    verdict:
      "The call is short, but props arrive from nowhere, and the caller cannot place the dialog. It is still useful for class components.",
  },
  {
    id: "compound",
    title: "Compound components",
    state: "The dialog",
    markup: "The dialog",
    verdict:
      "Best when callers arrange the parts differently. The caller cannot open it from code without a hook for the context.",
    href: "/patterns/compound-with-hook",
  },
  {
    id: "state-reducer",
    title: "State reducer",
    state: "The hook",
    markup: "The caller",
    verdict:
      "The caller can veto or change any transition. That makes every action public, so keep it for a library with many users.",
    href: "/patterns#reducer",
  },
  {
    id: "inner-component",
    title: "The trap: a component inside a hook",
    state: "The hook",
    markup: "The hook",
    verdict: "It reads best, and is broken: the field remounts on every render. Do not use it.",
    href: "/recipes/migrate",
  },
  {
    id: "element",
    title: "A hook that returns an element",
    state: "The dialog",
    markup: "The dialog",
    verdict:
      "As short to call as the trap, and safe. The caller cannot pass props where it renders the dialog.",
    href: "/patterns/render-hooks",
  },
  {
    id: "store",
    title: "Render hooks on a store",
    state: "The dialog",
    markup: "The dialog",
    verdict:
      "It keeps the trap’s `<Dialog />`, and opening it does not re-render the caller. You pay with a store to write and to understand.",
    href: "/patterns/render-hooks",
  },
  {
    id: "component-and-props",
    title: "Component and props",
    state: "The dialog",
    markup: "The dialog",
    verdict:
      "The safe default among the hooks. The component also works alone, and the caller can override any prop.",
    href: "/patterns/component-and-props",
  },
  {
    id: "prop-getters",
    title: "Prop getters",
    state: "The hook",
    markup: "The caller",
    verdict:
      "Best when each caller has its own markup, such as another design system. Each of them then has to write it.",
    href: "/patterns/prop-getters",
  },
  {
    id: "awaited",
    title: "Awaited dialog",
    state: "The dialog",
    markup: "The dialog",
    verdict:
      "Best when the name is one step of a longer action. It is plain props with a promise around it.",
    href: "/patterns/awaited-dialog",
  },
];

/** The comparison, with a pattern beside plain props if it is one of the ways. */
export function getCompareHref(slug: string): string {
  const way = WAYS.findLast(({ href }) => href === `/patterns/${slug}`);
  return way ? `/compare?a=plain-props&b=${way.id}` : "/compare";
}
