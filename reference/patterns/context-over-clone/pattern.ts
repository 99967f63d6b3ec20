import type { PatternContent } from "../types";

export const pattern: PatternContent = {
  title: "Context over clone",
  summary: "Parts learn their place from context, not from cloneElement.",
  items: ["table"],
  widgets: ["headcount", "users"],
  otherNames: ["implicit state", "flexible compound components", "cloneElement alternative"],
  problem:
    "A cell must be a `th` in the header and a `td` in the body. Making callers say so on every cell is noise. Having the header inject a prop with `cloneElement` works until someone extracts a cell into a component of its own.",
  idea: "Let each parent announce itself through context, and each part ask where it stands. Context passes through any number of wrappers, fragments and conditions, and a part with no parent can say exactly what is missing.",
  sources: [
    "components/table/parts.tsx",
    "components/table/context.ts",
    "components/table/column.tsx",
  ],
  useWhen: [
    "A part’s behavior depends on where it stands.",
    "Callers will wrap parts in components of their own, which they always do.",
  ],
  avoidWhen: [
    "The value goes one level down to one child. Pass a prop.",
    "The value changes many times a second and has many readers: each change renders them all.",
  ],
  testing:
    "Wrap a cell in two components and check its role. Nest a table inside a header cell and check that the inner cells are `td`. Render a part alone and check that the error names its parent.",
  traps: [
    {
      id: "wrapper",
      title: "One wrapper, and `cloneElement` misses",
      tryThis: "Check “Wrap the price cell” in each.",
      hint: "The prop stops at `PriceCell`. What reaches a component at any depth, with no props?",
      why: "`cloneElement` reaches direct children only. The prop lands on the wrapper, which ignores it, and the cell quietly becomes a `td`. Nothing throws; a screen reader just loses the column’s name. Context is read by the cell itself, at any depth.",
      compilerHidesIt: false,
      compiler: "It does not change where a prop goes.",
    },
  ],
  questions: [
    {
      question: "Is depth the only problem with `cloneElement`?",
      answer:
        "No. It silently overwrites a prop that the caller set. It also types badly: injected props must be declared optional, and TypeScript cannot check that a child accepts them.",
    },
  ],
  advice: [
    {
      topic: "parts",
      task: "They nest and sort things out among themselves, as tabs, an accordion or a menu do",
      why: "Context reaches each part through any wrapper, and the caller wires nothing.",
      second: ["compound-with-hook", "the caller must read or set the state too"],
    },
  ],
  comparison: {
    control: "Nesting, at any depth",
    boilerplate: "None for the caller",
    remountRisk: "None",
    server: "Yes: the parts are client components",
  },
};
