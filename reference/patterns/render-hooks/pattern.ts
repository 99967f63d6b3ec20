import type { PatternContent } from "../types";

export const pattern: PatternContent = {
  title: "Render hooks",
  summary: "The hook returns elements or components that are already connected to its state.",
  items: ["use-image-file"],
  otherNames: ["useComponent", "return a component from a hook", "partially applied components"],
  keywords: [
    "remount",
    "component inside component",
    "nested component",
    "return JSX from a hook",
    "state resets",
  ],
  problem:
    "A file input and its preview share state, but they are in different places in the layout. Every caller has to hold that state and pass it to both, and each caller misses a different edge case.",
  idea: "Return the UI from the hook, already connected to its state. You place `<ImageFileInput />` and `<ImagePreview />` anywhere, with no props, and you can still read `file` and `error`. This pattern needs the least code where you use it, and it is the easiest one to get wrong.",
  keyLines: {
    before: [["const [url"], ["function choose", "  }"], ["{url ?"], ["onChange="]],
    after: [["= useImageFile"], ["<ImagePreview", "<ImageFileInput"]],
  },
  fullHookAdds: [
    "It returns components instead of elements, so that you can pass props such as `className` and `name`.",
    "It creates those components once, and they read from a store. A component that closed over state would remount on every change.",
    "It handles the upload itself: drop and paste, checking the file, scaling it, and submitting it with a form.",
  ],
  origin: {
    articles: [
      {
        title: "render-hooks-demo",
        author:
          "a repository and its introduction, by MssKnd, who credits the pattern to LINE Securities’ front-end blog",
      },
    ],
    differences:
      "Its `useImageFile` makes new components on each render, takes any image type including SVG, and has no error to show. Ours makes its components once, so the input keeps focus. It judges a file by its content, because an SVG can carry a script, and says why it refused one.",
  },
  naming:
    "The name “render hooks” is used in blog posts. React’s docs have no name for this pattern.",
  usedBy: [
    {
      title: "TanStack Form",
      url: "https://tanstack.com/form/latest/docs/framework/react/quick-start",
      note: "`useForm` returns a form object that carries components bound to that form, such as `form.Field`.",
    },
    {
      title: "Ant Design",
      url: "https://ant.design/components/message",
      note: "`message.useMessage()` returns an API for showing messages and a `contextHolder` element that you place in your tree.",
    },
    {
      title: "react-use",
      url: "https://github.com/streamich/react-use/blob/master/docs/useAudio.md",
      note: "`useAudio` returns an `<audio>` element for you to render, along with its playback state and controls.",
    },
  ],
  reading: [
    {
      title: "Preserving and Resetting State (react.dev)",
      url: "https://react.dev/learn/preserving-and-resetting-state",
    },
    {
      title: "React calls Components and Hooks (react.dev)",
      url: "https://react.dev/reference/rules/react-calls-components-and-hooks",
    },
    {
      title: "noComponentHookFactories (Biome)",
      url: "https://biomejs.dev/linter/rules/no-component-hook-factories/",
    },
  ],
  sources: [
    "hooks/use-image-file/use-image-file.tsx",
    "hooks/use-image-file/image-store.ts",
    "hooks/use-image-file/image-file-input.tsx",
    "hooks/use-image-file/image-preview.tsx",
    "hooks/use-image-file/decode-image.ts",
  ],
  useWhen: [
    "A few parts share state, and they are always connected in the same way.",
    "The caller places the parts and needs the result, but not the wiring.",
  ],
  avoidWhen: [
    "There is only one part. Return a module-level component and its props, which needs no store.",
    "Callers need to change how the parts are connected.",
    "There are many parts, and most callers use only one.",
  ],
  testing:
    "Keep a reference to the input’s DOM node and cause a re-render. Then check that it is the same node, and that it still has focus.",
  traps: [
    {
      id: "remount",
      title: "A component defined inside the hook",
      keywords: [
        "input loses focus when typing",
        "losing focus after each keystroke",
        "state resets on every render",
      ],
      tryThis: "Type “hello” in each version. The wrong one loses focus after “h”.",
      hint: "`TextInput` is a new function each time `useTextInput` runs. Can the hook return something that is not a component?",
      why: "Each render creates a new function, and React treats a new function as a different component. It unmounts the old input, which loses focus, and mounts a new one. The simple fix is to return an element. An element is a new object on each render too, but its type is still `input`, so React keeps the DOM node.",
      compilerHidesIt: false,
      compiler: "It memoizes the component on `text`, which is exactly what changes as you type.",
      lintRule: null,
      isFoundByOurRule: true,
      lint: "Our own rule, `no-unstable-component-from-hook`, finds it, and stays quiet on stable components. Biome’s `noComponentHookFactories`, which is on by default, and eslint-react’s `static-components` report it too, but they also flag safe versions.",
      alternative: {
        title: "If it has to be a component",
        text: "A caller cannot pass props to an element. To return a component, create it once, and have it read the changing value from a store. Write it as a function declaration or a named function that only renders a module-level component. React Compiler can move an inline callback out of an arrow component, away from the factory’s variables, and that callback then throws.",
        files: ["remount.other.tsx", "text-store.ts"],
      },
    },
  ],
  questions: [
    {
      question: "What does it cost in bundle size?",
      answer:
        "It defeats tree shaking. A hook that returns components refers to all of them, so importing the hook ships every one, even those that you never render.",
    },
    {
      question: "Should the hook return an element or a component?",
      answer:
        "Return an element unless callers need to pass props. They write `{input}` instead of `<Input />`, nothing can remount, and the hook needs no store.",
    },
  ],
  advice: [
    {
      topic: "parts",
      task: "Two or three fixed parts are in different places but always connected alike, like a file input and its preview",
      why: "The caller places them with no props. It takes the least code, but components remount unless they are created once.",
      second: [
        "component-and-props",
        "a spread on each part is acceptable, because then nothing can remount",
      ],
      readyMade: ["/hooks/use-image-file", "/recipes/several-images"],
    },
  ],
  comparison: {
    control: "Placement and styling",
    boilerplate: "Least",
    remountRisk: "High, unless created once",
    server: "No",
  },
};
