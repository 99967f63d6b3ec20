import type { PatternContent } from "../types";

export const pattern: PatternContent = {
  title: "Compound with a hook",
  summary: "A compound component comes with a hook whose result fits the props of its parts.",
  items: ["table"],
  otherNames: ["compound components", "headless table", "dot notation components"],
  keywords: [
    "too many props",
    "wizard",
    "stepper",
    "multi-step form",
    "wrong row count",
    "derived state",
    "namespace",
  ],
  problem:
    "A table with search, sorting and pagination tends to go one of two ways. It becomes one component with forty props, or every caller holds the state, and the filter, the page and the counts get out of sync.",
  idea: "Split the markup into parts that you arrange, and attach the hook to the same name. `Table.useTable` returns groups that match the parts’ props: `sorting` fits the header, and `paging` fits the pagination buttons. You can use all of it, some of it, or no hook at all.",
  keyLines: {
    before: [
      ["const [text", "const pages"],
      ["function search", "  }"],
      ["<Table.Search"],
      ["<Table.Paging", "/>"],
    ],
    after: [["const { showingItems", ");"], ["<Table.Search"], ["<Table.Paging"]],
  },
  fullHookAdds: [
    "It adds sorting, filters and pagination, and keeps them in sync. For example, a new search goes to page 1.",
    "Its state can live in the URL, and a server can do the work, with the same parts.",
    "Its search and sort handle accents, amounts, dates and blanks, and stay fast at 100,000 rows.",
  ],
  origin: {
    articles: [
      {
        title: "New React Component Pattern? Compound Components w/ a Hook",
        author: "Andrew Petersen",
      },
    ],
    differences:
      "Its `Table` is a default export, and its `stats` count the rows before the search. Ours is a named export, and counts the rows that match, because that is what the user pages through. The count before the search is there too, as `unfilteredItems`.",
  },
  naming:
    "“Compound components” is the usual name. “Compound with a hook” is our name for the version that exposes its state.",
  usedBy: [
    {
      title: "Ant Design",
      url: "https://ant.design/components/form/",
      note: "The `Form` export carries both parts such as `Form.Item` and the `Form.useForm` hook that reads and changes the form’s data.",
    },
    {
      title: "Base UI",
      url: "https://base-ui.com/react/components/toast",
      note: "The `Toast` namespace holds parts such as `Toast.Root` and the `Toast.useToastManager()` hook that manages the list of toasts.",
    },
  ],
  reading: [
    {
      title: "Choosing the State Structure (react.dev)",
      url: "https://react.dev/learn/choosing-the-state-structure",
    },
  ],
  sources: [
    "components/table/index.tsx",
    "hooks/use-table.ts",
    "hooks/use-server-table.ts",
    "hooks/use-sorting.ts",
    "hooks/use-filtered-items.ts",
    "hooks/use-paging.ts",
  ],
  useWhen: [
    "There are many parts, and each caller arranges them differently.",
    "The state has rules that involve several parts, such as “a new search goes to page 1”.",
    "Some callers keep the state elsewhere, as `/users` does in the URL.",
  ],
  avoidWhen: [
    "Every use looks the same. One component with a few props is less to learn.",
    "There is only one part. Return a component and its props.",
  ],
  testing:
    "Test the hook with random sequences of actions and data changes. The pages must cover each matching row once, and the counts must add up. Test the parts through their roles and attributes, such as `aria-sort` on a column header.",
  traps: [
    {
      id: "miscount",
      title: "Counting the unfiltered rows, and keeping the old page",
      tryThis: "Both versions start on page 5. Search for “tea”.",
      hint: "There are two mistakes. Which list should `total` be the length of? And what should happen to `page` when the text changes?",
      why: "The rows come from the filtered list, but the count comes from the full list, and the page is from before the search. So it shows “41–50 of 50” above an empty table. Derive every number from the same list, and go to page 1 on a new search. `Table.useTable` does both.",
      compilerHidesIt: false,
      compiler: "It does not change your arithmetic.",
      lintRule: null,
    },
  ],
  questions: [
    {
      question: "What if the server sorts and pages?",
      answer:
        "Use `Table.useServerTable`. It returns the same groups, so the same parts fit. It also has the same rules: a new search goes to page 1, and a page past the end is corrected. You build the query from its state, as `/users` does.",
    },
    {
      question: "Can a Server Component render the parts?",
      answer:
        'Yes, because `Table` is assembled in a file without `"use client"`. If it were assembled in a client file, the server would get an opaque reference, and `Table.Body` would throw.',
    },
    {
      question: "Does the namespace cost tree shaking?",
      answer:
        "Yes. Importing `Table` brings every part and both hooks. If you need only the logic, import `useTable` from its own file.",
    },
  ],
  advice: [
    {
      topic: "data",
      task: "Searches, sorts, filters or paginates it",
      why: "The hook keeps the parts in sync, and each caller arranges them. It also works with rows from a server.",
      second: ["plain-hook", "no two screens share any markup"],
      readyMade: ["/hooks/use-table", "/hooks/use-server-table", "/hooks/use-cursor-table"],
    },
    {
      topic: "parts",
      task: "They share state that the caller reads or controls, like the steps of a wizard",
      why: "One hook owns the state and the parts are ordinary components, so no step can remount and lose its input.",
      second: ["context-over-clone", "the steps are nested too deeply to pass props"],
    },
  ],
  comparison: {
    control: "Arrangement and content",
    boilerplate: "Most: one tag per part",
    remountRisk: "None",
    server: "The parts, but not the hook",
  },
};
