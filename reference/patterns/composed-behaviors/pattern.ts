import type { PatternContent } from "../types";

export const pattern: PatternContent = {
  title: "Composed behaviors",
  summary: "Small behavior hooks combine into a larger one.",
  items: ["use-auto-paging"],
  widgets: ["banner"],
  otherNames: ["hook composition", "behavior hooks", "custom hooks"],
  problem:
    "A carousel is paging, a timer and a hover, tangled in one effect. None of the three can be tested or reused alone, and each new rule, such as “pause in a hidden tab”, tightens the knot.",
  idea: "Write each behavior as a small hook that knows nothing of the others, then join them with plain values. Pausing needs no code of its own: it is `useInterval(step, isRotating ? delay : null)`.",
  sources: [
    "hooks/use-auto-paging.ts",
    "hooks/use-interval.ts",
    "hooks/use-hover.ts",
    "hooks/use-paging.ts",
    "hooks/use-stable-callback.ts",
  ],
  useWhen: [
    "You can name the behaviors one by one.",
    "At least one of them is useful somewhere else.",
    "One’s output is simply another’s input.",
  ],
  avoidWhen: [
    "The pieces must change together in one step. Use a reducer.",
    "You need effects to keep them in step with each other. The cut is in the wrong place.",
  ],
  testing:
    "Use a fake clock. Test each small hook at its edges, then test only the joins in the large one: hover suspends the timer, and Next at 4.9 s puts the next step at 9.9 s.",
  traps: [
    {
      id: "restart",
      title: "An interval that restarts on each render",
      tryThis: "Keep typing in each for a few seconds, and watch its ticks.",
      why: "An inline callback is a new function on each render, so an effect that depends on it clears the timer and starts another. Type faster than the delay and it never fires. Give the effect a function that keeps its identity and calls the newest callback.",
      compilerHidesIt: true,
      compiler:
        'It memoizes this callback, so the wrong version here opts out with `"use no memo"`. The bug is back as soon as the callback reads `text`, or the hook is copied into an app without the compiler.',
    },
  ],
  questions: [
    {
      question: "Are the small hooks any use alone?",
      answer:
        "That is the point of them. `useHover` alone can show a tooltip (show it on focus too), and `useInterval(refetch, isLive ? 5000 : null)` is polling with an off switch.",
    },
  ],
  comparison: {
    control: "All the markup",
    boilerplate: "You write the markup",
    remountRisk: "None",
    server: "No",
  },
};
