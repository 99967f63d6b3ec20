import type { PatternContent } from "../types";

export const pattern: PatternContent = {
  title: "Context over clone",
  summary: "Parts find out where they are from context, not from cloneElement.",
  items: ["table"],
  otherNames: ["implicit state", "flexible compound components", "cloneElement alternative"],
  keywords: [
    "prop drilling",
    "pass props to children",
    "Children.map",
    "useContext",
    "provider",
    "tabs",
    "accordion",
    "menu",
  ],
  problem:
    "A cell must be a `th` in the header and a `td` in the body. Making callers say so on every cell is tedious. The header could inject a prop with `cloneElement`, but that breaks when someone moves a cell into a component of its own.",
  idea: "Each parent provides its place through context, and each part reads it. Context passes through any number of wrappers, fragments and conditions. A part with no parent can also throw an error that says exactly what is missing.",
  keyLines: {
    before: [["isHeader?:"], ["const Tag"], ["<Cell isHeader"]],
    after: [["<Table.Header", "</Table.Header"], ["<Table.Cell>Coffee"]],
  },
  fullHookAdds: [
    "A part outside its parent throws an error that names the parent, instead of rendering the wrong tag.",
    "Each part resets the context, so a table nested in a cell works.",
    "A second context passes the sort state from the header to its columns.",
  ],
  origin: {
    articles: [
      {
        title: "Three Ways to use Hooks to Build Better React Components",
        author: "Ben McMahen, 2019",
      },
    ],
    differences:
      "It is one of the article’s three ways: a part reads context, and is not cloned by its parent. Ours applies that to a table, whose cells you can then wrap in components of your own. A part outside its parent throws an error that names the parent, so that the mistake is not silent.",
  },
  naming:
    "“Context over clone” is our own name. The technique is the standard way to build compound components.",
  usedBy: [
    {
      title: "React Aria Components",
      url: "https://react-aria.adobe.com/customization",
      note: "A parent such as `NumberField` sends handlers through context, so an ordinary `Button` nested inside it picks them up.",
    },
    {
      title: "Ark UI",
      url: "https://ark-ui.com/docs/guides/component-state",
      note: "Each component shares its state through context, and any descendant can read it with a hook such as `useDialogContext`.",
    },
  ],
  reading: [
    {
      title: "cloneElement and its alternatives (react.dev)",
      url: "https://react.dev/reference/react/cloneElement",
    },
    {
      title: "Passing Data Deeply with Context (react.dev)",
      url: "https://react.dev/learn/passing-data-deeply-with-context",
    },
  ],
  sources: [
    "components/table/parts.tsx",
    "components/table/context.ts",
    "components/table/column.tsx",
  ],
  useWhen: [
    "A part’s behavior depends on where it is.",
    "Callers will wrap the parts in their own components, which they usually do.",
  ],
  avoidWhen: [
    "The value goes one level down, to one child. Pass a prop.",
    "The value changes many times a second and many components read it. Each change re-renders all of them.",
  ],
  testing:
    "Wrap a cell in two components and check its role. Nest a table inside a header cell and check that the inner cells are `td`. Render a part alone and check that the error names its parent.",
  traps: [
    {
      id: "wrapper",
      title: "`cloneElement` misses a wrapped child",
      tryThis: "Check “Wrap the price cell” in each version.",
      hint: "The prop stops at `PriceCell`, and at any other wrapper that someone writes. What can reach a component at any depth, without props?",
      why: "`cloneElement` reaches only direct children. The prop lands on the wrapper, which ignores it, so the cell becomes a `td`. Nothing throws, but a screen reader loses the column’s name. With context, the cell reads the value itself, at any depth.",
      compilerHidesIt: false,
      compiler: "It does not change where a prop goes.",
      lintRule: null,
    },
  ],
  questions: [
    {
      question: "Is depth the only problem with `cloneElement`?",
      answer:
        "No. It silently overwrites a prop that the caller set. It is also hard to type: injected props must be optional, and TypeScript cannot check that a child accepts them.",
    },
  ],
  advice: [
    {
      topic: "parts",
      task: "They are nested and coordinate by themselves, like tabs, an accordion or a menu",
      why: "Context reaches each part through any wrapper, and the caller connects nothing.",
      second: ["compound-with-hook", "the caller must also read or set the state"],
    },
    {
      topic: "anywhere",
      task: "A value that many components read and that rarely changes, such as a theme or the signed-in user",
      why: "A provider holds the value, and any component inside it reads it from context.",
      second: ["external-store", "it changes often, or code outside React sets it"],
    },
  ],
  comparison: {
    control: "Nesting, at any depth",
    boilerplate: "None for the caller",
    remountRisk: "None",
    server: "Yes: the parts are Client Components",
  },
};
