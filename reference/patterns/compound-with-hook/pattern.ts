import type { PatternContent } from "../types";

export const pattern: PatternContent = {
  title: "Compound with a hook",
  summary: "A compound component carries its hook, whose result fits the parts’ props.",
  items: ["table"],
  widgets: ["users"],
  otherNames: ["compound components", "headless table", "dot notation components"],
  problem:
    "A table with search, sorting and paging becomes either one component with forty props, or a heap of state in every caller, where the filter, the page and the counts drift apart.",
  idea: "Split the markup into parts that the caller arranges, and hang the hook on the same name. `Table.useTable` returns groups shaped like the parts’ props: `sorting` fits the header, `paging` fits the pager. Use all of it, some of it, or no hook at all.",
  sources: [
    "hooks/use-table.ts",
    "components/table/index.tsx",
    "hooks/use-server-table.ts",
    "hooks/use-sorting.ts",
    "hooks/use-filtered-items.ts",
    "hooks/use-paging.ts",
  ],
  useWhen: [
    "There are many parts, and each caller arranges them differently.",
    "The state has rules that span the parts, such as “a new search goes to page 1”.",
    "Some callers keep the state elsewhere, as `/users` does in the URL.",
  ],
  avoidWhen: [
    "Every use looks the same. One component with a few props is less to learn.",
    "There is one part. Return a component and its props.",
  ],
  testing:
    "Test the hook as arithmetic, with random sequences of actions and data changes: the pages must cover each matching row once, and the counts must add up. Test the parts by role, such as `aria-sort` on a column header.",
  traps: [
    {
      id: "miscount",
      title: "Counting the unfiltered rows, and keeping the old page",
      tryThis: "Both start on page 5. Search for “tea”.",
      hint: "There are two mistakes. Which list is `total` the length of? And what should happen to `page` when the text changes?",
      why: "The rows come from the filtered list, but the count comes from the full one and the page from before the search. So it reads “41–50 of 50” above an empty table. Derive every figure from the same list, and let a new search go to page 1. `Table.useTable` does both.",
      compilerHidesIt: false,
      compiler: "It keeps wrong arithmetic wrong, only faster.",
    },
  ],
  questions: [
    {
      question: "What if the server sorts and pages?",
      answer:
        "Use `Table.useServerTable`. It has the same result, so the same parts fit, and the same rules: a new search goes to page 1, and no page lies past the end. You make the query from its state, as `/users` does.",
    },
    {
      question: "Can a Server Component render the parts?",
      answer:
        'Yes, because `Table` is assembled in a file with no `"use client"`. Assembled in a client file, it would reach the server as an opaque reference, and `Table.Body` would throw.',
    },
    {
      question: "Does the namespace cost tree shaking?",
      answer:
        "Yes: importing `Table` brings every part and the hook. For the logic alone, import `useTable` from its own file.",
    },
  ],
  advice: [
    {
      topic: "data",
      task: "Searches, sorts, filters or pages it",
      why: "The hook keeps the parts in step, and each caller arranges them. It fits rows from a server too.",
      second: ["plain-hook", "no two screens share any markup"],
    },
    {
      topic: "parts",
      task: "They share state that the caller reads or drives, as the steps of a wizard do",
      why: "One hook owns the state and the parts are ordinary components, so no step can remount and lose its input.",
      second: ["context-over-clone", "the steps nest too deeply to pass props"],
    },
  ],
  comparison: {
    control: "Arrangement and content",
    boilerplate: "Most: a tag per part",
    remountRisk: "None",
    server: "The parts, but not the hook",
  },
};
