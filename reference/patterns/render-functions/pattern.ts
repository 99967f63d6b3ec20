import type { PatternContent } from "../types";

export const pattern: PatternContent = {
  title: "Render functions",
  summary: "The hook takes a render function per state and returns the node.",
  items: ["use-query-renderer"],
  widgets: ["profile", "settings-preview", "profile-form"],
  otherNames: ["render props", "prop render", "function as a child"],
  problem:
    "Every component that loads something climbs the same ladder: loading, failed, missing, here. Each copy orders the rungs a little differently, and one of them hides good data because a background refresh failed.",
  idea: "Let the hook own the ladder. The caller hands it one function per state and gets back a node. The hook decides which state it is; the caller decides how each one looks, so one request can wear any number of faces.",
  sources: ["hooks/use-query-renderer.tsx", "hooks/use-user-profile.ts"],
  useWhen: [
    "The states are few, fixed, and exclude each other.",
    "Several places show the same data and must look different.",
    "You want the types to promise that `renderSuccess` has its data.",
  ],
  avoidWhen: [
    "The rest of the component needs the data too. Call `useQuery` and branch.",
    "States overlap, such as old rows under a spinner.",
    "A Suspense boundary and an error boundary above already cover it.",
  ],
  testing:
    "Answer the request yourself, once for each state, and look for what that render function returns. Then change the id and record every render: none may show the previous user.",
  traps: [
    {
      id: "hook-inside",
      title: "A hook inside a render function",
      tryThis: "Press “Load the post” in each.",
      hint: "A render function is not a component. Which component should own the `likes` state, so that it is there in every render?",
      why: "A render function is called, not mounted, so a hook inside it belongs to the calling component. While loading, that component has one hook fewer than on success, and React throws when the count changes. Return a component instead: it gets hooks of its own.",
      compilerHidesIt: false,
      compiler:
        "It skips a component that breaks the rules of hooks, and the crash stays. The `rules-of-hooks` lint rule does catch it.",
    },
  ],
  questions: [
    {
      question: "Do the render functions need `useCallback`?",
      answer:
        "No. The hook calls them during the same render and keeps none, and they are in no dependency list. Write them inline: they cause no extra render and no extra request.",
    },
    {
      question: "Why a hook, and not a component with render props?",
      answer:
        "Either works. The hook adds no layer to the tree, and its result is a value that you can put in a variable or pass as a prop.",
    },
  ],
  advice: [
    {
      topic: "data",
      task: "Waits for it to load, fail or be missing, in the same way in many places",
      why: "The hook decides the state once, and each place says how the states look.",
      second: ["plain-hook", "the rest of the component needs the data too"],
    },
  ],
  comparison: {
    control: "All the markup",
    boilerplate: "One function per state",
    remountRisk: "None",
    server: "No: functions cannot cross over",
  },
};
