import type { PatternContent } from "../types";

export const pattern: PatternContent = {
  title: "Bind to a ref",
  summary: "The hook returns a bind object to spread on your own element.",
  items: ["use-focus-element"],
  widgets: ["menus"],
  otherNames: ["callback ref", "spread props hook", "bind object"],
  problem:
    "Trapping focus needs a DOM element, a `tabIndex`, an effect and a cleanup. A wrapper component could hide those, but it would add an element that you did not ask for and cannot style.",
  idea: "The hook returns `bind`, which holds everything it needs on the element, and you spread it on your own. The markup stays yours, and the hook can come to need another attribute without any caller changing.",
  sources: ["hooks/use-focus-element.ts"],
  useWhen: [
    "The behavior belongs to one element: focus, size, drag, visibility.",
    "You are wrapping a library that wants a DOM node.",
  ],
  avoidWhen: [
    "The platform already does it. A modal `<dialog>` needs no focus trap.",
    "An event prop such as `onClick` is enough.",
    "The element has a `ref` of its own, and you would rather not merge the two.",
  ],
  testing:
    "Mount the element after the hook, swap it for another, and unmount it while active. Press Tab in a real browser, because jsdom has no layout and so cannot tell what is tabbable.",
  traps: [
    {
      id: "late-element",
      title: "An object ref misses an element that mounts late",
      tryThis: "Press “Show the target”, then “Click me”, in each.",
      hint: "Nothing tells the effect that the button has come. A ref can be a function, which React calls when it does.",
      why: "The effect ran once, when `ref.current` was null. Setting a ref causes no render, so nothing tells the effect that the element has come. Keep the element in state, with the setter as a callback ref, and the effect follows it.",
      compilerHidesIt: false,
      compiler: "It never reruns an effect for a ref, and the lint rules see nothing wrong.",
    },
  ],
  questions: [
    {
      question: "Could a ref cleanup function replace the effect?",
      answer:
        "Often, yes. In React 19 a callback ref may return a function, which runs when the element goes: `ref={(node) => { observer.observe(node); return () => observer.unobserve(node); }}`. That follows a late element with no state and no second render. But React cleans up and calls it again whenever it is a new function, so wrap it in `useCallback`; and a ref that returns a cleanup is never called with null. Keep the element in state when the work also depends on props, as a focus trap does on `showing`.",
    },
    {
      question: "How do I keep my own ref on the element?",
      answer:
        "Call both from one callback ref, written after the spread: `ref={(node) => { bind.ref(node); myRef.current = node; }}`. If either returns a cleanup function, return one that cleans up both.",
    },
  ],
  advice: [
    {
      topic: "behavior",
      task: "One element: its focus, size, visibility, dragging, or a click outside it",
      why: "One spread gives the hook its element, and the markup stays the caller’s.",
      second: ["prop-getters", "the caller has handlers of their own on that element"],
    },
  ],
  comparison: {
    control: "All the markup",
    boilerplate: "One spread",
    remountRisk: "None",
    server: "No",
  },
};
