import type { PatternContent } from "../types";

export const pattern: PatternContent = {
  title: "Composed behaviors",
  summary: "Small hooks, each with one behavior, combine into a larger one.",
  items: ["use-auto-paging"],
  otherNames: ["hook composition", "behavior hooks", "custom hooks"],
  keywords: [
    "stale closure",
    "stale state",
    "timer restarts",
    "dependency array",
    "exhaustive-deps",
    "reuse logic",
  ],
  problem:
    "A carousel often has its paging, its timer and its hover state tangled in one effect. You cannot test or reuse any of the three alone, and each new rule, such as “pause in a hidden tab”, makes it worse.",
  idea: "Write each behavior as a small hook that knows nothing about the others, then connect them with plain values. Pausing needs no code of its own: it is `useInterval(step, isRotating ? delay : null)`.",
  keyLines: {
    before: [
      ["const [index", "[isHovered]);"],
      ["onMouseEnter", "onMouseLeave"],
    ],
    after: [["= useAutoPaging", "return"]],
  },
  fullHookAdds: [
    "It pauses on hover, on keyboard focus and in a hidden tab, and starts paused for reduced motion, as the WAI-ARIA carousel pattern asks.",
    "It restarts the timer when the user changes the slide, so that slide gets its full time.",
    "It keeps a valid page when the list shrinks or arrives late.",
  ],
  origin: {
    articles: [{ title: "Composing Behavior with React Hooks", author: "author unknown" }],
    differences:
      "Its banner pauses only on hover. Ours also stops for keyboard focus, a hidden tab and a preference for reduced motion, and has a Pause button. A user with no mouse needs those to finish reading.",
  },
  naming: "“Composed behaviors” is our own name. React’s docs simply call these custom Hooks.",
  usedBy: [
    {
      title: "React Aria",
      url: "https://react-aria.adobe.com/mergeProps",
      note: "`mergeProps` puts the props from several hooks on one element, and `useButton` is itself built from `usePress` and `useFocusable`.",
    },
    {
      title: "Floating UI",
      url: "https://floating-ui.com/docs/useinteractions",
      note: "Behaviors such as `useHover` and `useFocus` are separate hooks, and you pass the ones you want to `useInteractions`.",
    },
  ],
  reading: [
    {
      title: "useEffectEvent (react.dev)",
      url: "https://react.dev/reference/react/useEffectEvent",
    },
    {
      title: "Making setInterval Declarative with React Hooks (Overreacted)",
      url: "https://overreacted.io/making-setinterval-declarative-with-react-hooks/",
    },
  ],
  sources: [
    "hooks/use-auto-paging.ts",
    "hooks/use-interval.ts",
    "hooks/use-hover.ts",
    "hooks/use-paging.ts",
    "hooks/use-stable-callback.ts",
  ],
  useWhen: [
    "You can name each behavior separately.",
    "At least one of them is useful somewhere else.",
    "One hook’s output is simply another’s input.",
  ],
  avoidWhen: [
    "The pieces must change together in one step. Use a reducer.",
    "You need effects to keep the pieces in sync. That means they are split in the wrong place.",
  ],
  testing:
    "Use a fake clock. Test each small hook’s edge cases, then test only how the large one connects them: hover suspends the timer, and Next at 4.9 s moves the next step to 9.9 s.",
  traps: [
    {
      id: "restart",
      title: "An interval that restarts on each render",
      tryThis: "Keep typing in each version for a few seconds, and watch its ticks.",
      hint: "The effect runs again whenever `callback` is new. Leaving it out of the dependencies gives a stale closure. Fix the hook, so that it calls the newest callback without depending on it.",
      why: "An inline callback is a new function on each render, so an effect that depends on it clears the timer and starts a new one. If you type faster than the delay, the timer never fires. Removing the dependency causes a stale closure instead. `useEffectEvent` solves both: it gives the effect a function that calls the newest callback and is not a dependency.",
      compilerHidesIt: true,
      compiler:
        "It memoizes this callback. The bug returns when the callback reads `text`, or when the hook is copied into an app without the compiler. The examples on this page are not compiled.",
      lintRule: null,
    },
  ],
  questions: [
    {
      question: "When is `useEffectEvent` not enough?",
      answer:
        "You can call an Effect Event only from the effects of the component that created it. You must not return it from a hook, pass it to a child or put it in a store, and its identity is not stable. For those cases, `useStableCallback` keeps one function. It also works on React 19.0 and 19.1, which do not have `useEffectEvent`. That is why our `useInterval` uses it.",
    },
    {
      question: "Are the small hooks useful alone?",
      answer:
        "Yes. `useHover` can show a tooltip, which should also appear on focus. `useInterval(refetch, isLive ? 5000 : null)` is polling that you can turn off.",
    },
  ],
  advice: [
    {
      topic: "behavior",
      task: "Several things at once, such as a timer that hover pauses",
      why: "Each behavior is a small hook that you can test and reuse, and plain values connect them.",
      second: ["bind-to-ref", "all of it happens on one element"],
    },
    {
      topic: "logic",
      task: "Several behaviors that feed each other, such as polling that stops in a hidden tab",
      why: "One hook’s output is the next one’s input, so no effect has to keep them in sync.",
      second: ["reducer", "the pieces must change in one step"],
    },
  ],
  comparison: {
    control: "All the markup",
    boilerplate: "You write the markup",
    remountRisk: "None",
    server: "No",
  },
};
