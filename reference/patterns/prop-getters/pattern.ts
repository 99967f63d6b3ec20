import type { PatternContent } from "../types";

export const pattern: PatternContent = {
  title: "Prop getters",
  summary: "The hook returns functions that build each element’s props and merge them with yours.",
  items: ["use-selection"],
  otherNames: ["getProps", "headless hook", "Downshift pattern"],
  keywords: [
    "merge props",
    "compose event handlers",
    "onChange overwritten",
    "handler not called",
    "combobox",
    "autocomplete",
    "headless UI",
  ],
  problem:
    "Row selection needs a checkbox in each row and one in the header, all in your markup. Each checkbox needs state and a handler, and one needs a ref. You also want your own handlers on the same elements.",
  idea: "Return one function for each kind of element. It takes the item and your own props, and returns all the props to spread. Because the hook sees both sets, it can call your handler and then its own. With a plain spread, one would replace the other.",
  keyLines: {
    before: [
      ["const [chosen", "const isAll"],
      ["function toggle", "  }"],
      ["checked={isAll", "onChange"],
      ["checked={chosen", "onChange"],
    ],
    after: [["= useSelection", ");"], ["getAllProps()"], ["getItemProps(drink)"]],
  },
  fullHookAdds: [
    "It has a second getter for the “select all” checkbox, which merges refs so that it can set `indeterminate`.",
    "It keeps the selection by id, so that it survives pagination and refetching.",
    "Shift-click selects a range, and your code can select and deselect rows.",
  ],
  naming: "“Prop getters” is the usual name, made popular by Downshift.",
  usedBy: [
    {
      title: "Downshift",
      url: "https://www.downshift-js.com/use-combobox",
      note: "`useCombobox` returns a getter for each part, such as `getInputProps` or `getItemProps`, whose result you spread on that element.",
    },
    {
      title: "Floating UI",
      url: "https://floating-ui.com/docs/useinteractions",
      note: "`useInteractions` returns `getReferenceProps` and `getFloatingProps`, which supply the event handlers for the anchor and the floating element.",
    },
    {
      title: "Mantine",
      url: "https://mantine.dev/form/get-input-props",
      note: "`form.getInputProps('name')` builds the value, error and handlers that connect one input to the form.",
    },
  ],
  reading: [
    {
      title: "How to give rendering control to users with prop getters (Kent C. Dodds)",
      url: "https://kentcdodds.com/blog/how-to-give-rendering-control-to-users-with-prop-getters",
    },
    {
      title: "Responding to Events (react.dev)",
      url: "https://react.dev/learn/responding-to-events",
    },
  ],
  sources: ["hooks/use-selection.ts"],
  useWhen: [
    "One behavior involves several elements that the caller writes: a selection, a combobox, a sortable list.",
    "The props differ from item to item.",
    "Callers add handlers or refs to the same elements.",
  ],
  avoidWhen: [
    "There is one element and nothing to merge. Return a `bind` object.",
    "Every caller writes the same markup. Give them components.",
  ],
  testing:
    "Pass your own handler and ref to each getter. Check that your handler runs first, that the hook’s behavior still follows, and that `preventDefault` cancels it.",
  traps: [
    {
      id: "overwrite",
      keywords: ["onChange not firing", "onClick not working", "handler is not called"],
      title: "A spread that overwrites the caller’s handler",
      tryThis: "Check “Tea” in each version, and watch the log.",
      hint: "`own.onChange` is in the object until the next `onChange` replaces it. Fix the getter, so that it works for every caller.",
      why: "In an object, the later `onChange` replaces the earlier one. The getter accepts the caller’s handler and never calls it, and there is no error. Swapping the order only loses the hook’s handler instead. Call the caller’s handler from inside your own.",
      compilerHidesIt: false,
      compiler: "TypeScript does not either, because overwriting an optional prop is valid.",
      lintRule: null,
    },
  ],
  questions: [
    {
      question: "Can I write my handler after the spread instead?",
      answer:
        "No. `<input {...getItemProps(item)} onChange={mine} />` replaces the hook’s handler, and the checkbox stops working. Pass any prop that the hook also sets through the getter.",
    },
    {
      question: "Do the getters defeat `memo` on my rows?",
      answer:
        "Yes, because they create new handlers on each render. For one page of rows, the cost is small. For thousands, render fewer rows.",
    },
  ],
  advice: [
    {
      topic: "behavior",
      task: "Several elements together, such as the checkboxes of a list, or an input and its suggestions",
      why: "Each element gets its own props, and the caller’s handlers are merged instead of lost.",
      second: ["compound-with-hook", "every caller writes the same markup"],
      readyMade: ["/hooks/use-selection", "/hooks/use-bulk-selection"],
    },
    {
      topic: "data",
      task: "Selects some rows, or all that match, for a bulk action",
      why: "The hook keeps the selection across pages, and gives each checkbox its props.",
      second: [
        "plain-hook",
        "your checkboxes come from a library, and need only values and a toggle",
      ],
      readyMade: ["/hooks/use-selection", "/hooks/use-bulk-selection", "/recipes/cursor-table"],
    },
  ],
  comparison: {
    control: "All the markup",
    boilerplate: "One spread per element",
    remountRisk: "None",
    server: "No",
  },
};
