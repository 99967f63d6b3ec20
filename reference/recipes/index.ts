import type { Prose } from "../patterns/types";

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
    items: ["use-stable-component"],
    keywords: ["migrate", "migration", "refactor", "useModal", "ESLint", "lint rule", "codebase"],
    // Its text and its files are in its own outline.
    notes: [],
    files: [],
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
    slug: "cursor-table",
    title: "A cursor API and a bulk action",
    summary:
      "Page through an API that has no total, keep the view in the URL, and act on all rows that match.",
    items: ["table", "use-cursor-table", "use-bulk-selection", "use-confirm"],
    keywords: ["cursor pagination", "keyset", "Stripe", "GitHub API", "select all pages", "batch"],
    notes: [
      "The URL holds every cursor that led to the page, so Previous also works in a pasted link. That makes it longer with each page. Only the last cursor is sent.",
      "The API here refuses a cursor that is damaged, was made for another search, or is over an hour old. Edit one in the address to see the error, and the way back to the first page.",
      "After “Select all that match”, the request names the search and the rows that you unchecked, and the server finds the rest. A new search or filter ends that selection.",
      "While the rows on screen belong to an earlier view, they cannot be selected and nothing can be refunded. So the action never reaches a row that the user did not mean.",
      "The payments are kept in this tab’s memory, so a reload undoes each refund.",
    ],
    files: ["payments.tsx", "bulk-bar.tsx", "url-state.ts", "api.ts", "example.tsx"],
  },
  {
    slug: "server-actions",
    title: "Server Actions in a dialog",
    summary:
      "Run a Server Action from `onConfirm` or from a panel’s form, and handle each way that it can end.",
    items: ["use-confirm", "use-panel"],
    keywords: ["use server", "useActionState", "NEXT_REDIRECT", "redirect", "digest", "Next.js"],
    notes: [
      "Return an error that the user should read. In production, Next.js hides the message of one that you throw, so the question shows `labels.failed` in its place.",
      "`onConfirm` fails only if it throws. So when the action returns an error, throw it again in the browser.",
      "An action that redirects rejects, and `onConfirm` counts that as a success, even if the redirect only leads to a sign-in page. So report success inside `onConfirm`, after the `await`. In a form, `unstable_rethrow` hands it back to Next.js.",
      "Close a panel with `finish`, not `closeWith`. Try it: save, close the panel at once, and open another. The first answer is reported, and the second panel stays open.",
      "React resets a form after its action, even one that fails. The input is controlled, so its text stays.",
    ],
    files: ["invoices.tsx", "note-form.tsx", "actions.ts"],
    hasOwnRoute: true,
  },
  {
    slug: "ask-for-input",
    title: "Ask for a reason",
    summary: "Await a question that has a text field, validation, a wait and a failure.",
    items: ["use-panel-state"],
    keywords: [
      "prompt",
      "window.prompt",
      "confirm with input",
      "reject with comment",
      "text field",
    ],
    notes: [
      "`confirm` answers only yes or no. A question that returns a value is a form in a dialog, and `usePanelState` makes that awaitable.",
      "The first request here fails. The form stays mounted, so the text is still there to send again.",
      "A request cannot be taken back, so `canClose` refuses while one is running. Give yours a timeout.",
      "The dialog is a native `<dialog>`, which traps and returns focus by itself. With a library, spread `dialogProps` on its dialog instead.",
    ],
    files: ["use-ask-reason.tsx", "example.tsx"],
  },
  {
    slug: "several-images",
    title: "Several images",
    summary: "Take up to five images, and show each with its preview or with why it was refused.",
    items: ["use-image-file"],
    keywords: ["multiple files", "gallery", "react-dropzone", "prepareImage", "attachments"],
    notes: [
      "`prepareImage` is the reader that `useImageFile` uses, with no state and no markup. It also fits the `onDrop` of another library’s drop zone.",
      "Each file has its own entry and its own `catch`, so a bad one does not lose the others, and does not use up a place.",
      "The files are read one at a time, because a decoded photo can take hundreds of megabytes. One that you remove while it is being read does not come back.",
      "To upload, append each entry’s `image.blob` to a `FormData`.",
    ],
    files: ["use-images.ts", "example.tsx"],
  },
  {
    slug: "react-router",
    title: "A table and a drawer with React Router",
    summary:
      "Keep a server table and its details drawer in the URL, with `useNavigate` and TanStack Query.",
    items: ["table", "use-server-table", "use-panel", "use-query-renderer"],
    keywords: ["Vite", "Remix", "search params", "deep link", "Back button", "route modal"],
    notes: [
      "This site runs on Next.js, so the demo has a router of its own, whose address and Back button are drawn above it. It starts from this page’s address, so a pasted link works.",
      "`onStateChange` returns the promise from `navigate`, which a data router settles once its loaders have run. Until then, each action builds on the earlier ones, so three quick clicks on Next go three pages on. `setSearchParams` returns no promise, and would lose two of them.",
      "The table and the drawer share one address, so each change starts from the last one that was asked for. Type, and click a row before the search is sent: the address gets both.",
      "`keepPreviousData` keeps the old rows on screen while new ones load. Pass `isPlaceholderData` as `isStale`, so that their total is never used to correct the page.",
      "The URL says whether the drawer is open, so it needs no hook. A row is a plain link, which also works in a new tab.",
      "In a data router with `<ScrollRestoration>`, add `preventScrollReset` to the call of `navigate`.",
    ],
    files: [
      "orders.tsx",
      "use-queued-params.ts",
      "order-drawer.tsx",
      "url-state.ts",
      "api.ts",
      "example.tsx",
    ],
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
      "The same files work whether your shadcn components are built on Base UI or on Radix. A long description scrolls, so the title and the buttons stay in view.",
      "`finish` closes only the opening that its render showed. So if your save is slow, it cannot close the sheet of the next record.",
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
