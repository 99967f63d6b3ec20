import type { Prose } from "../patterns/types";
import { MIGRATE, ROLLOUT, WAYS_OUT } from "./migrate/content";

export interface Recipe {
  /** Its folder, beside this file. */
  slug: string;
  title: string;
  summary: Prose;
  /** The registry items that it uses. */
  items: string[];
  /** Other words that people search for it by. */
  keywords: string[];
  notes: Prose[];
  /** The files to show. `example.tsx`, if there is one, runs on the page. A leading slash is the root. */
  files: string[];
  /** Whether it has a page of its own in `app/`, and not the shared one. */
  hasOwnRoute?: boolean;
}

export const RECIPES: Recipe[] = [
  {
    slug: "migrate",
    title: "Migrate a hook that returns a component",
    summary:
      "Find the hooks that return a new component on each render, and move them to a safe pattern, one at a time.",
    items: [],
    keywords: ["migrate", "migration", "refactor", "useModal", "ESLint", "lint rule", "codebase"],
    notes: [
      MIGRATE.bug.text,
      MIGRATE.find.text,
      ...WAYS_OUT.map(({ title, how, cost }) => `${title}. ${how} ${cost}`),
      ...ROLLOUT,
    ],
    files: ["example.tsx", "dialog.tsx", ...WAYS_OUT.map(({ id }) => `${id}.tsx`)],
    hasOwnRoute: true,
  },
  {
    slug: "url-table",
    title: "Table state in the URL",
    summary:
      "Keep a table’s search, filters, sort and page in the URL, with Next’s router and a Server Component.",
    items: ["table", "use-server-table"],
    keywords: [
      "search params",
      "query string",
      "router.push",
      "shareable link",
      "Back button",
      "App Router",
    ],
    notes: [
      "The server here takes half a second. Search and check a filter at once, or click Next three times: every action applies, and you need no `useOptimistic`.",
      "`onStateReplace` uses `router.replace`, so that Back does not return to a page that does not exist.",
      "`filtering.isPending` is true until the server answers. Use it to dim the old rows.",
    ],
    files: ["orders-table.tsx", "url-state.ts", "orders.tsx", "find-orders.ts"],
    hasOwnRoute: true,
  },
  {
    slug: "react-router",
    title: "A table and a drawer with React Router",
    summary:
      "Keep a server table and its details drawer in the URL, with `useSearchParams` and TanStack Query.",
    items: ["table", "use-server-table", "use-panel", "use-query-renderer"],
    keywords: ["Vite", "Remix", "search params", "deep link", "Back button", "route modal"],
    notes: [
      "The demo uses this page’s real address. Page, search and open an order, then press Back, or paste the address into a new tab.",
      "React Router applies a new URL in a transition, and `useServerTable` builds each action on the earlier ones until it has. So three quick clicks on Next go three pages on.",
      "`keepPreviousData` keeps the old rows on screen while new ones load. Pass `isPlaceholderData` as `isStale`, so that their total is never used to correct the page.",
      "The URL says whether the drawer is open, so it needs no hook. A row is a plain link, which also works in a new tab.",
      "In a data router with `<ScrollRestoration>`, add `preventScrollReset` to the links and to `setParams`.",
    ],
    files: ["orders.tsx", "order-drawer.tsx", "url-state.ts", "api.ts", "example.tsx"],
  },
  {
    slug: "shadcn-dialogs",
    title: "shadcn’s Sheet and AlertDialog",
    summary: "Put the two state hooks over the dialogs that you already have, and await both.",
    items: ["use-panel-state", "use-confirm-state"],
    keywords: ["Radix", "Base UI", "existing dialog", "drawer", "edit row", "modal"],
    notes: [
      "Spread `dialogProps` on each root. The library’s close buttons, Escape and overlay then go through `canClose`.",
      "Remove passes `onConfirm`, and its first try fails. The dialog shows `isPending` and `error`. Its buttons use `aria-disabled`, because `disabled` would drop focus out of the dialog.",
      "Radix returns focus only to a `Trigger`. A dialog that code opens has none, so `useReturnFocus` remembers the opener or, for a menu item, the menu’s button.",
    ],
    files: ["example.tsx", "confirm-dialog.tsx", "use-return-focus.ts", "ui.tsx"],
  },
  {
    slug: "hook-form",
    title: "React Hook Form",
    summary: "Use the image input with `register`, and the radio group with `Controller`.",
    items: ["use-image-file", "use-radio-buttons"],
    keywords: ["RHF", "form validation", "required field", "form library", "useForm"],
    notes: [
      "A picked, dropped or pasted image satisfies `required`, and the form gets the scaled copy.",
      "Disable the submit button while `isReading`, because the copy is not ready until then.",
      "Pass `field.ref` to `RadioButtons`, so that a validation error moves focus to the group.",
    ],
    files: ["example.tsx"],
  },
  {
    slug: "unsaved-changes",
    title: "Warn about unsaved changes",
    summary: "Ask before a link, a reload or a closed tab throws away what the user typed.",
    items: ["use-confirm"],
    keywords: [
      "dirty form",
      "beforeunload",
      "leave page",
      "navigation guard",
      "block navigation",
      "lose data",
    ],
    notes: [
      "For a reload or a closed tab, the browser shows its own question. You cannot change its text.",
      "Only links that have this `onNavigate` ask. To guard every link, put the function in context and use it in your own Link component.",
      "Next.js has no way to block the Back button. If that matters, keep the draft outside the page, as this app’s profile form does.",
    ],
    files: ["example.tsx", "use-leave-guard.ts"],
  },
  {
    slug: "withdraw-question",
    title: "Close a question on navigation",
    summary: "Use `signal` to withdraw a confirmation when the page that asked it goes away.",
    items: ["use-confirm"],
    keywords: ["AbortController", "cancel dialog", "route change", "dialog stays open", "unmount"],
    notes: [
      "The provider is in your layout, so it outlives each page. Without a `signal`, the question stays open after Back, and the user can confirm an action for a page that is gone.",
      "The effect’s cleanup runs on unmount, and also when Next.js hides a page. The question then answers false.",
      "The dashboard asks its questions with this hook. Close a panel in the same way: `useEffect(() => closePanel, [closePanel])`.",
    ],
    files: ["/components/ui/use-page-confirm.ts", "example.tsx"],
  },
  {
    slug: "ranked-column",
    title: "A ranked column",
    summary:
      "Sort low, medium and high by rank, while the filter and the search still use the text.",
    items: ["table"],
    keywords: ["custom sort order", "enum", "priority", "status", "comparator", "sort function"],
    notes: [
      "A column’s `value` is used for both sorting and filtering. If you gave `priority` a numeric value, its filter would need numbers too.",
      "So add a key for the rank, and use that as the Column’s `id`. Its empty `text` keeps the numbers out of the search.",
    ],
    files: ["example.tsx"],
  },
];

/** The recipe with this slug, if there is one. */
export function findRecipe(slug: string): Recipe | undefined {
  return RECIPES.find((recipe) => recipe.slug === slug);
}

/** The paths of a recipe's files, from the project's root. */
export function getRecipePaths({ slug, files }: Recipe): string[] {
  return files.map((file) =>
    file.startsWith("/") ? file.slice(1) : `reference/recipes/${slug}/${file}`,
  );
}
