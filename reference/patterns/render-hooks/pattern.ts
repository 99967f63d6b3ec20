import type { PatternContent } from "../types";

export const pattern: PatternContent = {
  title: "Render hooks",
  summary: "The hook returns components already wired to its state, used with no props.",
  items: ["use-image-file"],
  widgets: ["avatar"],
  otherNames: ["useComponent", "return a component from a hook", "partially applied components"],
  problem:
    "A file input and its preview share state, yet sit in different places in the layout. Every caller has to hold that state and thread it through both, and every caller forgets a different edge.",
  idea: "Return the components from the hook, already wired to it. The caller places `<ImageFileInput />` and `<ImagePreview />` anywhere, with no props, and still reads `file` and `error`. It is the least code at the call site, and the easiest pattern to get wrong.",
  sources: [
    "hooks/use-image-file/use-image-file.tsx",
    "hooks/use-image-file/image-store.ts",
    "hooks/use-image-file/image-file-input.tsx",
    "hooks/use-image-file/image-preview.tsx",
    "hooks/use-image-file/decode-image.ts",
  ],
  useWhen: [
    "A few parts share state, and their wiring never varies.",
    "The caller arranges the parts and needs the result, but not the plumbing.",
  ],
  avoidWhen: [
    "There is one part. Return a module-level component and its props: that needs no store.",
    "Callers must change how the parts are wired.",
    "Most callers use only one of many parts.",
  ],
  testing:
    "Keep the input’s DOM node, cause a render, and check that the node is the same one and still has focus. No lint rule sees this mistake, so that test is the only guard.",
  traps: [
    {
      id: "remount",
      title: "A component defined inside the hook",
      tryThis: "Type “hello” in each. The wrong one keeps “h”.",
      hint: "`TextInput` is a new function each time `useTextInput` runs. Make it once, or return something that is not a component.",
      why: "Each render makes a new function, and to React a new function is a new type of component. It throws the old input away, focus and all, and mounts another. Make the component once, and let it read the changing value from a store instead of closing over it.",
      compilerHidesIt: false,
      compiler:
        "It memoizes the component on `text`, which is what changes as you type. Take care with the right version too. The compiler lifts out an inline callback that uses nothing of the component’s own. If the component is an arrow or a function expression assigned to a variable, the callback goes to module level, away from the factory’s variables, and throws when called. If it is a function declaration, as in `useImageFile`, the callback stays in the factory and works.",
    },
  ],
  questions: [
    {
      question: "What does it cost in bundle size?",
      answer:
        "Tree shaking. A hook that returns components refers to all of them, so whoever imports the hook ships every one, rendered or not.",
    },
    {
      question: "Could the hook return an element instead?",
      answer:
        "Yes, and it is often simpler. `const input = <input … />` is a new object on each render but the same type, so nothing remounts and no store is needed. The caller writes `{input}`, and gives up passing props such as `className`.",
    },
  ],
  advice: [
    {
      topic: "parts",
      task: "Two or three fixed parts sit apart and are always wired alike, as a file input and its preview are",
      why: "The caller places them with no props. It is the least code at the call site, but it remounts them unless they are made once.",
      second: [
        "component-and-props",
        "you can spare a spread on each part: that cannot remount anything",
      ],
    },
  ],
  comparison: {
    control: "Placement and styling",
    boilerplate: "Least",
    remountRisk: "High, unless made once",
    server: "No",
  },
};
