import type { PatternContent } from "../types";

export const pattern: PatternContent = {
  title: "Render functions",
  summary: "The hook takes one render function for each state, and returns what to render.",
  items: ["use-query-renderer"],
  otherNames: ["render props", "prop render", "function as a child"],
  keywords: [
    "loading state",
    "error state",
    "spinner",
    "skeleton",
    "data fetching",
    "async",
    "not found",
    "empty state",
    "rules of hooks",
    "rendered more hooks",
  ],
  problem:
    "Every component that fetches data has the same branches: loading, error, not found and success. Each copy checks them in a slightly different order, and sooner or later one hides good data because a background refetch failed.",
  idea: "Move the branches into the hook. You pass it one function for each state, and it returns the node to render. The hook decides which state the request is in, and you decide how each state looks. Two components can then show the same request in different ways.",
  keyLines: {
    before: [["const { data", "return <p>Loading"]],
    after: [["return useQueryRenderer", "});"]],
  },
  fullHookAdds: [
    "It fetches with TanStack Query, so components share one request, and a slow response cannot overwrite a newer one.",
    "It keeps the data on screen when a refetch fails, and treats being offline as an error, so a spinner never runs forever.",
    "It has a not-found state and accessible defaults, so only `renderSuccess` is required.",
  ],
  origin: {
    articles: [
      {
        title: "Unlocking Ultimate Flexibility: The ReactJS Hook Prop Render Pattern",
        author: "author unknown",
      },
    ],
    differences:
      "Its `useUserProfile` fetches in an effect, and its render functions have to be wrapped in `useCallback`. Ours fetches with TanStack Query, so that callers share one request and a late answer cannot show the wrong user. It calls the functions during render, so you can write them inline.",
  },
  naming:
    "“Render functions” is our name for the hook version. Components that do the same are said to take render props. All three above are such components, and none is a hook. The hook form is the same idea with one less element in the tree.",
  usedBy: [
    {
      title: "React Router",
      url: "https://reactrouter.com/api/components/Await",
      note: "`<Await>` calls its child function with the resolved value and shows `errorElement` if the promise rejects.",
    },
    {
      title: "TanStack Form",
      url: "https://tanstack.com/form/latest/docs/framework/react/quick-start",
      note: "`form.Field` passes a field’s value, errors and handlers to a child function that returns the markup.",
    },
    {
      title: "Headless UI",
      url: "https://headlessui.com/react/menu",
      note: "A menu item accepts a function as its child and calls it with state such as `focus`.",
    },
  ],
  reading: [
    {
      title: "cloneElement and its alternatives (react.dev)",
      url: "https://react.dev/reference/react/cloneElement",
    },
    {
      title: "Rules of Hooks (react.dev)",
      url: "https://react.dev/reference/rules/rules-of-hooks",
    },
  ],
  sources: ["hooks/use-query-renderer.tsx", "hooks/use-user-profile.ts"],
  useWhen: [
    "There are a few fixed states, and only one applies at a time.",
    "Several places show the same data and must look different.",
    "You want TypeScript to guarantee that `renderSuccess` has its data.",
  ],
  avoidWhen: [
    "The rest of the component needs the data too. Call `useQuery` and branch.",
    "States overlap, such as old rows under a spinner.",
    "A Suspense boundary and an error boundary already handle these states.",
  ],
  testing:
    "Mock the request once for each state, and check that the matching render function’s output appears. Then change the id and record every render. None of them should show the previous user.",
  traps: [
    {
      id: "hook-inside",
      title: "A hook inside a render function",
      tryThis: "Press “Load the post” in each version.",
      hint: "A render function is not a component. Which component should own the `likes` state, so that the hook is called on every render?",
      why: "The hook calls a render function. React does not mount it, so a hook inside it belongs to the calling component. That component calls one more hook on success than while loading, and React throws when the count changes. Return an element of a separate, module-level component, which gets its own hooks.",
      compilerHidesIt: false,
      compiler: "It skips a component that breaks the Rules of Hooks, so the crash stays.",
      lintRule: "react-hooks/rules-of-hooks",
    },
  ],
  questions: [
    {
      question: "Do the render functions need `useCallback`?",
      answer:
        "No. The hook calls them during the same render. It does not store them or put them in a dependency array, so inline functions cause no extra render and no extra request.",
    },
    {
      question: "Why a hook, and not a component with render props?",
      answer:
        "Either works. A hook adds no component to the tree, and it returns a value that you can put in a variable or pass as a prop.",
    },
  ],
  advice: [
    {
      topic: "data",
      task: "Waits for it to load, fail or be missing, in the same way in many places",
      why: "The hook picks the state, and each place decides how the states look.",
      second: ["plain-hook", "the rest of the component needs the data too"],
    },
  ],
  comparison: {
    control: "All the markup",
    boilerplate: "One function per state",
    remountRisk: "None",
    server: "No: functions cannot be passed from the server",
  },
};
