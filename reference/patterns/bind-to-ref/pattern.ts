import type { PatternContent } from "../types";

export const pattern: PatternContent = {
  title: "Bind to a ref",
  summary: "The hook returns a bind object that you spread on your own element.",
  items: ["use-focus-element"],
  otherNames: ["callback ref", "spread props hook", "bind object"],
  keywords: [
    "ref is null",
    "useRef",
    "click outside",
    "measure element",
    "ResizeObserver",
    "IntersectionObserver",
    "drag",
    "merge refs",
  ],
  problem:
    "Trapping focus needs a DOM element, a `tabIndex`, an effect and a cleanup. A wrapper component could hide those, but it would add an element that you did not ask for and cannot style.",
  idea: "The hook returns `bind`, an object with everything that it needs on the element, and you spread it on your own element. You keep control of the markup, and the hook can add an attribute later without any caller changing.",
  keyLines: {
    before: [["const ref", "[isOpen]);"], ["<div ref"]],
    after: [["= useFocusElement"], ["<div {...bind", "</div>"]],
  },
  fullHookAdds: [
    "It wraps the `focus-trap` library, and starts and stops the trap with `showing`.",
    "It returns focus to the control that opened the element, even in Safari, which does not focus a clicked button.",
    "It pauses while another overlay is open, and accepts inline options without restarting.",
  ],
  origin: {
    articles: [
      {
        title: "Three Ways to use Hooks to Build Better React Components",
        author: "Ben McMahen, 2019",
      },
    ],
    differences:
      "The article’s caller writes `const bind = useFocusElement(…)`, a slip that traps nothing: it has to be `{ bind }`. Our `bind` holds a callback ref, so it also follows an element that mounts late or is swapped.",
  },
  naming: "“Bind to a ref” is our own name. Gesture libraries call the returned props `bind`.",
  usedBy: [
    {
      title: "dnd kit",
      url: "https://dndkit.com/react/hooks/use-draggable",
      note: "`useDraggable` returns a `ref` callback, which you put on your element so that the library can track it.",
    },
    {
      title: "react-use-measure",
      url: "https://github.com/react-spring/react-use-measure",
      note: "`useMeasure` returns a `ref` and a `bounds` object that follows the size and position of the element you attach it to.",
    },
  ],
  reading: [
    {
      title: "Manipulating the DOM with Refs (react.dev)",
      url: "https://react.dev/learn/manipulating-the-dom-with-refs",
    },
  ],
  sources: ["hooks/use-focus-element.ts"],
  useWhen: [
    "The behavior belongs to one element: focus, size, dragging or visibility.",
    "You are wrapping a library that needs a DOM node.",
  ],
  avoidWhen: [
    "The browser already does it. A modal `<dialog>` needs no focus trap.",
    "An event prop such as `onClick` is enough.",
    "The element has its own `ref`, and you would rather not merge the two.",
  ],
  testing:
    "Mount the element after the hook, replace it with another, and unmount it while the hook is active. Test Tab in a real browser, because jsdom has no layout and cannot tell what is tabbable.",
  traps: [
    {
      id: "late-element",
      title: "An object ref misses an element that mounts late",
      tryThis: "In each version, press “Show the target”, then “Click me”.",
      hint: "Nothing tells the effect that the button has mounted. A ref can be a function, which React calls when that happens.",
      why: "The effect ran once, when `ref.current` was null. Setting a ref does not cause a re-render, so the effect never runs again. Keep the element in state, and use the setter as a callback ref. The effect then runs whenever the element changes.",
      compilerHidesIt: false,
      compiler: "It never re-runs an effect because a ref changed.",
      lintRule: null,
    },
  ],
  questions: [
    {
      question: "Could a ref cleanup function replace the effect?",
      answer:
        "Often, yes. In React 19, a callback ref can return a cleanup function: `ref={(node) => { observer.observe(node); return () => observer.unobserve(node); }}`. That follows a late element with no state and no second render. But React runs the cleanup and calls the ref again whenever it is a new function, so wrap it in `useCallback`. A ref that returns a cleanup is never called with null. Keep the element in state when the work also depends on props, as a focus trap depends on `showing`.",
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
      why: "One spread gives the hook its element, and the caller keeps control of the markup.",
      second: ["prop-getters", "the caller has its own handlers on that element"],
    },
  ],
  comparison: {
    control: "All the markup",
    boilerplate: "One spread",
    remountRisk: "None",
    server: "No",
  },
};
