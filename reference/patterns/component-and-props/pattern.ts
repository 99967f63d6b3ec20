import type { PatternContent } from "../types";

export const pattern: PatternContent = {
  title: "Component and props",
  summary: "The hook returns a module-level component and the props to spread on it.",
  items: ["use-panel", "use-radio-buttons"],
  otherNames: ["prop collections", "hook with a companion component"],
  keywords: [
    "lifting state up",
    "controlled component",
    "useDisclosure",
    "postMessage",
    "iframe security",
    "origin check",
    "useCallback component",
  ],
  problem:
    "A panel needs `isOpen` and `onDismiss`, and a radio group needs a value and a handler. Every caller writes the same few lines of state. That state cannot move inside the component, because the caller has to open the panel or read the choice.",
  idea: "The hook holds the state and returns two things: an ordinary component that is defined at module level, and the props that connect it. You write one spread. The component’s identity never changes, so it cannot remount.",
  keyLines: {
    before: [["const [isOpen"], ["<button"], ["isOpen={", "onDismiss"]],
    after: [["= usePanel"], ["<button", "</Panel>"]],
  },
  fullHookAdds: [
    "`Panel` is a real modal. It moves and returns focus, makes the page inert and locks scrolling, so keyboard and screen reader users can use it.",
    "`canClose` can ask before closing, so that unsaved changes are not lost.",
    "It can show an iframe, and it accepts messages only from that iframe.",
  ],
  origin: {
    articles: [
      { title: "New React Hooks Pattern? Return a Component", author: "Andrew Petersen, 2020" },
      { title: "An intro to the useComponent pattern", author: "Dan Hammer" },
    ],
    differences:
      "Petersen’s `usePanel` has no header, and closes for a `CLOSE_PANEL` message from any window. Ours has a title and a Close button, and listens only to its own iframe, so another site cannot close it. Hammer’s `useRadioButtons` is a default export, and ours is a named one, like every hook here.",
  },
  naming:
    "“Component and props” is our own name. The libraries above use the props half of it. We know of none whose hook also returns the component, which here only saves you an import.",
  usedBy: [
    {
      title: "Refine",
      url: "https://refine.dev/docs/ui-integrations/ant-design/hooks/use-table",
      note: "`useTable` fetches the rows and returns `tableProps`, which you spread on Ant Design’s `<Table>`. It returns only the props, and you import the component.",
    },
    {
      title: "React Aria",
      url: "https://react-aria.adobe.com/Button/useButton",
      note: "`useButton` returns the `isPressed` state and a `buttonProps` object to spread on your own element. It returns no component either.",
    },
  ],
  reading: [
    {
      title: "Sharing State Between Components (react.dev)",
      url: "https://react.dev/learn/sharing-state-between-components",
    },
    {
      title: "Window: postMessage() method (MDN)",
      url: "https://developer.mozilla.org/en-us/docs/dom/window.postmessage",
    },
  ],
  sources: [
    "hooks/use-panel/use-panel.ts",
    "hooks/use-panel-state.ts",
    "hooks/use-panel/panel.tsx",
    "hooks/use-panel/close-message.ts",
    "hooks/use-radio-buttons/use-radio-buttons.ts",
    "hooks/use-radio-buttons/radio-buttons.tsx",
  ],
  useWhen: [
    "One component has state that its caller must read or control.",
    "Callers sometimes override a prop, which they can write after the spread.",
    "You are not sure which pattern to choose. This is the safe default.",
  ],
  avoidWhen: [
    "Nothing outside needs the state. Keep it in the component.",
    "The props go to many parts. Use a compound component.",
  ],
  testing:
    "Test the component with plain props, and the hook with `renderHook`. Test focus, Escape and iframe messages in a real browser, because jsdom ignores `inert` and does not load iframes.",
  traps: [
    {
      id: "use-callback",
      title: "Wrapping the component in `useCallback`",
      tryThis:
        "Click “Small”, then press the right arrow key twice. The wrong version stops at “Medium”.",
      hint: "Any dependency creates a new component sooner or later. Can the hook return a component that never changes, and pass it the choice in another way?",
      why: "`useCallback` keeps the same component until a dependency changes, so most renders hide the bug. But the dependency is the choice itself. When it changes, the group remounts and loses focus. Use a component that never changes, and pass what changes as props.",
      compilerHidesIt: false,
      compiler: "It does what `useCallback` does, with the same dependency.",
      lintRule: "react-hooks/exhaustive-deps",
      isFoundByOurRule: true,
      lint: "That rule reports only the missing dependency. Adding the dependency silences it and makes the bug worse.",
    },
    {
      id: "any-window",
      title: "Accepting a message from any window",
      tryThis: "Press “Close from a stranger” in each version, then “Close from the panel”.",
      hint: "A message event says where it came from, in `source` and `origin`. `Frames` takes a `ref` to the panel’s own iframe.",
      why: "Any iframe, opener or extension can call `postMessage` on your window. If the event listener reads only `data`, an ad can close the panel over a half-filled form. Check that `event.source` is the panel’s own iframe, and that `event.origin` is the origin that you loaded.",
      compilerHidesIt: false,
      compiler: "This is not a rendering bug.",
      lintRule: null,
    },
  ],
  questions: [
    {
      question: "Is this the same as prop getters?",
      answer:
        "No. These props are a fixed object for the hook’s own component, and a prop that you write after the spread replaces one of them. A prop getter is a function for your own elements, and it merges your handlers with the hook’s.",
    },
    {
      question: "Why return the component, if I can import it?",
      answer:
        "It is a convenience: one import gives you both. `Panel` is also exported, with its hook as `Panel.usePanel`. The cost is tree shaking, because the hook always brings the component along. `usePanelState` is the same state without the component.",
    },
  ],
  advice: [
    {
      topic: "widget",
      task: "To read, reset or control its state, as with a filter bar or a video player",
      why: "The hook holds the state where the caller can reach it, and one spread connects an ordinary component.",
      second: ["plain-component", "it turns out to need only `onChange`"],
    },
    {
      topic: "overlay",
      task: "To open and close it from its own buttons, as with a details drawer",
      why: "The hook gives the caller functions to open and close it, and the component stays an ordinary one.",
      second: ["awaited-dialog", "the caller continues with what the user chose"],
    },
    {
      topic: "overlay",
      task: "To open one overlay from many rows, each with its own data, as with Edit in a table",
      why: "Render the overlay once, outside the rows. Each row calls `openWith(row)`, and the overlay reads `data`. `usePanelState` does this for any dialog.",
      second: ["awaited-dialog", "the row waits for a result"],
    },
  ],
  comparison: {
    control: "Any prop, by overriding it",
    boilerplate: "One spread",
    remountRisk: "None",
    server: "Content can be passed as children",
  },
};
