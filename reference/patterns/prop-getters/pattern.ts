import type { PatternContent } from "../types";

export const pattern: PatternContent = {
  title: "Prop getters",
  summary: "The hook returns functions that make each element’s props and merge the caller’s.",
  items: ["use-selection"],
  widgets: ["users"],
  otherNames: ["getProps", "headless hook", "Downshift pattern"],
  problem:
    "A selection spans a checkbox in each row and one in the header, all in the caller’s markup. Each needs a state and a handler, one needs a ref, and the caller wants handlers of their own on the same elements.",
  idea: "Return a function for each kind of element. It takes the item and the caller’s own props, and gives back all the props to spread. Since the hook sees both sets, it can run the caller’s handler first and then its own, where a plain spread would let one erase the other.",
  sources: ["hooks/use-selection.ts"],
  useWhen: [
    "One behavior spans several elements that the caller writes: a selection, a combobox, a sortable list.",
    "The props differ from item to item.",
    "Callers add handlers or refs to the same elements.",
  ],
  avoidWhen: [
    "There is one element and nothing to merge. Return a `bind` object.",
    "Every caller writes the same markup. Give them components.",
  ],
  testing:
    "Pass each getter a handler and a ref of your own. Check that the handler runs first, that the hook’s behavior still follows, and that `preventDefault` stops it.",
  traps: [
    {
      id: "overwrite",
      title: "A spread that overwrites the caller’s handler",
      tryThis: "Check “Tea” in each, and watch the log.",
      hint: "`own.onChange` is in the object until the next `onChange` replaces it. Someone has to call it.",
      why: "In an object, the later `onChange` replaces the earlier one. The caller’s handler is accepted and never called, with no error. Swapping the order only loses the hook’s instead. Call the caller’s from inside your own.",
      compilerHidesIt: false,
      compiler: "Nor does TypeScript, to which an optional prop that is overwritten looks fine.",
    },
  ],
  questions: [
    {
      question: "Can I write my handler after the spread instead?",
      answer:
        "No: `<input {...getItemProps(item)} onChange={mine} />` replaces the hook’s handler, and the box stops working. Whatever the hook also sets goes through the getter.",
    },
    {
      question: "Do the getters defeat `memo` on my rows?",
      answer:
        "Yes, since they make new handlers on each render. For a page of rows that costs nothing. For thousands, render fewer rows.",
    },
  ],
  advice: [
    {
      topic: "behavior",
      task: "Several elements together, such as the checkboxes of a list, or an input and its suggestions",
      why: "Each element gets its own props, and the caller’s handlers are merged and not lost.",
      second: ["compound-with-hook", "every caller writes the same markup"],
    },
  ],
  comparison: {
    control: "All the markup",
    boilerplate: "A spread per element",
    remountRisk: "None",
    server: "No",
  },
};
