import type { PatternContent } from "../types";

export const pattern: PatternContent = {
  title: "Lazy state",
  summary: "A function passed to useState creates a value once, for the first render only.",
  items: ["use-image-file"],
  otherNames: ["lazy initializer", "lazy initial state", "useConstant"],
  keywords: [
    "expensive initial value",
    "run once",
    "create once",
    "instance per component",
    "slow render",
    "performance",
    "useMemo",
  ],
  problem:
    "Some values must be created once per component: a store, a parsed file, or a component that must keep its identity. If you create them in the component’s body, that happens on every render. If you create them in an effect, the first render does not have them.",
  idea: "Pass a function to `useState`, and ignore the setter. React calls it for the first render and keeps the result for as long as the component is mounted. `useImageFile` creates its store and both of its components this way.",
  keyLines: {
    before: [["const [board"], ["useEffect(()"], ["if (!board)"]],
    after: [["const [board]", "return"]],
  },
  fullHookAdds: [
    "`useImageFile` creates a store this way, so each caller gets its own.",
    "It creates its two components this way too, so they never remount.",
    "The store reads options through a stable callback, because an initializer sees only the first render’s props.",
  ],
  origin: {
    articles: [
      {
        title: "Three Ways to use Hooks to Build Better React Components",
        author: "Ben McMahen, 2019",
      },
    ],
    differences:
      "It is one of the article’s three ways: a function passed to `useState` runs only once. Ours also uses that for things that must keep their identity, such as a store and the components that read it. `useMemo` makes no such promise.",
  },
  naming: "“Lazy state” is our short name. React’s docs call the function an initializer function.",
  usedBy: [
    {
      title: "TanStack Query",
      url: "https://tanstack.com/query/latest/docs/eslint/stable-query-client",
      note: "Its docs use `useState(() => new QueryClient())` so that the client and its cache survive re-renders.",
    },
    {
      title: "Zustand",
      url: "https://zustand.docs.pmnd.rs/learn/guides/initialize-state-with-props",
      note: "Its guide gives each provider its own store by creating the store in a `useState` initializer.",
    },
  ],
  reading: [
    {
      title: "useState (react.dev)",
      url: "https://react.dev/reference/react/useState",
    },
  ],
  sources: ["hooks/use-image-file/use-image-file.tsx", "hooks/use-image-file/image-store.ts"],
  useWhen: [
    "The initial value is expensive to compute.",
    "The value’s identity matters, and each component instance needs its own.",
  ],
  avoidWhen: [
    "The value should follow props. Derive it, with `useMemo` if it is expensive.",
    "All instances can share it. Use a module-level constant.",
    "Creating it subscribes or connects to something. Use an effect, because StrictMode calls initializers twice and never cleans up after them.",
  ],
  testing:
    "Re-render with new options and check that the hook returns the same object. Mount it twice and check that the two objects differ. Assert on identity, not on call counts, which StrictMode doubles.",
  traps: [
    {
      id: "eager",
      title: "`useState(make())` calls `make` on every render",
      tryThis: "Make a few moves in each version, and count the calls.",
      hint: "`makeBoard(…)` runs before `useState` is even called. Give React a function that it can call itself.",
      why: "JavaScript evaluates an argument before the call, so the board is built on every render, and React discards all but the first. The screen looks right, so nobody notices until it is slow. Pass a function, and React decides when to call it.",
      compilerHidesIt: true,
      compiler:
        "It memoizes the call while its arguments stay the same. If you pass anything that changes, the waste returns. The examples on this page are not compiled.",
      lintRule: null,
    },
  ],
  questions: [
    {
      question: "Why not `useMemo` with no dependencies?",
      answer:
        "`useMemo` is a cache that React is allowed to discard, but React guarantees to keep state. Use state when a second copy would be a bug and not just wasted work.",
    },
  ],
  advice: [
    {
      topic: "logic",
      task: "Something expensive or with an identity, created once for each component, such as a store or a parsed file",
      why: "React calls the initializer for the first render only, and keeps the result.",
      second: [
        "plain-function",
        "all instances can share one result, so you can call it at module level",
      ],
    },
  ],
  comparison: {
    control: "Not about markup",
    boilerplate: "One arrow function",
    remountRisk: "None",
    server: "No",
  },
};
